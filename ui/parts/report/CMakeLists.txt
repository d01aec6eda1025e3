routewright_library(rw_report_ui PROFILE widgets USES rw_diagram rw_import rw_report rw_shell Qt6::PrintSupport)
