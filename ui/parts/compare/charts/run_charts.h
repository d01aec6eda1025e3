#pragma once

#include "core/compare/trace.h"
#include "ui/parts/compare/charts/chart_parts.h"

namespace rw {

/// The charts of one seed.
class RunCharts {
    Q_DECLARE_TR_FUNCTIONS(rw::RunCharts)
public:
    /// The best value so far: of the last of the runs, with the earlier ones faint behind it.
    static Chart curves(std::span<const TracedRun> runs, EffortAxis effort);
    /// Mean value, spread, inertia, acceptance rate and temperature.
    static Chart inside(const TracedRun& run, EffortAxis effort);
    /// Each particle's value against its distance from the best, on axes that suit the whole run.
    static Chart particles(const TracedRun& run, std::int64_t iteration);

private:
    static ChartSeries curve(const TracedRun& run, std::size_t variant, EffortAxis effort);
    static QStringList caption(const TracedRun& run);
};

} // namespace rw
