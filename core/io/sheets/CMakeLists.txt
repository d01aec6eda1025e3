find_package(PkgConfig REQUIRED)
pkg_check_modules(SheetLibraries REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter libzip uchardet)
routewright_library(rw_sheets PROFILE files USES rw_files PkgConfig::SheetLibraries)
