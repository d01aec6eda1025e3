routewright_library(rw_parts PROFILE widgets USES
    rw_graph
    rw_help
    rw_import_ui
    rw_matrix
    rw_compare_ui
    rw_problems
    rw_report_ui
    rw_run
    rw_start
    rw_tables
    rw_whatif_ui
    rw_window
)
