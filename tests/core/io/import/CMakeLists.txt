# The cards that it reads back need fonts, and so an application.
routewright_test(import_tests WIDGETS USES rw_import rw_report rw_resources)
