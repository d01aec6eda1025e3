#pragma once

#include "core/solve/constraints/constraint.h"

namespace rw {

using Constraints = std::vector<std::shared_ptr<const Constraint>>;

/// Every constraint of the problem, for a state space over `members` in which `order` is the precedence.
Constraints constraintsOf(const Problem& problem, const BitMatrix& order, std::span<const int> members);
/// Whether any of them restricts steps.
bool restrictsSteps(const Problem& problem);

/// The steps may be options of another problem with the same tables, such as that of a what-if.
Violations violationsOf(const Problem& problem, std::span<const Option> steps);
/// The solvers' own test. checkRoute() shares no code with it, and so can judge it.
bool isFeasible(const Problem& problem, const Route& route);

} // namespace rw
