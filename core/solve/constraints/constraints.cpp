#include "core/solve/constraints/constraints.h"

#include "core/solve/constraints/chain_constraint.h"
#include "core/solve/constraints/pin_constraint.h"
#include "core/solve/constraints/precedence_constraint.h"

#include <algorithm>

namespace rw {

Constraints constraintsOf(const Problem& problem, const BitMatrix& order, std::span<const int> members) {
    // Precedence refuses most operations, so it is first. Chains follow all that rule operations out.
    return {std::make_shared<PrecedenceConstraint>(problem, order, members),
            std::make_shared<PinConstraint>(problem.project()),
            std::make_shared<ChainConstraint>(problem, members)};
}

bool restrictsSteps(const Problem& problem) {
    return std::ranges::any_of(constraintsOf(problem, problem.closure(), {}), &Constraint::restrictsSteps);
}

Violations violationsOf(const Problem& problem, std::span<const Option> steps) {
    Violations found;
    for (const auto& constraint : constraintsOf(problem, problem.closure(), {})) {
        constraint->findViolations(steps, found);
    }
    return found;
}

bool isFeasible(const Problem& problem, const Route& route) {
    std::vector<Option> steps;
    steps.reserve(route.size());
    for (const int option : route) {
        steps.push_back(problem.option(option));
    }
    return violationsOf(problem, steps).empty();
}

} // namespace rw
