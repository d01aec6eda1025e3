#include "ui/parts/plan/whatif/what_if_part.h"

#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/actions.h"
#include "ui/parts/plan/whatif/kept_routes_page.h"
#include "ui/parts/plan/whatif/saving_strip.h"
#include "ui/parts/plan/whatif/timeline_page.h"
#include "ui/parts/plan/whatif/what_if_page.h"
#include "ui/parts/plan/whatif/why_page.h"

#include <QMenu>

namespace rw {

void installWhatIf(Shell& shell) {
    auto* why = new WhyPage(shell);
    auto* whatIfPage = new WhatIfPage(shell);
    auto* kept = new KeptRoutesPage(shell);
    shell.addPage(Shell::Area::Charts, new TimelinePage(shell), TimelinePage::tr("Timeline"));
    shell.addPage(Shell::Area::Charts, why, WhyPage::tr("Why"));
    shell.addPage(Shell::Area::Centre, whatIfPage, WhatIfPage::tr("What If"));
    shell.addPage(Shell::Area::Centre, kept, KeptRoutesPage::tr("Kept Routes"));
    shell.addWidget(Shell::Spot::AboveRoute, new SavingStrip(shell, kept));
    QObject::connect(why, &WhyPage::opened, whatIfPage, &WhatIfPage::tryEdit);

    QAction* askWhy = makeAction(
        why, "askWhy", WhyPage::tr("Ask &Why"), nullptr, Qt::Key_F9,
        WhyPage::tr("What other machines and chains would cost, and what edges and resources are worth"));
    QObject::connect(askWhy, &QAction::triggered, why, [&shell, why] { shell.showPage(why); });
    QAction* askWhatIf = makeAction(
        whatIfPage, "askWhatIf", WhatIfPage::tr("Ask What I&f"), nullptr, Qt::SHIFT | Qt::Key_F9,
        WhatIfPage::tr("Try doing without a resource, another batch size, or a trade of cost for time"));
    QObject::connect(askWhatIf, &QAction::triggered, whatIfPage,
                     [&shell, whatIfPage] { shell.showPage(whatIfPage); });
    QAction* keep =
        makeAction(kept, "keepRoute", KeptRoutesPage::tr("K&eep This Route"), nullptr, Qt::CTRL | Qt::Key_K,
                   KeptRoutesPage::tr("Keep the route that is shown with the project, under a name"));
    keep->setEnabled(false);
    QObject::connect(keep, &QAction::triggered, kept, &KeptRoutesPage::keepShownRoute);
    QObject::connect(&shell.shownRoute(), &ShownRoute::changed, keep,
                     [&shell, keep] { keep->setEnabled(shell.shownRoute().get() != nullptr); });
    shell.menu(Shell::Menu::Run).addSeparator();
    shell.menu(Shell::Menu::Run).addActions({askWhy, askWhatIf, keep});
}

} // namespace rw
