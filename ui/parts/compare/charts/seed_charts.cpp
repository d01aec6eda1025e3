#include "ui/parts/compare/charts/seed_charts.h"

#include "core/compare/judgement.h"
#include "core/io/text/qt_text.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

/// A run that has ended keeps its last value.
double bestBy(const RunRecord& run, EffortAxis effort, double spent) {
    const auto after = std::ranges::upper_bound(
        run.improvements, spent, {}, [&](const HistoryPoint& point) { return effortAt(point, effort); });
    return (after == run.improvements.begin() ? after : after - 1)->best;
}

/// Where a variant's median is worked out: at fewer places for very many runs, to keep the window fluid.
QList<double> placesOf(const Comparison& comparison, std::size_t variant, EffortAxis effort) {
    double first = 0;
    double last = 0;
    for (const PairedRuns& paired : comparison.runs) {
        first = std::max(first, effortAt(paired[variant].improvements.front(), effort));
        last = std::max(last, effortAt(paired[variant].end, effort));
    }
    const int steps = std::clamp(100'000 / static_cast<int>(comparison.runs.size()), 20, 400);
    QList<double> places;
    for (int step = 0; step <= steps; ++step) {
        // Closer together at the start, where the curves fall.
        const double place = std::lerp(first, last, std::pow(static_cast<double>(step) / steps, 2));
        places << (effort == EffortAxis::Seconds ? place : std::round(place));
    }
    places.erase(std::unique(places.begin(), places.end()), places.end());
    return places;
}

void addQuartiles(ChartSeries& band, double x, const Summary& summary) {
    band.add(x, summary.lowerQuartile);
    band.upper << summary.upperQuartile;
}

} // namespace

Chart SeedCharts::medians(const Comparison& comparison, EffortAxis effort) {
    Chart chart = ChartParts::over(effort, tr("Median curves"));
    chart.caption =
        ChartParts::caption(comparison, {translated(basisOf(comparison)), translated(judgement(comparison)),
                                         tr("Lines are medians; bands run between the quartiles.")});
    ChartPanel panel{ChartParts::valueLabel(comparison, tr("Best cost: median and quartiles"),
                                            tr("Best time (s): median and quartiles"))};
    for (std::size_t variant = 0; variant < comparison.variants.size(); ++variant) {
        ChartSeries median = ChartParts::seriesOf(comparison, variant, ChartSeries::Shape::Line);
        ChartSeries band{ChartSeries::Shape::Band, {}, median.style};
        for (const double place : placesOf(comparison, variant, effort)) {
            std::vector<double> values;
            values.reserve(comparison.runs.size());
            for (const PairedRuns& paired : comparison.runs) {
                values.push_back(bestBy(paired[variant], effort, place));
            }
            const Summary summary = summarise(std::move(values));
            median.add(place, summary.median);
            addQuartiles(band, place, summary);
        }
        panel.series << median << band;
    }
    ChartParts::addReference(panel, comparison);
    chart.panels << panel;
    return chart;
}

Chart SeedCharts::boxes(const Comparison& comparison) {
    constexpr std::size_t mostPoints = 200;
    Chart chart{tr("Box plots")};
    chart.caption = ChartParts::caption(
        comparison,
        {translated(basisOf(comparison)), translated(judgement(comparison)),
         tr("Boxes hold the quartiles, whiskers reach the best and the worst, and points are runs "
            "(the first %1).")
             .arg(std::min(mostPoints, comparison.runs.size()))});
    ChartPanel panel{ChartParts::valueLabel(comparison, tr("Final cost"), tr("Final time (s)"))};
    const auto text = [&](double value) { return ChartParts::valueText(comparison, value); };
    for (std::size_t variant = 0; variant < comparison.variants.size(); ++variant) {
        const std::vector<double> values = comparison.values(variant);
        const Summary of = summarise(values);
        ChartSeries box = ChartParts::seriesOf(comparison, variant, ChartSeries::Shape::Box);
        box.x = {static_cast<double>(variant)};
        box.y = {of.best, of.lowerQuartile, of.median, of.upperQuartile, of.worst};
        box.note = tr("%1\nWorst: %2\nUpper quartile: %3\nMedian: %4\nLower quartile: %5\nBest: %6")
                       .arg(box.name, text(of.worst), text(of.upperQuartile), text(of.median),
                            text(of.lowerQuartile), text(of.best));
        chart.categories << std::exchange(box.name, {});
        // Side by side in the order of their seeds, so that equal results do not hide each other.
        ChartSeries points{.shape = ChartSeries::Shape::Points, .style = box.style, .faint = true};
        const auto count = static_cast<int>(std::min(mostPoints, values.size()));
        for (int run = 0; run < count; ++run) {
            points.add(box.x.first() + 0.44 * ((run + 0.5) / count - 0.5), values[run]);
        }
        panel.series << box << points;
    }
    chart.shownX = {-0.5, static_cast<double>(comparison.variants.size()) - 0.5};
    ChartParts::addReference(panel, comparison);
    chart.panels << panel;
    return chart;
}

Chart SeedCharts::sweep(const SettingSweep& sweep) {
    const Comparison& first = sweep.points.front();
    Chart chart{tr("Sweep"), translated(sweep.setting->name)};
    chart.wholeX = sweep.setting->whole();
    chart.shownX = {sweep.valueAt(0), sweep.valueAt(sweep.points.size() - 1)};
    chart.caption = ChartParts::caption(
        first, {translated(basisOf(sweep)), tr("Lines are means; bands run between the quartiles.")},
        sweep.setting);
    ChartPanel panel{ChartParts::valueLabel(first, tr("Final cost: mean and quartiles"),
                                            tr("Final time (s): mean and quartiles"))};
    for (std::size_t variant = 0; variant < first.variants.size(); ++variant) {
        ChartSeries mean = ChartParts::seriesOf(first, variant, ChartSeries::Shape::MarkedLine);
        ChartSeries band{ChartSeries::Shape::Band, {}, mean.style};
        for (std::size_t point = 0; point < sweep.pointsRun(); ++point) {
            const Summary summary = summarise(sweep.points[point].values(variant));
            mean.add(sweep.valueAt(point), summary.mean);
            addQuartiles(band, sweep.valueAt(point), summary);
        }
        panel.series << mean << band;
    }
    ChartParts::addReference(panel, first);
    chart.panels << panel;
    return chart;
}

} // namespace rw
