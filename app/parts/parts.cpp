#include "app/parts/parts.h"

#include "ui/frame/shell/shell.h"
#include "ui/parts/compare/compare_part.h"
#include "ui/parts/graph/graph_page.h"
#include "ui/parts/help/help_actions.h"
#include "ui/parts/import/import_part.h"
#include "ui/parts/matrix/matrix_page.h"
#include "ui/parts/plan/route/cost_chart.h"
#include "ui/parts/plan/route/route_page.h"
#include "ui/parts/plan/run/run_part.h"
#include "ui/parts/plan/whatif/what_if_part.h"
#include "ui/parts/problems/problems_page.h"
#include "ui/parts/report/export_actions.h"
#include "ui/parts/start/start_page.h"
#include "ui/parts/tables/features/features_part.h"
#include "ui/parts/tables/table_pages.h"

namespace rw {

void installParts(Shell& shell) {
    installGraph(shell);
    installMatrix(shell);
    installTables(shell);
    installRun(shell);
    installRoute(shell);
    installCostChart(shell);
    installWhatIf(shell);
    installFeatures(shell);
    installProblems(shell);
    installImport(shell);
    installExports(shell);
    installCompare(shell);
    installHelp(shell);
    installStartPage(shell);
}

} // namespace rw
