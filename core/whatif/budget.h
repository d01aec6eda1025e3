#pragma once

#include "core/solve/price_tolerance.h"
#include "core/solve/solution.h"
#include "core/solve/space/state_graph.h"

#include <chrono>
#include <stop_token>

namespace rw {

/// Seconds that each kind of question may take unless it is told otherwise. A proof ends it sooner.
inline constexpr double secondsForOneRoute = 2;
inline constexpr double secondsForManyRoutes = 10;

/// How hard to look for an answer that may take many searches: their settings, and when all must end.
class Budget {
public:
    /// The time starts now. It is the settings' limit, or `defaultSeconds` if they have none.
    /// Searches that are limited by iterations alone have no end in time, so that they repeat.
    /// Throws InputError for settings that make no sense.
    Budget(SolverSettings settings, double defaultSeconds, std::stop_token stop = {});

    bool stopped() const { return stop_.stop_requested(); }
    /// Stopped, or out of time.
    bool over() const { return stopped() || secondsLeft() <= 0; }
    double secondsLeft() const;
    double secondsSpent() const;
    const SolverSettings& settings() const { return settings_; }

    /// The same with only this part of the time that is left.
    Budget share(double part) const;
    Budget onOneThread() const;

    /// Runs `auto` for the time that is left.
    Solution search(const Problem& problem, const Route& start = {},
                    const ProgressCallback& progress = {}) const;

    /// For a computation that is to end with it.
    KeepGoing whileItLasts() const {
        return [this](std::int64_t /*work*/) { return !over(); };
    }
    /// The graph of all feasible orders, unless it is too large or the time ends first.
    std::optional<StateGraph> graphOf(const Problem& problem) const;

private:
    SolverSettings settings_;
    std::stop_token stop_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    double seconds_;
};

} // namespace rw
