routewright_library(rw_charts PROFILE widgets USES rw_files rw_widgets QCustomPlotQt6::QCustomPlotQt6 Qt6::Charts Qt6::PrintSupport)
