#include "core/solve/feasibility/clamping_table.h"

#include <algorithm>

namespace rw {

ClampingTable::ClampingTable(const Problem& problem)
    : clampings(problem.clampingCount()), clampingsOf(problem.operationCount()),
      setupsOf(problem.operationCount()), usersOf(problem.project().setups.size()) {
    for (int index = 0; index < problem.optionCount(); ++index) {
        const Option& option = problem.option(index);
        std::vector<int>& own = clampingsOf[option.operation];
        if (!own.empty() && own.back() == option.clamping) {
            continue;
        }
        own.push_back(option.clamping);
        clampings[option.clamping] = {option.machine, option.setup};
        if (std::ranges::count(setupsOf[option.operation], option.setup) == 0) {
            setupsOf[option.operation].push_back(option.setup);
            if (option.setup != none) {
                usersOf[option.setup].push_back(option.operation);
            }
        }
    }
}

} // namespace rw
