routewright_test(grid_tests WIDGETS USES rw_grid)
