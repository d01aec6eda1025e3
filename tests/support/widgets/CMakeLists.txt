routewright_library(rw_test_widgets PROFILE widget_tests USES Qt6::Widgets Qt6::Test GTest::gtest)
