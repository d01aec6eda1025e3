#include "core/whatif/budget.h"

#include "core/solve/solver.h"

#include <algorithm>

namespace rw {
namespace {

constexpr double endlessSeconds = 1e6;

} // namespace

Budget::Budget(SolverSettings settings, double defaultSeconds, std::stop_token stop)
    : settings_(std::move(settings)), stop_(std::move(stop)),
      seconds_(settings_.timeLimit.value_or(settings_.searchIterations ? endlessSeconds : defaultSeconds)) {
    checkLimits(settings_);
}

double Budget::secondsLeft() const {
    return std::max(0.0, seconds_ - secondsSpent());
}

double Budget::secondsSpent() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

Budget Budget::share(double part) const {
    Budget shorter = *this;
    shorter.seconds_ -= secondsLeft() * (1 - std::min(part, 1.0));
    return shorter;
}

Budget Budget::onOneThread() const {
    Budget single = *this;
    single.settings_.threads = 1;
    return single;
}

Solution Budget::search(const Problem& problem, const Route& start, const ProgressCallback& progress) const {
    SolverSettings limited = settings_;
    limited.timeLimit = secondsLeft();
    return solve(problem, Algorithm::Auto, limited, stop_, progress, start);
}

std::optional<StateGraph> Budget::graphOf(const Problem& problem) const {
    return StateGraph::ofAllOrders(problem, problem.closure(), StateGraph::mostSlots, whileItLasts());
}

} // namespace rw
