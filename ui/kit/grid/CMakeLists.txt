routewright_library(rw_grid PROFILE widgets USES rw_shell)
