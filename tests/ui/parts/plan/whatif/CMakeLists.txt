routewright_test(whatif_ui_tests WIDGETS USES rw_run rw_whatif_ui rw_window)
