#include "core/solve/constraints/constraints.h"

#include "core/solve/constraints/chain_constraint.h"
#include "core/solve/constraints/clamping_constraint.h"
#include "core/solve/constraints/pin_constraint.h"
#include "core/solve/constraints/precedence_constraint.h"

namespace rw {

Constraints constraintsOf(const Problem& problem, const BitMatrix& order, std::span<const int> members,
                          Strictness strictness) {
    // Precedence refuses most operations, so it is first. Chains follow all that rule operations out.
    Constraints constraints{std::make_shared<PrecedenceConstraint>(problem, order, members),
                            std::make_shared<PinConstraint>(problem.project()),
                            std::make_shared<ChainConstraint>(problem, members)};
    if (!problem.rules().empty()) {
        constraints.push_back(
            std::make_shared<ClampingConstraint>(problem, members, strictness == Strictness::Exact));
    }
    return constraints;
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
