routewright_library(rw_test_support USES rw_files GTest::gmock)
target_compile_definitions(rw_test_support PRIVATE ROUTEWRIGHT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Brute force is the slowest part of the property tests.
if(NOT MSVC)
    target_compile_options(rw_test_support PRIVATE $<$<CONFIG:Debug>:-O1>)
endif()
