routewright_test(import_tests WIDGETS USES rw_import_ui rw_window rw_report GTest::gmock)
