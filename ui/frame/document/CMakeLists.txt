routewright_library(rw_document PROFILE widgets USES rw_files rw_process rw_resources)
