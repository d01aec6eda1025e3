routewright_library(rw_tables PROFILE widgets USES rw_grid)
