routewright_library(rw_route_ui PROFILE widgets USES rw_charts rw_jobs rw_shell rw_whatif)
