routewright_library(rw_help PROFILE widgets USES rw_shell rw_manual)
