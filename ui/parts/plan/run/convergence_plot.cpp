#include "ui/parts/plan/run/convergence_plot.h"

#include "ui/kit/widgets/appearance.h"

#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

/// The preferred solver is last, so that its line lies on top.
std::vector<Algorithm> drawingOrder() {
    std::vector<Algorithm> algorithms = SolveSession::allAlgorithms();
    std::ranges::reverse(algorithms);
    return algorithms;
}

} // namespace

ConvergencePlot::ConvergencePlot(const SolveSession& session, const ShownRoute& shown) : session_(session) {
    setObjectName(QStringLiteral("convergenceChart"));
    setAccessibleName(tr("Convergence"));
    for (const Algorithm algorithm : drawingOrder()) {
        if (descriptorOf(algorithm).swarm) {
            means_[algorithm] = addGraph();
        }
    }
    alwaysMeans_ = addAction(tr("Always Show the Swarms' &Means"), this, &ConvergencePlot::refresh);
    alwaysMeans_->setCheckable(true);
    for (const Algorithm algorithm : drawingOrder()) {
        curves_[algorithm] = addGraph();
        curves_[algorithm]->setLineStyle(QCPGraph::lsStepLeft);
    }
    bound_ = addGraph();
    // Beside the axes, since a swarm that stays high would run through a legend inside them.
    auto* side = new QCPLayoutGrid;
    plotLayout()->addElement(0, 1, side);
    plotLayout()->setColumnSpacing(0);
    plotLayout()->setColumnStretchFactor(1, 0.001);
    side->setMargins({0, 10, 0, 0});
    side->addElement(0, 0, legend);
    side->addElement(1, 0, new QCPLayoutElement(this));
    side->setRowStretchFactor(0, 0.001);
    legend->setVisible(true);
    legend->setIconSize(26, 14);
    legend->setRowSpacing(0);
    axisRect()->setMinimumMargins({10, 10, 12, 6});
    xAxis->setNumberPrecision(8);
    yAxis->setNumberPrecision(8);
    yAxis->ticker()->setTickCount(4);
    recolour();
    connect(&session, &SolveSession::updated, this, &ConvergencePlot::refresh);
    connect(&shown, &ShownRoute::changed, this, &ConvergencePlot::refresh);
}

void ConvergencePlot::paintWith(const QPalette& colours) {
    // The swarms take the first pens, as in Compare.
    int swarmPen = 0;
    int otherPen = static_cast<int>(means_.size());
    for (const auto& [algorithm, curve] : curves_) {
        curve->setPen(seriesPen(descriptorOf(algorithm).swarm ? swarmPen++ : otherPen++, colours));
    }
    for (const auto& [swarm, mean] : means_) {
        QPen thin = curves_[swarm]->pen();
        thin.setWidth(1);
        mean->setPen(thin);
    }
    bound_->setPen(QPen(colours.color(QPalette::Text), 1.5, Qt::DotLine));
}

void ConvergencePlot::showEvent(QShowEvent* event) {
    Plot::showEvent(event);
    refresh();
}

void ConvergencePlot::refresh() {
    if (!isVisible()) {
        return;
    }
    if (!session_.best(SolveSession::allAlgorithms())) {
        setHint(session_.running() ? tr("Searching for a route…")
                                   : tr("Press F5 to watch PSO and SA-PSO converge on the best route."));
        return;
    }
    setHint({});
    bySeconds_ = std::ranges::none_of(
        means_, [this](const auto& swarm) { return session_.result(swarm.first) != nullptr; });
    const double end = drawCurves();
    drawMeans();
    for (const auto& [algorithm, curve] : curves_) {
        if (!bySeconds_ && !descriptorOf(algorithm).swarm) {
            const PlannedRoute* best = session_.route(algorithm);
            drawLevel(*curve, best ? std::optional(best->value()) : std::nullopt, end);
        }
    }
    drawLevel(*bound_, session_.lowerBound(), end);
    fillLegend();

    const QString unit = bySeconds_ ? tr("Time of the search (s)") : tr("Iteration");
    xAxis->setLabel(session_.outOfDate() ? tr("%1 (out of date)").arg(unit) : unit);
    yAxis->setLabel(session_.project()->objective == Objective::Time ? tr("Time per part (s)")
                                                                     : tr("Cost per part"));
    xAxis->setRange(0, end);
    fitValues();
    replot(rpQueuedReplot);
}

