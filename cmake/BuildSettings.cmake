set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

add_compile_definitions(QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII)

if(MSVC)
    add_compile_options(/W4 /utf-8)
    return()
endif()

# Fused multiply-adds round differently, and a seed must give the same route on every processor.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # GCC 12 reports these two on correct uses of std::string and std::optional.
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
    # Collecting its garbage before it holds 512 MB takes a seventh of the compiler's time.
    add_compile_options(--param=ggc-min-heapsize=524288)
endif()
# AUTO gives scripts/run the flags of scripts/test, so that they share one build, but lets no new warning of
# another compiler or Qt keep a user from running the program.
if(ROUTEWRIGHT_WERROR STREQUAL AUTO)
    string(REGEX MATCH "^GNU 12\\..* 6\\.4\\." ROUTEWRIGHT_WERROR
        "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} ${Qt6_VERSION}")
endif()
if(ROUTEWRIGHT_WERROR)
    add_compile_options(-Werror)
endif()
if(ROUTEWRIGHT_SANITIZE)
    add_compile_options(-fsanitize=${ROUTEWRIGHT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${ROUTEWRIGHT_SANITIZE})
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Otherwise ccache preprocesses every file once more, and reads a precompiled header for each of its users.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
        CCACHE_DEPEND=1 CCACHE_INODECACHE=1 CCACHE_SLOPPINESS=include_file_mtime,include_file_ctime,pch_defines,time_macros ${CCACHE_PROGRAM})
endif()
find_program(MOLD_PROGRAM mold)
if(MOLD_PROGRAM AND CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT ROUTEWRIGHT_SANITIZE)
    add_link_options(-fuse-ld=mold)
endif()
