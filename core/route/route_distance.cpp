#include "core/route/route_distance.h"

namespace rw {

RouteDistance::RouteDistance(const Problem& problem, const Steps& old)
    : oldLength_(static_cast<int>(old.size())), oldPositions_(problem.operationCount(), none),
      likeness_(problem.optionCount()), mustMove_(problem.operationCount(), true) {
    const IdIndex operations(problem.project().operations);
    for (int position = 0; position < oldLength_; ++position) {
        const int operation = operations[old[position].operation];
        if (operation == none || oldPositions_[operation] != none) {
            continue;
        }
        oldPositions_[operation] = position;
        for (int option = problem.firstOption(operation); option < problem.endOption(operation); ++option) {
            likeness_[option] = {position,
                                 countOtherResources(old[position], problem.steps({option}).front())};
            mustMove_[operation] = mustMove_[operation] && likeness_[option].otherResources > 0;
        }
    }
}

std::int64_t RouteDistance::distance(const Route& route) const {
    std::vector<Likeness> steps;
    steps.reserve(route.size());
    for (const int option : route) {
        steps.push_back(likeness_[option]);
    }
    return align(steps, oldLength_).distance;
}

} // namespace rw
