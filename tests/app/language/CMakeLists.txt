routewright_test(language_tests WIDGETS USES rw_parts)
add_dependencies(language_tests routewright-cli)
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
target_compile_definitions(language_tests PRIVATE
    ROUTEWRIGHT_CLI="$<TARGET_FILE:routewright-cli>"
    ROUTEWRIGHT_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
