routewright_library(rw_problems PROFILE widgets USES rw_jobs rw_shell)
