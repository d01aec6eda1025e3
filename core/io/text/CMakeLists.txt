find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

set(source ${PROJECT_SOURCE_DIR}/resources/translations/routewright_zh_CN.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/routewright_zh_CN.qm)
add_custom_command(OUTPUT ${compiled} DEPENDS ${source} VERBATIM
    COMMAND Qt6::lrelease -silent -nounfinished ${source} -qm ${compiled})

routewright_library(rw_text PROFILE files USES rw_model Qt6::Core)
qt_add_resources(rw_text translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
