routewright_library(rw_diagram PROFILE widgets USES rw_files rw_layout rw_widgets)
