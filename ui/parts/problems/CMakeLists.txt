routewright_library(rw_problems PROFILE widgets USES rw_shell)
