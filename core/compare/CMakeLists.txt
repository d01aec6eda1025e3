routewright_library(rw_compare PROFILE files USES rw_sheets)
