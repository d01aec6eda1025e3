routewright_test(whatif_tests USES rw_whatif)