void ConvergencePlot::fitValues() {
    std::optional<QCPRange> values;
    for (int i = 0; i < graphCount(); ++i) {
        bool found = false;
        if (QCPRange range = graph(i)->getValueRange(found); found) {
            values = values ? values->expanded(range) : range;
        }
    }
    if (values) {
        // Level lines that differ only by rounding must not be spread over the whole height.
        const double height = 1.12 * std::max(values->size(), 0.01 * values->upper);
        yAxis->setRange(values->center(), height > 0 ? height : 1, Qt::AlignCenter);
        yAxis->setRangeLower(std::max(0.0, yAxis->range().lower));
    }
}

double ConvergencePlot::drawCurves() {
    double end = bySeconds_ ? 0.001 : 1;
    for (const auto& [algorithm, curve] : curves_) {
        curve->data()->clear();
        const SolveSession::Result* result = session_.result(algorithm);
        if (!result || descriptorOf(algorithm).swarm == bySeconds_) {
            continue;
        }
        for (const HistoryPoint& point : result->curve) {
            const double x = bySeconds_ ? point.elapsed : static_cast<double>(point.iteration);
            if (std::isfinite(point.best)) {
                curve->addData(x, point.best);
                end = std::max(end, x);
            }
        }
    }
    return end;
}

// On an easy part the first swarm already holds the best route, and only the means show it converge.
void ConvergencePlot::drawMeans() {
    const bool bestsAreFlat = std::ranges::all_of(means_, [this](const auto& entry) {
        const SolveSession::Result* result = session_.result(entry.first);
        return !result || (!result->running && !result->curve.empty() &&
                           result->curve.back().best >= result->curve.front().best);
    });
    for (const auto& [swarm, line] : means_) {
        line->data()->clear();
        if (const auto* result = session_.result(swarm);
            result && (bestsAreFlat || alwaysMeans_->isChecked())) {
            for (const SolveSession::MeanPoint& mean : result->means) {
                line->addData(static_cast<double>(mean.iteration), mean.value);
            }
        }
    }
}

void ConvergencePlot::drawLevel(QCPGraph& line, std::optional<double> value, double end) {
    line.data()->clear();
    if (value) {
        line.setData({0, end}, {*value, *value}, true);
    }
}

void ConvergencePlot::fillLegend() {
    legend->clearItems();
    const auto list = [this](QCPGraph* line, const QString& name) {
        line->setProperty("title", name);
        if (!line->data()->isEmpty()) {
            line->setName(valueText(name, line->dataMainValue(line->dataCount() - 1)));
            line->addToLegend();
        }
    };
    for (const Algorithm algorithm : drawingOrder()) {
        list(curves_[algorithm], SolveSession::title(algorithm));
    }
    list(bound_, tr("Bound"));
    for (const Algorithm algorithm : drawingOrder()) {
        if (means_.contains(algorithm)) {
            list(means_[algorithm], tr("%1 mean").arg(SolveSession::title(algorithm)));
        }
    }
}

QString ConvergencePlot::valueText(const QString& name, double value) const {
    const bool timed = session_.project()->objective == Objective::Time;
    return (timed ? tr("%1: %2 s") : tr("%1: %2")).arg(name, shownNumber(value));
}

void ConvergencePlot::mouseMoveEvent(QMouseEvent* event) {
    Plot::mouseMoveEvent(event);
    if (!session_.best(SolveSession::allAlgorithms()) || !axisRect()->rect().contains(event->pos())) {
        QToolTip::hideText();
        return;
    }
    const double pointed = xAxis->pixelToCoord(event->position().x());
    const double x = bySeconds_ ? pointed : std::round(pointed);
    QStringList lines{bySeconds_ ? tr("After %1 s").arg(shownNumber(x, 3))
                                 : tr("Iteration %1").arg(shownNumber(x))};
    for (int i = 0; i < graphCount(); ++i) {
        const auto points = graph(i)->data();
        if (const auto after = points->findEnd(x, false); after != points->constBegin()) {
            lines << valueText(graph(i)->property("title").toString(), std::prev(after)->value);
        }
    }
    QToolTip::showText(event->globalPosition().toPoint(), lines.join(u'\n'), this);
}

} // namespace rw
