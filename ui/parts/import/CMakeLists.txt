routewright_library(rw_import_ui PROFILE widgets USES rw_import rw_jobs rw_shell)
