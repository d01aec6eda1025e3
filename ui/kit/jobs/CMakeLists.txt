routewright_library(rw_jobs PROFILE widgets USES rw_solve)
