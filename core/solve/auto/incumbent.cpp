#include "core/solve/auto/incumbent.h"

#include "core/solve/constraints/constraints.h"
#include "core/solve/price_tolerance.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rw::automatic {

Incumbent::Incumbent(const ProblemAnalysis& analysis, Clock::time_point started, double seconds,
                     std::stop_token stop, ProgressCallback progress)
    : analysis_(analysis), started_(started), seconds_(seconds), stop_(std::move(stop)),
      progress_(std::move(progress)), best_(std::numeric_limits<double>::max()) {}

double Incumbent::cutoff() const {
    const double value = best();
    const double rounding = priceTolerance * value;
    const double granularity = analysis_.granularity();
    return granularity > 2 * rounding ? value - granularity + rounding
                                      : value - (granularity > 0 ? granularity / 2 : rounding);
}

void Incumbent::offer(const Route& route) {
    const double value = analysis_.problem().value(route);
    if (value >= cutoff() || !isFeasible(analysis_.problem(), route)) {
        return;
    }
    const std::scoped_lock lock(mutex_);
    if (value >= cutoff()) {
        return;
    }
    best_ = value;
    solution_.route = route;
    solution_.history.push_back({solution_.evaluations, solution_.evaluations, elapsed(), value});
    settle();
    report(&solution_.route);
}

void Incumbent::raiseBound(double bound) {
    const std::scoped_lock lock(mutex_);
    if (const double granularity = analysis_.granularity(); granularity > 0 && bound < cutoff()) {
        bound = granularity * std::ceil(bound * (1 - priceTolerance) / granularity);
    }
    if (bound > bound_) {
        bound_ = bound;
        settle();
    }
}

void Incumbent::count(std::int64_t moves, double fraction) {
    constexpr double reportEvery = 0.02;
    const std::scoped_lock lock(mutex_);
    solution_.evaluations += moves;
    fraction_ = std::max(fraction_, fraction);
    if (elapsed() - reportedAt_ >= reportEvery) {
        report(nullptr);
    }
}

double Incumbent::elapsed() const {
    return std::chrono::duration<double>(Clock::now() - started_).count();
}

Solution Incumbent::finish() {
    fraction_ = 1;
    report(nullptr);
    solution_.value = best();
    solution_.lowerBound = bound();
    solution_.elapsed = elapsed();
    return std::move(solution_);
}

void Incumbent::settle() {
    if (bound() >= cutoff()) {
        bound_ = best();
        solution_.optimal = true;
        end();
    }
}

void Incumbent::report(const Route* improved) {
    reportedAt_ = elapsed();
    if (progress_) {
        const double spent = seconds_ > 0 ? reportedAt_ / seconds_ : 1;
        progress_({{solution_.evaluations, solution_.evaluations, reportedAt_, best()},
                   bound() > 0 ? std::optional(bound()) : std::nullopt,
                   std::min(1.0, std::max(fraction_, spent)),
                   improved});
    }
}

} // namespace rw::automatic
