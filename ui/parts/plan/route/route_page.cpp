#include "ui/parts/plan/route/route_page.h"

#include "core/route/caveats.h"
#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/parts/plan/route/replanner.h"
#include "ui/parts/plan/route/route_editor.h"

#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QVBoxLayout>

#include <algorithm>

namespace rw {

RoutePage::RoutePage(Shell& shell)
    : shell_(shell), outOfDate_(new QLabel(tr("Out of date: the part has changed. Press F5 to plan again."))),
      totals_(new QLabel) {
    setObjectName("routePage");
    outOfDate_->setObjectName("routeOutOfDate");
    auto* table = new RouteEditor(shell);
    table->setObjectName("routeTable");
    const auto* replanner = new Replanner(shell, this);
    const QList replanning{replanner->resolveAction(), replanner->liveAction()};
    shell.menu(Shell::Menu::Run).addActions(replanning);
    auto* commands = new QToolBar;
    commands->setAccessibleName(tr("Change the route"));
    commands->setIconSize({16, 16});
    commands->layout()->setContentsMargins({});
    commands->addActions(table->actions());
    commands->addSeparator();
    commands->addActions(replanning);
    totals_->setObjectName("routeTotals");
    QPalette warning = outOfDate_->palette();
    warning.setColor(QPalette::WindowText, warningColour(palette()));
    outOfDate_->setPalette(warning);
    for (QLabel* label : {outOfDate_, totals_}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(2);
    layout->addWidget(commands);
    layout->addWidget(outOfDate_);
    layout->addWidget(table, 1);
    layout->addWidget(totals_);
    connect(&shell.shownRoute(), &ShownRoute::changed, this, &RoutePage::refresh);
    refresh();
}

void RoutePage::refresh() {
    const ShownRoute& shown = shell_.shownRoute();
    outOfDate_->setVisible(shown.outOfDate());
    showTotals(shown.get());
}

void RoutePage::showTotals(const PlannedRoute* route) {
    totals_->setVisible(route != nullptr);
    if (!route) {
        return;
    }
    const auto count = [&](bool StepPrice::*change) {
        return QString::number(std::ranges::count(route->price.steps, true, change));
    };
    const Charge& total = route->price.total;
    const QString price =
        total.seconds == 0
            ? tr("Cost %1 per part.").arg(shownNumber(total.cost()))
            : tr("Cost %1 and %2 s per part.").arg(shownNumber(total.cost()), shownNumber(total.seconds));
    QStringList sentences{price, tr("Changes: %1 machine, %2 setup, %3 tool.")
                                     .arg(count(&StepPrice::machineChange), count(&StepPrice::setupChange),
                                          count(&StepPrice::toolChange))};
    double preparation = 0;
    for (const StepPrice& step : route->price.steps) {
        preparation += step.preparation.seconds;
    }
    if (std::ranges::count(caveatsOf(*route->project, route->steps), Caveat::Kind::NoChangeCosts,
                           &Caveat::kind) > 0) {
        sentences << tr("The route does not avoid changes until you give them a price under Changes.");
    }
    // In a small batch it dwarfs the cutting time of the steps that carry it.
    if (preparation > 0) {
        sentences << tr("The time includes %1 s of preparation, at a batch of %2.")
                         .arg(shownNumber(preparation), shownNumber(route->project->batchSize));
    }
    totals_->setText(sentences.join(u' '));
}

void installRoute(Shell& shell) {
    shell.addPage(Shell::Area::RouteViews, new RoutePage(shell), RoutePage::tr("Route"));
}

} // namespace rw
