routewright_library(rw_session PROFILE widgets USES rw_document rw_jobs)
