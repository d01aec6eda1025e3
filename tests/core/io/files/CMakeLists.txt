routewright_test(files_tests)

# By its path, as another Python may stand before Debian's.
find_program(JSONSCHEMA_PROGRAM jsonschema HINTS /usr/bin REQUIRED)
set(schema ${PROJECT_SOURCE_DIR}/docs/project.schema.json)
set(data ${PROJECT_SOURCE_DIR}/tests/data)
file(GLOB_RECURSE instances CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*.rw[ps] ${data}/parts/*.rwp)
list(APPEND instances ${data}/version-1.rwp ${data}/version-2.rwp ${data}/version-2-drawing.rwp ${data}/flange.rwp
    ${data}/version-1-derived.rwp)
list(TRANSFORM instances PREPEND --instance=)
add_test(NAME Schema.AcceptsEveryExampleAndShop COMMAND ${JSONSCHEMA_PROGRAM} --output pretty ${instances} ${schema})

add_test(NAME Schema.RefusesEachFaultOfABadFile
    COMMAND ${JSONSCHEMA_PROGRAM} "--error-format={error.validator} " --instance ${data}/against-the-schema.json ${schema})
set_tests_properties(Schema.RefusesEachFaultOfABadFile PROPERTIES
    PASS_REGULAR_EXPRESSION "maximum minimum type required minItems enum")
