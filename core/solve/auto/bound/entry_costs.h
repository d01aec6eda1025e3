#pragma once

#include "core/solve/auto/problem_analysis.h"
#include "core/solve/price_tolerance.h"

namespace rw::automatic {

/// The price of changes, relaxed to a cost for entering each resource. An option uses four: its machine, its
/// clamping, its mounting and its state. A step enters those that the step before it does not use. A route's
/// entries cost no more than its changes and a refund. Leaving steps out never adds an entry, whether or not
/// the pair costs obey the triangle inequality.
class EntryCosts {
public:
    enum Kind { Machine, Clamping, Mounting, State };
    using Resources = std::array<int, 4>;

    explicit EntryCosts(const ProblemAnalysis& analysis);

    int resourceCount() const { return static_cast<int>(costs_.size()); }
    Resources resourcesOf(const Option& option) const {
        return {option.machine, firstResource_[Clamping] + option.clamping,
                firstResource_[Mounting] + option.mounting, firstResource_[State] + option.state};
    }
    double operator[](int resource) const { return costs_[resource]; }

    /// A sum of shared-out costs less a refund. The margin covers rounding, which may be large beside that.
    static double less(double sum, double refund) { return sum * (1 - priceTolerance / 100) - refund; }
    /// The most by which entry costs overcharge a whole route: its first step is not a change.
    double routeRefund() const { return startRefund_ + dearestExit_; }
    /// The same for the rest of a route, after a step on `machine`.
    double restRefund(int machine) const { return dearestExit_ - exits_[machine]; }

private:
    void limitExits(const ProblemAnalysis& analysis);

    Resources firstResource_{};
    std::vector<double> costs_;
    /// The part of a machine's entry cost that is really paid on leaving it, so not by the last visit.
    std::vector<double> exits_;
    double dearestExit_ = 0;
    double startRefund_ = 0;
};

} // namespace rw::automatic
