add_executable(routewright WIN32 main.cpp)
routewright_use_profile(routewright widgets)
target_link_libraries(routewright PRIVATE rw_parts)
target_compile_definitions(routewright PRIVATE ROUTEWRIGHT_VERSION="${PROJECT_VERSION}")
