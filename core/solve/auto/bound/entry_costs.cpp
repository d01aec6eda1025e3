#include "core/solve/auto/bound/entry_costs.h"

#include <algorithm>
#include <limits>

namespace rw::automatic {

EntryCosts::EntryCosts(const ProblemAnalysis& analysis) {
    const Problem& problem = analysis.problem();
    firstResource_[Clamping] = problem.machineCount();
    firstResource_[Mounting] = firstResource_[Clamping] + problem.clampingCount();
    firstResource_[State] = firstResource_[Mounting] + problem.mountingCount();
    costs_.resize(firstResource_[State] + problem.stateCount());
    const std::vector<double>& entries = analysis.split().entries;
    limitExits(analysis);

    // A new state needs a new setup or a new tool, and a new machine both. So an amount can go from the
    // entry costs of clampings and mountings to those of states and machines, of which a route needs more.
    std::vector<double> shifted(problem.machineCount(), std::numeric_limits<double>::infinity());
    for (int index = 0; index < problem.optionCount(); ++index) {
        const Option& option = problem.option(index);
        shifted[option.machine] = std::min({shifted[option.machine], option.setupChange, option.toolChange});
    }
    std::vector<bool> mayBeFirst(problem.operationCount(), true);
    for (const int operation : problem.required()) {
        for (const int later : problem.graph().successors(operation)) {
            mayBeFirst[later] = false;
        }
    }
    startRefund_ = -std::numeric_limits<double>::infinity();
    for (int index = 0; index < problem.optionCount(); ++index) {
        const Option& option = problem.option(index);
        const Resources resources = resourcesOf(option);
        const double shift = shifted[option.machine];
        costs_[resources[Machine]] = entries[option.machine] + exits_[option.machine] + shift;
        costs_[resources[Clamping]] = option.setupChange - shift;
        costs_[resources[Mounting]] = option.toolChange - shift;
        costs_[resources[State]] = shift;
        if (mayBeFirst[option.operation]) {
            startRefund_ =
                std::max(startRefund_, option.plusChanges(entries[option.machine], newSetupAndTool) -
                                           problem.start(option));
        }
    }
}

// The last visit pays no exit, so the dearest exit that it could have is refunded. One far above the rest
// would take more from the bound than it gives, so it is cut down to the second dearest.
void EntryCosts::limitExits(const ProblemAnalysis& analysis) {
    const Problem& problem = analysis.problem();
    const auto mayBeLast = [&](int operation) {
        return std::ranges::none_of(problem.required(),
                                    [&](int other) { return problem.precedes(operation, other); });
    };
    exits_ = analysis.split().exits;
    std::vector<int> lastMachines;
    std::vector<double> prices{0, 0};
    for (const int machine : analysis.machines()) {
        const std::vector<int>& able = analysis.ableOn(machine);
        if (exits_[machine] > 0 && (able.size() > 1 || mayBeLast(able[0]))) {
            lastMachines.push_back(machine);
            prices.push_back(exits_[machine]);
        }
    }
    std::ranges::sort(prices, std::greater());
    dearestExit_ = prices[1];
    for (const int machine : lastMachines) {
        exits_[machine] = std::min(exits_[machine], dearestExit_);
    }
}

} // namespace rw::automatic
