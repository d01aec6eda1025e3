routewright_library(rw_widgets PROFILE widgets USES rw_resources rw_text Qt6::Svg)
