routewright_library(rw_matrix PROFILE widgets USES rw_diagram rw_shell)
