routewright_library(rw_files PROFILE files USES rw_route rw_text nlohmann_json::nlohmann_json)
