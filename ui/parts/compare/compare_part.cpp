#include "ui/parts/compare/compare_part.h"

#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/actions.h"
#include "ui/parts/compare/compare_window.h"
#include "ui/parts/compare/settings_dialog.h"
#include "ui/parts/compare/swarm_panel.h"

#include <QMenu>

namespace rw {

void installCompare(Shell& shell) {
    QWidget* owner = &shell.widget();
    QAction* compare =
        makeAction(owner, "compare", CompareWindow::tr("&Compare Swarms…"), "compare", Qt::Key_F4,
                   CompareWindow::tr("See how PSO and SA-PSO differ, and whether the difference is real"));
    compare->setIconText(CompareWindow::tr("Compare"));
    QObject::connect(compare, &QAction::triggered, owner, [&shell, owner] {
        commitPendingEdit();
        auto* window = owner->findChild<CompareWindow*>();
        if (!window) {
            window = new CompareWindow(shell.document(), owner);
        }
        window->setWindowState(window->windowState() & ~Qt::WindowMinimized);
        window->show();
        window->raise();
        window->activateWindow();
    });

    QAction* settings = makeAction(owner, "swarmSettings", CompareWindow::tr("Swar&m Settings…"), nullptr, {},
                                   CompareWindow::tr("Change the settings of PSO and SA-PSO"));
    QObject::connect(settings, &QAction::triggered, owner, [&shell, owner] {
        if (const auto chosen =
                SwarmSettingsDialog::askSettings(owner, shell.document().project().solver.swarm)) {
            storeSwarmSettings(shell.document(), *chosen);
        }
    });
    shell.menu(Shell::Menu::Run).addSeparator();
    shell.menu(Shell::Menu::Run).addActions({compare, settings});
    shell.addToolBarAction(compare);
}

} // namespace rw
