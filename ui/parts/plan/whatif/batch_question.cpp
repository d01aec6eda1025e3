#include "ui/parts/plan/whatif/batch_question.h"

#include "core/io/text/qt_text.h"
#include "core/route/route_difference.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/labels.h"
#include "ui/parts/plan/route/route_change.h"
#include "ui/parts/plan/whatif/choice_plot.h"

#include <QSpinBox>
#include <QVBoxLayout>

#include <algorithm>
#include <set>

namespace rw {
namespace {

constexpr int largestBatch = 1'000'000;

/// The ends, the project's own size, and 1, 2, 5, 10 and so on between them.
std::vector<double> roundSizesWithin(double from, double to, double own) {
    std::vector<double> sizes{from, to, std::floor(own)};
    for (int decade = 1; decade <= largestBatch; decade *= 10) {
        sizes.insert(sizes.end(), {1.0 * decade, 2.0 * decade, 5.0 * decade});
    }
    std::erase_if(sizes, [&](double size) { return size < from || size > to; });
    return sizes;
}

} // namespace

BatchQuestion::BatchQuestion(Shell& shell)
    : QuestionPanel(shell), from_(createEnd("batchFrom", tr("Smallest batch"), 1)),
      to_(createEnd("batchTo", tr("Largest batch"), 1000)), plot_(new ChoicePlot(QCPGraph::lsLine)),
      summary_(sentenceLabel("batchSummary")) {
    plot_->setObjectName("batchPlot");
    plot_->setAccessibleName(tr("Best price by batch size"));
    plot_->xAxis->setLabel(tr("Batch size (parts)"));
    plot_->xAxis->setScaleType(QCPAxis::stLogarithmic);
    plot_->xAxis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    auto* ends = new QHBoxLayout;
    ends->addWidget(from_, 1);
    ends->addWidget(new QLabel(QStringLiteral("–")));
    ends->addWidget(to_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(ends);
    column->addWidget(plot_, 1);
    column->addWidget(summary_);
    connect(plot_, &ChoicePlot::chosenChanged, this, &BatchQuestion::present);
    connect(plot_, &ChoicePlot::activated, this, &QuestionPanel::acceptRequested);
}

QSpinBox* BatchQuestion::createEnd(const char* name, const QString& accessibleName, int value) {
    auto* box = new QSpinBox;
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(accessibleName);
    box->setToolTip(accessibleName);
    box->setRange(1, largestBatch);
    box->setValue(value);
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this, &QuestionPanel::askAgain);
    return box;
}

void BatchQuestion::forget() {
    ranges_.clear();
    sizes_.clear();
    plot_->setPoints({});
    plot_->setHint(tr("No sweep yet."));
    summary_->clear();
}

void BatchQuestion::ask() {
    forget();
    const std::vector<double> sizes =
        roundSizesWithin(std::min(from_->value(), to_->value()), std::max(from_->value(), to_->value()),
                         shell().document().project().batchSize);
    job().ask(secondsForManyRoutes,
              [this, sizes, start = shownSteps(shell())](const auto& project, const Budget& budget,
                                                         const JobRunner::Post& post) {
                  post([this, sizes, sweep = sweepBatchSizes(*project, {sizes[0], sizes[1]}, start, budget)] {
                      receive(sweep.ranges, sizes);
                  });
              });
}

void BatchQuestion::receive(std::vector<BatchRange> ranges, const std::vector<double>& roundSizes) {
    ranges_ = std::move(ranges);
    const bool timed = shell().document().project().objective == Objective::Time;
    std::vector<ChoicePlot::Point> points;
    for (int index = 0; index < std::ssize(ranges_); ++index) {
        const BatchRange& range = ranges_[index];
        std::set<double> sizes{range.from, range.to};
        std::ranges::copy_if(roundSizes, std::inserter(sizes, sizes.end()),
                             [&](double size) { return size > range.from && size < range.to; });
        for (const double size : sizes) {
            const QString tip =
                (timed ? tr("A batch of %1: %2 s per part\n%3") : tr("A batch of %1: cost %2 per part\n%3"))
                    .arg(shownNumber(size), shownNumber(range.valueAt(size)), qt(machinePath(range.steps)));
            points.push_back({size, range.valueAt(size), tip, index});
            sizes_.push_back({size, index});
        }
    }
    plot_->yAxis->setLabel(timed ? tr("Time per part (s)") : tr("Cost per part"));
    plot_->setPoints(std::move(points));
    plot_->setHint({});
    summary_->setText(summary());
    present();
}

QString BatchQuestion::summary() const {
    std::vector<std::string> changes;
    for (std::size_t i = 1; i < ranges_.size(); ++i) {
        changes.push_back(shownNumber(ranges_[i].from).toStdString());
    }
    const QString sizes = qt(joined(changes, ", ", 12));
    if (std::ranges::all_of(ranges_, &BatchRange::proven)) {
        return changes.empty()
                   ? tr("One route is proven best for all these sizes.")
                   : tr("Batch sizes at which the best route changes: %1. This is proven.").arg(sizes);
    }
    return changes.empty()
               ? tr("One route is the best found for all these sizes. This is not proven.")
               : tr("Batch sizes at which the best route found changes: %1. This is not proven.").arg(sizes);
}

void BatchQuestion::present() {
    const auto point = plot_->chosen();
    if (!point) {
        emit said(sizes_.empty() ? tr("Searching…")
                                 : tr("Points of one shape share a route. Click one to see it against the "
                                      "route that is shown, both at that batch size."));
        return;
    }
    const BatchRange& range = ranges_[sizes_[*point].range];
    const TrialEdits batch{MakeBatchOf{sizes_[*point].parts}};
    const Project edited = withEdits(shell().document().project(), batch);
    Answer answer = Answer::priced(edited, range.steps);
    if (range.proven) {
        answer.optimal = true;
        answer.lowerBound = answer.value;
    }
    emit proposed({translated(describe(edited, batch.front())), batch, std::move(answer)});
}

} // namespace rw
