routewright_test(jobs_tests USES rw_jobs)
