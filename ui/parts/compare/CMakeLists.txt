routewright_library(rw_compare_ui PROFILE widgets USES rw_charts rw_compare rw_jobs rw_shell)
