file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(routewright-cli ${sources})
routewright_use_profile(routewright-cli widgets)
target_compile_definitions(routewright-cli PRIVATE ROUTEWRIGHT_VERSION="${PROJECT_VERSION}")
target_link_libraries(routewright-cli PRIVATE
    CLI11::CLI11
    Qt6::Widgets
    rw_compare_ui
    rw_import
    rw_report_ui
    rw_whatif
)
