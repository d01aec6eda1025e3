routewright_library(rw_report PROFILE files USES rw_sheets Qt6::Gui)
