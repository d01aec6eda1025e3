routewright_library(rw_shell PROFILE widgets USES rw_document rw_widgets)
