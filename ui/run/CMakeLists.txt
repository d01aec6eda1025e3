routewright_library(rw_run WIDGETS USES rw_solving rw_charts rw_route)
