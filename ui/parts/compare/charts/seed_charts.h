#pragma once

#include "core/compare/setting_sweep.h"
#include "ui/parts/compare/charts/chart_parts.h"

namespace rw {

/// The charts of many seeds. There must be runs.
class SeedCharts {
    Q_DECLARE_TR_FUNCTIONS(rw::SeedCharts)
public:
    /// The median of the best value so far, in a band from the lower quartile to the upper.
    static Chart medians(const Comparison& comparison, EffortAxis effort);
    static Chart boxes(const Comparison& comparison);
    /// The mean result at each value of the setting, with the quartiles as a band.
    static Chart sweep(const SettingSweep& sweep);
};

} // namespace rw
