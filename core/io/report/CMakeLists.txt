routewright_library(rw_report PROFILE files USES rw_process rw_resources rw_sheets Qt6::Gui)
