find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

# Optimising test bodies costs more build time than it saves.
routewright_profile(tests OPTIMISE -O0 HEADERS ${routewright_core_headers} gmock/gmock.h USES Qt6::Core GTest::gmock)
routewright_profile(widget_tests OPTIMISE -O0 HEADERS ${routewright_widget_headers} gmock/gmock.h
    USES Qt6::Widgets GTest::gmock)

add_subdirectory(support)
add_subdirectory(bench)
add_subdirectory(fuzz)
foreach(layer IN ITEMS support core ui app)
    routewright_add_folders(tests/${layer})
endforeach()
