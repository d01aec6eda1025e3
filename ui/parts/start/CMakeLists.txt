routewright_library(rw_start PROFILE widgets USES rw_shell)
