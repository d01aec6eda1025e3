routewright_library(rw_graph PROFILE widgets USES rw_diagram rw_jobs rw_shell)
