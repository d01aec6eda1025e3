routewright_test(drawing_tests USES rw_process)
