routewright_test(compare_tests USES rw_compare)
