#pragma once

#include "core/compare/comparison.h"
#include "ui/parts/compare/charts/chart.h"

#include <QCoreApplication>

namespace rw {

/// What the horizontal axis counts.
enum class EffortAxis { Iterations, Evaluations, Seconds };
double effortAt(const HistoryPoint& point, EffortAxis effort);

/// What the charts of a comparison share.
class ChartParts {
    Q_DECLARE_TR_FUNCTIONS(rw::ChartParts)
public:
    /// A chart over the effort, without panels.
    static Chart over(EffortAxis effort, const QString& title);
    /// The label with the objective's unit, such as "Best cost" or "Best time (s)".
    static QString valueLabel(const Comparison& comparison, const QString& cost, const QString& time);
    static QString valueText(const Comparison& comparison, double value);
    static ChartSeries seriesOf(const Comparison& comparison, std::size_t variant, ChartSeries::Shape shape);
    /// A line at the optimum; or else at the best that `auto` found, and one at the bound.
    static void addReference(ChartPanel& panel, const Comparison& comparison);
    /// The part, the `lines`, and all the settings but one that is `swept`.
    static QStringList caption(const Comparison& comparison, const QStringList& lines,
                               const SwarmSetting* swept = nullptr);
};

} // namespace rw
