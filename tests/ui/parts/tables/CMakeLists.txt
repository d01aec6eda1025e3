routewright_test(tables_tests WIDGETS USES rw_tables rw_window)
