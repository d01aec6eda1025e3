routewright_test(cli_tests USES rw_sheets)
add_dependencies(cli_tests routewright-cli)
target_compile_definitions(cli_tests PRIVATE ROUTEWRIGHT_CLI="$<TARGET_FILE:routewright-cli>")

add_test(NAME PublishedParts.EveryRoutePassesTheIndependentCheck
    COMMAND ${PROJECT_SOURCE_DIR}/scripts/check-routes $<TARGET_FILE:routewright-cli>)
set_tests_properties(PublishedParts.EveryRoutePassesTheIndependentCheck PROPERTIES SKIP_RETURN_CODE 77)
