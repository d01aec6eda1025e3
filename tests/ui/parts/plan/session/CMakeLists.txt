routewright_test(session_tests USES rw_session)
