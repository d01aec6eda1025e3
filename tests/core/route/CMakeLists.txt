routewright_test(route_tests USES rw_whatif)
