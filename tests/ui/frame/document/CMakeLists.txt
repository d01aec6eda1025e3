routewright_test(document_tests WIDGETS USES rw_document)
