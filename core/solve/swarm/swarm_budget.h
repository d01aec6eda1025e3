#pragma once

#include "core/solve/solution.h"

#include <algorithm>
#include <chrono>
#include <stop_token>

namespace rw {

/// All that ends a swarm's run: its iterations or evaluations, the time limit and Stop.
class SwarmBudget {
public:
    SwarmBudget(const SolverSettings& settings, std::stop_token stop)
        : iterations_(settings.swarm.iterations), mostEvaluations_(settings.swarm.evaluations),
          timeLimit_(settings.timeLimit), stop_(std::move(stop)) {}

    void countEvaluation() { ++evaluations_; }
    std::int64_t evaluations() const { return evaluations_; }
    double elapsed() const { return std::chrono::duration<double>(Clock::now() - started_).count(); }

    /// Whether the run must end now, even within an iteration.
    bool spent() const {
        return (mostEvaluations_ > 0 && evaluations_ >= mostEvaluations_) || stop_.stop_requested() ||
               (timeLimit_ && elapsed() >= *timeLimit_);
    }
    bool allows(int iteration) const {
        return (mostEvaluations_ > 0 || iteration <= iterations_) && !spent();
    }

    double fraction(const HistoryPoint& point) const {
        const auto share = [](double done, double all) { return done < all ? done / all : 1; };
        const double work = mostEvaluations_ > 0
                                ? share(static_cast<double>(point.evaluations), mostEvaluations_)
                                : share(static_cast<double>(point.iteration), iterations_);
        return timeLimit_ ? std::max(work, share(point.elapsed, *timeLimit_)) : work;
    }

private:
    using Clock = std::chrono::steady_clock;

    int iterations_;
    int mostEvaluations_;
    std::optional<double> timeLimit_;
    std::stop_token stop_;
    Clock::time_point started_ = Clock::now();
    std::int64_t evaluations_ = 0;
};

} // namespace rw
