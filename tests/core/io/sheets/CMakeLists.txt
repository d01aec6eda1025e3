routewright_test(sheets_tests USES rw_sheets)
