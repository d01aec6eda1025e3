routewright_library(rw_run PROFILE widgets USES rw_route_ui rw_session)
