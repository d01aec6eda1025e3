#pragma once

#include "core/solve/auto/problem_analysis.h"
#include "core/solve/solution.h"

#include <atomic>
#include <chrono>
#include <mutex>
#include <stop_token>

namespace rw::automatic {

/// The best route and the best bound, shared by all threads, and the end of the run.
class Incumbent {
public:
    using Clock = std::chrono::steady_clock;

    /// `seconds` count from `started`, and may be infinite.
    Incumbent(const ProblemAnalysis& analysis, Clock::time_point started, double seconds,
              std::stop_token stop, ProgressCallback progress);

    double best() const { return best_.load(std::memory_order_relaxed); }
    double bound() const { return bound_.load(std::memory_order_relaxed); }
    /// A route matters only if its value is below this. A bound that reaches it is a proof.
    double cutoff() const;

    /// Takes the route if it is better and feasible.
    void offer(const Route& route);
    /// `bound` holds for all routes below cutoff().
    void raiseBound(double bound);
    /// Counts moves of the search, and reports now and then so that a progress bar moves.
    void count(std::int64_t moves, double fraction);

    double elapsed() const;
    double secondsLeft() const { return seconds_ - elapsed(); }
    /// Proven, stopped or out of time.
    bool over() const {
        return ended_.load(std::memory_order_relaxed) || stop_.stop_requested() || secondsLeft() <= 0;
    }
    void end() { ended_ = true; }

    /// Call it after all threads have ended.
    Solution finish();

private:
    void settle();
    void report(const Route* improved);

    const ProblemAnalysis& analysis_;
    Clock::time_point started_;
    double seconds_;
    std::stop_token stop_;
    ProgressCallback progress_;
    std::atomic<double> best_;
    std::atomic<double> bound_{0};
    std::atomic<bool> ended_{false};
    std::mutex mutex_;
    Solution solution_;
    double fraction_ = 0;
    double reportedAt_ = 0;
};

} // namespace rw::automatic
