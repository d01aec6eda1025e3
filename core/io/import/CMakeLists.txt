routewright_library(rw_import PROFILE files USES rw_process rw_sheets)
