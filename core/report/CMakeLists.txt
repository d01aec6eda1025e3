routewright_library(rw_report USES rw_sheets rw_whatif Qt6::Gui)
