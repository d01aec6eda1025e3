#include "ui/parts/compare/charts/chart_parts.h"

#include "core/compare/judgement.h"
#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/appearance.h"

namespace rw {

double effortAt(const HistoryPoint& point, EffortAxis effort) {
    if (effort == EffortAxis::Seconds) {
        return point.elapsed;
    }
    return static_cast<double>(effort == EffortAxis::Iterations ? point.iteration : point.evaluations);
}

Chart ChartParts::over(EffortAxis effort, const QString& title) {
    const QStringList labels{tr("Iteration"), tr("Evaluations"), tr("Run time (s)")};
    return {.title = title,
            .xLabel = labels[static_cast<int>(effort)],
            .shownX = {0},
            .wholeX = effort != EffortAxis::Seconds};
}

QString ChartParts::valueLabel(const Comparison& comparison, const QString& cost, const QString& time) {
    return comparison.objective == Objective::Time ? time : cost;
}

QString ChartParts::valueText(const Comparison& comparison, double value) {
    return comparison.objective == Objective::Time ? tr("%1 s").arg(shownNumber(value)) : shownNumber(value);
}

ChartSeries ChartParts::seriesOf(const Comparison& comparison, std::size_t variant,
                                 ChartSeries::Shape shape) {
    // SA-PSO has the first, solid pen, as in the main window.
    const std::size_t style = variant == saPsoVariant ? 0 : variant == psoVariant ? 1 : variant;
    return {shape, translated(comparison.variants[variant].name), static_cast<int>(style)};
}

void ChartParts::addReference(ChartPanel& panel, const Comparison& comparison) {
    if (!comparison.reference) {
        return;
    }
    const Reference& reference = *comparison.reference;
    const auto addLevel = [&](const QString& name, double value, int style) {
        panel.series.append({.shape = ChartSeries::Shape::Level,
                             .name = name.arg(valueText(comparison, value)),
                             .style = style,
                             .y = {value}});
    };
    addLevel(reference.optimal ? tr("Proven optimum: %1") : tr("Found by auto: %1"), reference.best, 0);
    if (!reference.optimal && reference.lowerBound) {
        addLevel(tr("Lower bound: %1"), *reference.lowerBound, 1);
    }
}

QStringList ChartParts::caption(const Comparison& comparison, const QStringList& lines,
                                const SwarmSetting* swept) {
    QStringList all = lines;
    if (!comparison.part.empty()) {
        constexpr int longestName = 200;
        all.prepend(tr("Part: %1").arg(qt(comparison.part).simplified().left(longestName)));
    }
    const SolverSettings& settings = comparison.plan.settings;
    all << tr("Settings: %1").arg(qt(settingsText(settings.swarm, swept)));
    if (settings.timeLimit) {
        all << tr("Time limit of each run: %1 s").arg(shownNumber(*settings.timeLimit, 3));
    }
    for (std::size_t index = saPsoVariant + 1; index < comparison.variants.size(); ++index) {
        const Variant& variant = comparison.variants[index];
        all << tr("%1 is %2")
                   .arg(translated(variant.name),
                        qt(variantKey(variant.algorithm, variant.settings, settings.swarm)));
    }
    return all;
}

} // namespace rw
