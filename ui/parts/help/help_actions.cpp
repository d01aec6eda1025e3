#include "ui/parts/help/help_actions.h"

#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/actions.h"
#include "ui/parts/help/about_dialog.h"
#include "ui/parts/help/help_window.h"

#include <QApplication>
#include <QMenu>

#include <map>

namespace rw {
namespace {

/// The page on the view that has the focus.
QString pageOnFocusedView() {
    // By the object names of the views.
    const std::map<std::string, const char*> pages{
        {"graphPage", "graph"},       {"matrixPage", "graph"},       {"tablesDock", "tables"},
        {"featuresPage", "features"}, {"processPage", "features"},   {"formulaPage", "features"},
        {"routePage", "what-if"},     {"whatIfPage", "what-if"},     {"whyPage", "what-if"},
        {"timelinePage", "what-if"},  {"keptRoutesPage", "what-if"}, {"compareWindow", "compare"},
        {"startPage", "tutorial"}};
    for (const QWidget* view = QApplication::focusWidget(); view; view = view->parentWidget()) {
        if (const auto page = pages.find(view->objectName().toStdString()); page != pages.end()) {
            return QLatin1String(page->second);
        }
    }
    return QStringLiteral("window");
}

void openManual(QWidget& parent, const QString& page) {
    // Made when first asked for, since it reads every page.
    auto* window = parent.findChild<HelpWindow*>();
    if (window && window->isActiveWindow()) {
        return;
    }
    (window ? window : new HelpWindow(&parent))->showPage(addressOfPage(page));
}

} // namespace

void installHelp(Shell& shell) {
    QWidget& window = shell.widget();
    const auto add = [&](QAction* action, const std::function<void()>& command) {
        QObject::connect(action, &QAction::triggered, &window, command);
        shell.menu(Shell::Menu::Help).addAction(action);
        return action;
    };
    add(makeAction(&window, "manual", HelpWindow::tr("&Manual"), "manual", Qt::Key_F1,
                   HelpWindow::tr("Open the manual at the page on the current view")),
        [&window] { openManual(window, pageOnFocusedView()); })
        ->setShortcutContext(Qt::ApplicationShortcut);
    add(makeAction(&window, "tutorial", HelpWindow::tr("&Tutorial")),
        [&window] { openManual(window, QStringLiteral("tutorial")); });
    shell.menu(Shell::Menu::Help).addSeparator();
    add(makeAction(&window, "about", HelpWindow::tr("&About Routewright")), [&window] {
        AboutDialog(&window).exec();
    })->setMenuRole(QAction::AboutRole);
}

} // namespace rw
