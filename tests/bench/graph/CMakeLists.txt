add_executable(bench_graph graph.cpp)
target_link_libraries(bench_graph PRIVATE rw_graph rw_matrix rw_window rw_test_support Qt6::Test)
