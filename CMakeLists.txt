cmake_minimum_required(VERSION 3.25)
project(Routewright VERSION 0.1.0 DESCRIPTION "Machining process planning" LANGUAGES CXX)

option(ROUTEWRIGHT_TESTS "Build the tests and benchmarks" OFF)
set(ROUTEWRIGHT_WERROR OFF CACHE STRING "Treat warnings as errors: ON, OFF, or AUTO for the tools that CI uses")
set(ROUTEWRIGHT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

find_package(Threads REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Svg PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)

include(cmake/BuildSettings.cmake)
include(cmake/BuildProfiles.cmake)
include(cmake/Modules.cmake)

routewright_add_folders(core)
add_subdirectory(resources)
routewright_add_folders(ui)
add_subdirectory(app)
add_subdirectory(packaging)

if(ROUTEWRIGHT_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
