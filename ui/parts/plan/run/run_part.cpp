#include "ui/parts/plan/run/run_part.h"

#include "ui/parts/plan/run/caveat_strip.h"
#include "ui/parts/plan/run/convergence_plot.h"
#include "ui/parts/plan/run/preview_strip.h"
#include "ui/parts/plan/run/route_switch.h"
#include "ui/parts/plan/run/run_commands.h"
#include "ui/parts/plan/run/verdict_label.h"

#include <QMenu>

namespace rw {

void installRun(Shell& shell) {
    auto* session = new SolveSession(shell.document(), &shell.widget());
    auto* routes = new RouteSwitch(shell, *session);
    new RunCommands(shell, *session, *routes);
    routes->addMenu(shell.menu(Shell::Menu::Run));
    auto* preview = new PreviewStrip(shell);
    shell.menu(Shell::Menu::Run).addActions(preview->actions());
    shell.menu(Shell::Menu::Run).addSeparator();
    shell.addWidget(Shell::Spot::AboveRoute, routes);
    shell.addWidget(Shell::Spot::AboveRoute, preview);
    shell.addWidget(Shell::Spot::AboveRoute, new CaveatStrip(shell.shownRoute()));
    shell.addWidget(Shell::Spot::ToolBar, new VerdictLabel(shell.document(), shell.shownRoute(), *session));

    auto* plot = new ConvergencePlot(*session, shell.shownRoute());
    shell.addPage(Shell::Area::Charts, plot, ConvergencePlot::tr("Convergence"));
    QObject::connect(session, &SolveSession::started, plot, [&shell, plot] {
        // The first route of a part is worth watching; after that the user's choice of tab stands.
        if (!shell.shownRoute().get() && plot->parentWidget()->isVisible()) {
            shell.showPage(plot);
        }
    });
}

} // namespace rw
