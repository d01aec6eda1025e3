routewright_library(rw_solve USES rw_model Threads::Threads)
# An unoptimised solver would make every debug build's tests crawl.
if(NOT MSVC)
    target_compile_options(rw_solve PRIVATE $<$<CONFIG:Debug>:-O1>)
endif()
# Otherwise GCC inlines no public function of position-independent code, stops inlining early in a unity batch,
# and compares machines anew for each option of a loop.
target_compile_options(rw_solve PRIVATE
    "$<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition;--param=inline-unit-growth=200;-funswitch-loops>")
