routewright_library(rw_whatif_ui PROFILE widgets USES rw_route_ui)
