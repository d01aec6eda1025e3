routewright_library(rw_whatif USES rw_route)
# Like the solver, its searches would crawl without optimisation.
if(NOT MSVC)
    target_compile_options(rw_whatif PRIVATE $<$<CONFIG:Debug>:-O1>)
endif()
