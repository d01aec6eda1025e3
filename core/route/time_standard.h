#pragma once

#include "core/solve/pricing.h"

namespace rw {

/// The seconds for which some steps hold their machines, for one part, as a time standard (时间定额) parts
/// them.
struct TimeStandard {
    double cutting = 0;
    /// The methods' own, and the changes of setup and tool.
    double auxiliary = 0;
    double allowance = 0;
    /// One part's share of the batch's.
    double preparation = 0;

    static TimeStandard of(const RoutePrice& price) {
        TimeStandard total;
        for (const StepPrice& step : price.steps) {
            total.add(step);
        }
        return total;
    }

    void add(const StepPrice& step) {
        cutting += step.cutting.seconds;
        auxiliary += step.auxiliary.seconds + step.setup.seconds + step.tool.seconds;
        allowance += step.allowance.seconds;
        preparation += step.preparation.seconds;
    }
    double piece() const { return cutting + auxiliary + allowance; }
    double busy() const { return piece() + preparation; }
};

} // namespace rw
