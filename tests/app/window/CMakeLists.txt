routewright_test(window_tests WIDGETS USES rw_parts)
