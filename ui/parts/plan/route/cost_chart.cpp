#include "ui/parts/plan/route/cost_chart.h"

#include "core/io/text/qt_text.h"
#include "core/solve/wording.h"
#include "ui/frame/shell/shell.h"
#include "ui/kit/charts/share_chart.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/hint.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QLabel>
#include <QVBoxLayout>

namespace rw {
namespace {

class CostPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(rw::CostPage)
public:
    explicit CostPage(Shell& shell) : shown_(shell.shownRoute()) {
        setObjectName(QStringLiteral("costPage"));
        setWindowTitle(tr("Cost Split"));
        connect(&shown_, &ShownRoute::changed, this, &CostPage::refresh);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paintHint(painter, rect(),
                  shown_.get() ? QString() : tr("Press F5 to see what a route's cost is made of."),
                  palette());
    }

private:
    // The first chart is slow to make, so it waits until there is something to see.
    void build() {
        body_ = new QWidget;
        measure_ = new QComboBox;
        measure_->setObjectName(QStringLiteral("splitMeasure"));
        measure_->setAccessibleName(tr("What is split"));
        measure_->addItems({tr("Cost"), tr("Time")});
        total_ = new QLabel;
        total_->setObjectName(QStringLiteral("splitTotal"));
        total_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        chart_ = new ShareChart;
        chart_->setObjectName(QStringLiteral("costChart"));
        auto* grid = new QGridLayout(body_);
        grid->setContentsMargins(6, 4, 6, 0);
        grid->setVerticalSpacing(0);
        grid->addWidget(measure_, 0, 0);
        grid->addWidget(total_, 0, 1);
        grid->addWidget(chart_, 1, 0, 1, 2);
        grid->setColumnStretch(1, 1);
        (new QVBoxLayout(this))->addWidget(body_);
        layout()->setContentsMargins({});
        connect(measure_, &QComboBox::activated, this, &CostPage::refresh);
    }

    void refresh() {
        const PlannedRoute* route = shown_.get();
        if (!isVisible() || (!route && !body_)) {
            return;
        }
        if (!body_) {
            build();
        }
        body_->setVisible(route != nullptr);
        update();
        if (!route) {
            return;
        }
        if (std::exchange(objective_, route->project->objective) != route->project->objective) {
            measure_->setCurrentIndex(objective_ == Objective::Time ? 1 : 0);
        }
        const bool timed = measure_->currentIndex() == 1;
        const Charge& total = route->price.total;
        const QString sum = timed ? tr("%1 s per part").arg(shownNumber(total.seconds))
                                  : tr("%1 per part, with the weights").arg(shownNumber(total.cost()));
        total_->setText(shown_.outOfDate() ? tr("%1 (out of date)").arg(sum) : sum);
        chart_->setShares(timed ? timeShares(route->price) : costShares(total),
                          timed ? tr("%1 s") : QStringLiteral("%1"));
    }

    static QList<ShareChart::Share> costShares(const Charge& total) {
        QList<ShareChart::Share> shares;
        for (int term = 0; term < termCount; ++term) {
            shares.append({translated(nameOf(static_cast<Term>(term))), total.terms[term]});
        }
        return shares;
    }

    static QList<ShareChart::Share> timeShares(const RoutePrice& price) {
        const auto seconds = [&](Charge StepPrice::*part) {
            double sum = 0;
            for (const StepPrice& step : price.steps) {
                sum += (step.*part).seconds;
            }
            return sum;
        };
        QList<ShareChart::Share> shares{{tr("Cutting"), seconds(&StepPrice::cutting)},
                                        {tr("Preparation"), seconds(&StepPrice::preparation)},
                                        {translated(nameOf(MachineChange)), seconds(&StepPrice::move)},
                                        {translated(nameOf(SetupChange)), seconds(&StepPrice::setup)},
                                        {translated(nameOf(ToolChange)), seconds(&StepPrice::tool)}};
        for (const ShareChart::Share& share :
             {ShareChart::Share{tr("Auxiliary time"), seconds(&StepPrice::auxiliary)},
              ShareChart::Share{tr("Servicing and rest"), seconds(&StepPrice::allowance)}}) {
            if (share.value > 0) {
                shares.append(share);
            }
        }
        return shares;
    }

    const ShownRoute& shown_;
    Objective objective_ = Objective::Cost;
    QWidget* body_ = nullptr;
    QComboBox* measure_ = nullptr;
    QLabel* total_ = nullptr;
    ShareChart* chart_ = nullptr;
};

} // namespace

void installCostChart(Shell& shell) {
    auto* page = new CostPage(shell);
    shell.addPage(Shell::Area::Charts, page, page->windowTitle());
}

} // namespace rw
