routewright_library(rw_route USES rw_solve)
