# The model and the solvers, which need no Qt, as the CMake package Routewright.
include(CMakePackageConfigHelpers)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/routewright)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Routewright)

set_target_properties(rw_model PROPERTIES EXPORT_NAME model OUTPUT_NAME routewright-model)
set_target_properties(rw_solve PROPERTIES EXPORT_NAME solver OUTPUT_NAME routewright-solver)
target_compile_features(rw_model INTERFACE cxx_std_20)
install(TARGETS rw_model rw_solve EXPORT RoutewrightTargets INCLUDES DESTINATION ${headers})
install(EXPORT RoutewrightTargets NAMESPACE Routewright:: DESTINATION ${package})

# Programs rely on these, so a header that has been released stays here, if only to include its successor.
set(model bit_matrix clamping_rule drawing editing extras feature finding id_index input_limits message operation
    precedence_graph project project_index resources route_check shop shop_practice solver_settings
    swarm_setting_table swarm_settings validation validation_parts)
set(solve clamping_rules no_route pricing problem random resource_chooser solution solver step_changes tariff wording)
foreach(folder IN ITEMS model solve)
    foreach(header IN LISTS ${folder})
        install(FILES ${PROJECT_SOURCE_DIR}/core/${folder}/${header}.h DESTINATION ${headers}/core/${folder})
    endforeach()
endforeach()

write_basic_package_version_file(RoutewrightConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES RoutewrightConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/RoutewrightConfigVersion.cmake
        DESTINATION ${package})
install(FILES example/CMakeLists.txt example/plan.cpp DESTINATION ${CMAKE_INSTALL_DATADIR}/routewright/library-example)
