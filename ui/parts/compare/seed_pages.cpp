#include "ui/parts/compare/seed_pages.h"

#include "core/compare/files/comparison_files.h"
#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/labels.h"
#include "ui/parts/compare/charts/chart_plot.h"
#include "ui/parts/compare/charts/seed_charts.h"
#include "ui/parts/compare/result_view.h"
#include "ui/parts/compare/settings_form.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

namespace rw {

ManyRunsPage::ManyRunsPage(CompareSession& of)
    : ComparePage(of, CompareSession::Kind::ManyRuns), judgement_(sentenceLabel("judgement")),
      basis_(sentenceLabel("basis")), medians_(new ChartPlot("mediansChart")),
      boxes_(new ChartPlot("boxesChart")), table_(new ResultView("resultTable")) {
    embolden(*judgement_);
    connect(table_, &QTableWidget::itemSelectionChanged, this, &ManyRunsPage::showJudgement);
    auto* charts = new QHBoxLayout;
    charts->addWidget(medians_, 3);
    charts->addWidget(boxes_, 2);
    auto* column = new QVBoxLayout(this);
    column->addWidget(judgement_);
    column->addWidget(basis_);
    column->addLayout(charts, 1);
    column->addWidget(table_);
}

void ManyRunsPage::refresh(EffortAxis effort) {
    const Comparison* comparison = session().comparison();
    for (QWidget* widget : std::initializer_list<QWidget*>{judgement_, basis_, boxes_, table_}) {
        widget->setVisible(comparison != nullptr);
    }
    if (!comparison) {
        medians_->clearChart(running()
                                 ? tr("Starting…")
                                 : tr("One run proves little. Press F5 to run the swarms on many seeds, and "
                                      "see whether the difference is real."));
        boxes_->clearChart(tr("No runs yet."));
        return;
    }
    const QString basis = translated(basisOf(*comparison));
    basis_->setText(comparison->reference
                        ? tr("%1 %2").arg(basis, translated(describeReference(*comparison->reference)))
                        : basis);
    medians_->setChart(SeedCharts::medians(*comparison, effort));
    boxes_->setChart(SeedCharts::boxes(*comparison));
    table_->setTable(resultTable(*comparison));
    showJudgement();
}

void ManyRunsPage::showJudgement() {
    if (const Comparison* comparison = session().comparison()) {
        const int row = table_->currentRow();
        const bool variant = row > 0 && row < std::ssize(comparison->variants);
        judgement_->setText(translated(judgement(*comparison, variant ? row : saPsoVariant)));
    }
}

std::string ManyRunsPage::csv() const {
    return runsCsv({session().comparison(), 1});
}

SweepPage::SweepPage(CompareSession& of)
    : ComparePage(of, CompareSession::Kind::Sweep), setting_(new QComboBox), from_(new QLineEdit),
      to_(new QLineEdit), steps_(new QSpinBox), basis_(sentenceLabel("sweepBasis")),
      means_(new ChartPlot("sweepChart")), table_(new ResultView("sweepTable")) {
    for (const SwarmSetting& each : swarmSettingTable()) {
        setting_->addItem(translated(each.name));
        setting_->setItemData(setting_->count() - 1, plainToolTip(translated(each.help)), Qt::ToolTipRole);
    }
    setting_->setCurrentText(translated(swarmSetting("alpha").name));
    connect(setting_, &QComboBox::currentIndexChanged, this, &SweepPage::suggestRange);
    suggestRange();
    steps_->setRange(2, mostSweepSteps);
    steps_->setValue(5);

    auto* controls = new QHBoxLayout;
    const auto add = [&](const QString& text, QWidget* field, const char* name) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        field->setObjectName(QLatin1String(name));
        controls->addWidget(label);
        controls->addWidget(field);
    };
    add(tr("Settin&g:"), setting_, "sweepSetting");
    add(tr("&From:"), from_, "sweepFrom");
    add(tr("&To:"), to_, "sweepTo");
    add(tr("&Values:"), steps_, "sweepSteps");
    from_->setMaximumWidth(90);
    to_->setMaximumWidth(90);
    controls->addStretch(1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(controls);
    column->addWidget(basis_);
    column->addWidget(means_, 1);
    column->addWidget(table_);
}

const SwarmSetting& SweepPage::setting() const {
    return swarmSettingTable()[setting_->currentIndex()];
}

void SweepPage::suggestRange() {
    const SwarmSetting& chosen = setting();
    // Only the evaluations have no default to spread round.
    const double middle = chosen.fallback > 0 ? chosen.fallback : 8000;
    const double reach = std::min(middle / 2, 0.8 * (chosen.most - middle));
    from_->setText(shownNumber(middle - reach, 4));
    to_->setText(shownNumber(middle + reach, 4));
}

void SweepPage::start(const ComparisonPlan& plan) {
    session().startSweep(
        plan, {&setting(), typedNumber(setting(), *from_), typedNumber(setting(), *to_), steps_->value()});
}

void SweepPage::refresh(EffortAxis /*effort*/) {
    const SettingSweep* sweep = session().sweep();
    basis_->setVisible(sweep != nullptr);
    table_->setVisible(sweep != nullptr);
    if (!sweep) {
        means_->clearChart(running()
                               ? tr("Starting…")
                               : tr("Choose a setting and its range, and press F5 to see what it changes."));
        return;
    }
    basis_->setText(translated(basisOf(*sweep)));
    means_->setChart(SeedCharts::sweep(*sweep));
    table_->setTable(resultTable(*sweep));
}

std::string SweepPage::csv() const {
    return runsCsv(session().sweep()->points);
}

} // namespace rw
