#include "ui/parts/compare/charts/run_charts.h"

#include "core/compare/judgement.h"
#include "core/io/text/qt_text.h"

#include <algorithm>
#include <limits>

namespace rw {

ChartSeries RunCharts::curve(const TracedRun& run, std::size_t variant, EffortAxis effort) {
    ChartSeries series = ChartParts::seriesOf(run.setup, variant, ChartSeries::Shape::Stairs);
    const RunRecord& record = run.records[variant];
    if (record.improvements.empty()) {
        return series;
    }
    for (const HistoryPoint& point : record.improvements) {
        series.add(effortAt(point, effort), point.best);
    }
    series.add(effortAt(record.end, effort), record.value());
    series.mark = QPointF(effortAt(record.converged(), effort), record.value());
    series.note = tr("%1: %2 at iteration %3")
                      .arg(series.name, ChartParts::valueText(run.setup, record.value()),
                           QString::number(record.converged().iteration));
    return series;
}

QStringList RunCharts::caption(const TracedRun& run) {
    return ChartParts::caption(run.setup, {tr("Seed %1").arg(run.setup.plan.settings.seed)});
}

Chart RunCharts::curves(std::span<const TracedRun> runs, EffortAxis effort) {
    const TracedRun& latest = runs.back();
    Chart chart = ChartParts::over(effort, tr("Convergence"));
    chart.caption = caption(latest);
    ChartPanel panel{ChartParts::valueLabel(latest.setup, tr("Best cost"), tr("Best time (s)"))};
    for (std::size_t variant = 0; variant < latest.records.size(); ++variant) {
        panel.series << curve(latest, variant, effort);
    }
    ChartParts::addReference(panel, latest.setup);
    for (std::size_t index = 0; index + 1 < runs.size(); ++index) {
        const TracedRun& kept = runs[index];
        const SolverSettings& settings = kept.setup.plan.settings;
        for (std::size_t variant = 0; variant < kept.records.size(); ++variant) {
            ChartSeries series = curve(kept, variant, effort);
            series.name = tr("%1, run %2, seed %3")
                              .arg(series.name, QString::number(index + 1), QString::number(settings.seed));
            series.faint = true;
            series.mark.reset();
            panel.series << series;
            const Variant& of = kept.setup.variants[variant];
            if (const std::string key =
                    variantKey(of.algorithm, of.settings, latest.setup.plan.settings.swarm);
                key != keyOf(of.algorithm)) {
                chart.caption << tr("%1 is %2").arg(series.name, qt(key));
            }
        }
    }
    chart.panels << panel;
    return chart;
}

Chart RunCharts::inside(const TracedRun& run, EffortAxis effort) {
    Chart chart = ChartParts::over(effort, tr("Inside the run"));
    chart.caption = caption(run);
    ChartPanel mean{ChartParts::valueLabel(run.setup, tr("Mean cost"), tr("Mean time (s)"))};
    ChartPanel spread{tr("Spread: mean distance from the best"), {}, {0}};
    ChartPanel inertia{tr("Inertia weight: mean and range"), {}, {0, 1}};
    ChartPanel accepted{tr("Acceptance rate (%)"), {}, {0, 100}};
    ChartPanel temperature{
        ChartParts::valueLabel(run.setup, tr("Temperature"), tr("Temperature (s)")), {}, {0}};
    for (std::size_t variant = 0; variant < run.traces.size(); ++variant) {
        for (ChartPanel* panel : {&mean, &spread, &inertia, &accepted, &temperature}) {
            panel->series << ChartParts::seriesOf(run.setup, variant, ChartSeries::Shape::Line);
        }
        ChartSeries weights{ChartSeries::Shape::Band, {}, inertia.series.last().style};
        for (const TraceSample& sample : run.traces[variant]) {
            const double x = effortAt(sample.point, effort);
            mean.series.last().add(x, sample.meanValue);
            spread.series.last().add(x, sample.spread);
            inertia.series.last().add(x, sample.meanInertia);
            weights.add(x, sample.leastInertia);
            weights.upper << sample.greatestInertia;
            accepted.series.last().add(x, 100 * sample.acceptanceRate);
            if (sample.temperature) {
                temperature.series.last().add(x, *sample.temperature);
            }
        }
        inertia.series << weights;
    }
    chart.panels = {mean, spread, inertia, accepted, temperature};
    return chart;
}

Chart RunCharts::particles(const TracedRun& run, std::int64_t iteration) {
    Chart chart{tr("Particles"), tr("Distance from the best, at iteration %1").arg(iteration)};
    chart.caption = caption(run);
    ChartPanel panel{
        ChartParts::valueLabel(run.setup, tr("Cost of the particle"), tr("Time of the particle (s)"))};
    double farthest = 0;
    double lowest = std::numeric_limits<double>::infinity();
    double highest = 0;
    for (std::size_t variant = 0; variant < run.traces.size(); ++variant) {
        ChartSeries series = ChartParts::seriesOf(run.setup, variant, ChartSeries::Shape::Points);
        if (const TraceSample* sample = run.sampleAt(variant, iteration)) {
            for (const ParticleState& particle : sample->particles) {
                series.add(particle.distance, particle.value);
            }
        }
        panel.series << series;
        for (const TraceSample& sample : run.traces[variant]) {
            farthest = std::max(farthest, sample.greatestDistance);
            lowest = std::min(lowest, sample.point.best);
            highest = std::max(highest, sample.worstValue);
        }
    }
    chart.shownX = {0, farthest};
    panel.shownValues = {std::min(lowest, highest), highest};
    chart.panels << panel;
    return chart;
}

} // namespace rw
