routewright_test(graph_tests WIDGETS USES rw_graph rw_matrix rw_window)
