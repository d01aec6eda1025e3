routewright_library(rw_solve USES rw_model Threads::Threads)
# An unoptimised solver would make every debug build's tests crawl.
if(NOT MSVC)
    target_compile_options(rw_solve PRIVATE $<$<CONFIG:Debug>:-O1>)
endif()
# GCC would otherwise inline no public function of position-independent code, and stop early in a unity batch.
target_compile_options(rw_solve PRIVATE
    "$<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition;--param=inline-unit-growth=200>")
