routewright_test(report_tests USES rw_report)
