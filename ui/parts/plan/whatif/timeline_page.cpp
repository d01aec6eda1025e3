#include "ui/parts/plan/whatif/timeline_page.h"

#include "core/io/text/qt_text.h"
#include "core/model/id_index.h"
#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/parts/plan/whatif/timeline_view.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTreeWidget>

#include <algorithm>

namespace rw {
namespace {

enum LoadRole { ShareRole = Qt::UserRole, SeriesRole };

/// Draws a bar behind a row's text.
class LoadDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QModelIndex first = index.siblingAtColumn(0);
        QColor colour = seriesColour(first.data(SeriesRole).toInt(), option.palette);
        colour.setAlpha(110);
        const QRect bar(0, option.rect.top() + 1,
                        qRound(first.data(ShareRole).toDouble() * option.widget->width()),
                        option.rect.height() - 2);
        painter->fillRect(bar & option.rect, colour);
        QStyledItemDelegate::paint(painter, option, index);
    }
};

} // namespace

TimelinePage::TimelinePage(Shell& shell)
    : shell_(shell), timeline_(new TimelineView(shell.selection())), loads_(new QTreeWidget) {
    setObjectName("timelinePage");
    loads_->setObjectName("machineLoads");
    loads_->setAccessibleName(tr("Load of each machine"));
    loads_->setHeaderLabels({tr("Machine"), tr("Load")});
    loads_->setRootIsDecorated(false);
    loads_->setSelectionMode(QTreeWidget::NoSelection);
    loads_->setItemDelegate(new LoadDelegate(loads_));
    loads_->header()->setStretchLastSection(false);
    loads_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    loads_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    addWidget(timeline_);
    addWidget(loads_);
    setSizes({7800, 2200});
    connect(loads_, &QTreeWidget::itemClicked, this,
            [this](const QTreeWidgetItem* item) { selectStepsOn(item->text(0).toStdString()); });
    connect(&shell.shownRoute(), &ShownRoute::changed, this, &TimelinePage::refresh);
}

void TimelinePage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void TimelinePage::refresh() {
    if (!isVisible()) {
        return;
    }
    const PlannedRoute* route = shell_.shownRoute().get();
    timeline_->setRoute(route, shell_.shownRoute().outOfDate());
    loads_->clear();
    loads_->setEnabled(!shell_.shownRoute().outOfDate());
    if (!route) {
        return;
    }
    const std::vector<MachineLoad> loads = loadsOf(route->steps, route->price);
    const bool timed =
        std::ranges::any_of(loads, [](const MachineLoad& load) { return load.time.busy() > 0; });
    const auto amount = [timed](const MachineLoad& load) { return timed ? load.time.busy() : load.steps; };
    const double most = amount(std::ranges::max(loads, {}, amount));
    const IdIndex machines(route->project->machines);
    loads_->headerItem()->setText(1, timed ? tr("Busy (s)") : tr("Steps"));
    for (const MachineLoad& load : loads) {
        auto* item = new QTreeWidgetItem(loads_, {qt(load.machine), shownNumber(amount(load), 1)});
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        item->setData(0, ShareRole, amount(load) / most);
        item->setData(0, SeriesRole, machines[load.machine]);
        const QString tip = plainToolTip(
            tr("%1\nSteps: %2\nCutting: %3 s per part\nAuxiliary time, with changes: %4 s per part\n"
               "Servicing and rest: %5 s per part\nPreparation: %6 s per part\nBusy for a batch of %7: %8 "
               "min")
                .arg(qt(load.machine), QString::number(load.steps), shownNumber(load.time.cutting),
                     shownNumber(load.time.auxiliary), shownNumber(load.time.allowance),
                     shownNumber(load.time.preparation), shownNumber(route->project->batchSize),
                     shownNumber(load.time.busy() * route->project->batchSize / 60, 1)));
        item->setToolTip(0, tip);
        item->setToolTip(1, tip);
    }
}

void TimelinePage::selectStepsOn(const std::string& machine) {
    std::vector<std::string> operations;
    for (const Step& step : shell_.shownRoute().get()->steps) {
        if (step.machine == machine) {
            operations.push_back(step.operation);
        }
    }
    shell_.selection().select(std::move(operations), this);
}

} // namespace rw
