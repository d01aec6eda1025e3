#include "ui/parts/compare/run_pages.h"

#include "core/compare/files/comparison_files.h"
#include "ui/kit/widgets/labels.h"
#include "ui/parts/compare/charts/chart_plot.h"
#include "ui/parts/compare/charts/run_charts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace rw {

bool TracePage::hasResults() const {
    const std::vector<TracedRun>& runs = session().tracedRuns();
    return !runs.empty() &&
           std::ranges::any_of(runs.back().traces, [](const Trace& trace) { return !trace.empty(); });
}

std::string TracePage::csv() const {
    return tracesCsv(session().tracedRuns());
}

OneRunPage::OneRunPage(CompareSession& of)
    : TracePage(of), curves_(new ChartPlot("curvesChart")), flatNote_(sentenceLabel("flatNote")) {
    auto* keep = new QCheckBox(tr("&Keep earlier runs"));
    keep->setToolTip(tr("Leave the last five runs on the chart, in thin lines"));
    connect(keep, &QCheckBox::toggled, &of, &CompareSession::keepEarlierRuns);
    auto* next = new QPushButton(tr("Run &Next Seed"));
    next->setToolTip(tr("Run again from another first swarm"));
    connect(next, &QPushButton::clicked, this, &OneRunPage::nextSeedWanted);

    auto* controls = new QHBoxLayout;
    controls->addWidget(next);
    controls->addWidget(keep);
    controls->addStretch();
    controls->addWidget(new QLabel(tr("Scroll to zoom, drag to pan, double-click to see all.")));
    auto* column = new QVBoxLayout(this);
    column->addLayout(controls);
    column->addWidget(flatNote_);
    column->addWidget(curves_, 1);
    flatNote_->setText(
        tr("The curves are flat because no swarm improved on the first one. To see them differ, use fewer "
           "particles, or a larger part such as the example “Reducer housing”."));
}

void OneRunPage::refresh(EffortAxis effort) {
    const auto flat = [](const RunRecord& run) {
        return run.improvements.size() == 1 && run.end.iteration > 0;
    };
    flatNote_->setVisible(hasResults() && !running() &&
                          std::ranges::all_of(session().tracedRuns().back().records, flat));
    if (hasResults()) {
        curves_->setChart(RunCharts::curves(session().tracedRuns(), effort));
    } else {
        curves_->clearChart(running() ? tr("Starting…")
                                      : tr("Press F5 to run PSO and SA-PSO from the same first swarm."));
    }
}

InsidePage::InsidePage(CompareSession& of)
    : TracePage(of), inside_(new ChartPlot("insideChart")), particles_(new ChartPlot("particlesChart")),
      play_(new QPushButton(tr("Repla&y"))), slider_(new QSlider(Qt::Horizontal)) {
    play_->setCheckable(true);
    play_->setToolTip(tr("Play the run again, iteration by iteration"));
    slider_->setObjectName(QStringLiteral("replaySlider"));
    slider_->setAccessibleName(tr("Iteration"));
    slider_->setToolTip(tr("The iteration whose particles are shown"));
    slider_->setMaximum(0);
    clock_.setInterval(100);
    connect(play_, &QPushButton::toggled, this, &InsidePage::play);
    connect(slider_, &QSlider::valueChanged, this, &InsidePage::showMoment);
    connect(&clock_, &QTimer::timeout, this, [this] {
        // A replay takes about ten seconds, however long the run.
        slider_->setValue(slider_->value() + std::max(1, slider_->maximum() / 100));
        play_->setChecked(isVisible() && slider_->value() < slider_->maximum());
    });

    auto* grid = new QGridLayout(this);
    grid->addWidget(inside_, 0, 0, 2, 1);
    grid->addWidget(particles_, 0, 1, 1, 2);
    grid->addWidget(play_, 1, 1);
    grid->addWidget(slider_, 1, 2);
    grid->setColumnStretch(0, 5);
    grid->setColumnStretch(2, 3);
    grid->setRowStretch(0, 1);
}

void InsidePage::refresh(EffortAxis effort) {
    effort_ = effort;
    const bool atEnd = slider_->value() == slider_->maximum();
    iterations_ = hasResults() ? session().tracedRuns().back().iterations() : std::vector<std::int64_t>();
    {
        const QSignalBlocker quiet(slider_);
        slider_->setMaximum(std::max(0, static_cast<int>(iterations_.size()) - 1));
        if (atEnd) {
            slider_->setValue(slider_->maximum());
        }
    }
    play_->setEnabled(hasResults());
    slider_->setEnabled(hasResults());
    showMoment();
}

void InsidePage::showMoment() {
    if (!hasResults() || iterations_.empty()) {
        inside_->clearChart(running() ? tr("Starting…")
                                      : tr("Press F5 to see how the swarms move, spread and cool."));
        particles_->clearChart(tr("After a run, replay its particles here."));
        return;
    }
    const TracedRun& run = session().tracedRuns().back();
    const std::int64_t iteration = iterations_[slider_->value()];
    Chart chart = RunCharts::inside(run, effort_);
    if (const TraceSample* sample = run.sampleAt(saPsoVariant, iteration)) {
        chart.cursor = effort_ == EffortAxis::Iterations ? static_cast<double>(iteration)
                                                         : effortAt(sample->point, effort_);
    }
    inside_->setChart(std::move(chart));
    particles_->setChart(RunCharts::particles(run, iteration));
}

void InsidePage::play(bool playing) {
    if (!playing) {
        clock_.stop();
        return;
    }
    if (slider_->value() == slider_->maximum()) {
        slider_->setValue(0);
    }
    clock_.start();
}

} // namespace rw
