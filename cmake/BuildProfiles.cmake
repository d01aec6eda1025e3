# A profile is a level of optimisation and a precompiled header, which the modules that use it share. Without
# it, about a third of the build goes to reading the same headers of Qt and the standard library.

# routewright_profile(NAME [OPTIMISE flag] HEADERS header... USES library...)
function(routewright_profile name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" OPTIMISE "HEADERS;USES")
    set(standard algorithm array cmath functional map memory optional set span stop_token string unordered_map vector)
    list(PREPEND arg_HEADERS ${standard})
    list(TRANSFORM arg_HEADERS REPLACE ".+" "<\\0>")
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/profile.cpp CONTENT "")
    add_library(rw_profile_${name} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/profile.cpp)
    target_link_libraries(rw_profile_${name} PRIVATE ${arg_USES})
    target_precompile_headers(rw_profile_${name} PRIVATE ${arg_HEADERS})
    if(NOT MSVC)
        target_compile_options(rw_profile_${name} PRIVATE ${arg_OPTIMISE})
    endif()
endfunction()

function(routewright_use_profile target name)
    target_precompile_headers(${target} REUSE_FROM rw_profile_${name})
    target_compile_options(${target} PRIVATE $<TARGET_PROPERTY:rw_profile_${name},COMPILE_OPTIONS>)
    target_link_libraries(${target} PRIVATE $<TARGET_PROPERTY:rw_profile_${name},LINK_LIBRARIES>)
endfunction()

set(routewright_core_headers QCoreApplication QDir QFileInfo QRegularExpression QStringList)
set(routewright_widget_headers ${routewright_core_headers} QAction QApplication QBoxLayout QComboBox QDialog QHeaderView
    QKeyEvent QLabel QLineEdit QMenu QPainter QPushButton QStyledItemDelegate QTableView QTimer QToolButton QUndoStack)

routewright_profile(files HEADERS ${routewright_core_headers} nlohmann/json.hpp USES Qt6::Core nlohmann_json::nlohmann_json)
# The interface spends its time inside Qt and the core, and compiles in half the time with light optimisation.
routewright_profile(widgets OPTIMISE $<$<CONFIG:Release>:-Og> HEADERS ${routewright_widget_headers} USES Qt6::Widgets)
