routewright_library(rw_window PROFILE widgets USES rw_jobs rw_shell)
