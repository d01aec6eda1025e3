#pragma once

#include "core/solve/constraints/constraint.h"

namespace rw {

using Constraints = std::vector<std::shared_ptr<const Constraint>>;

/// A relaxed state space has no flags: its clamping rules overlook the operations of chains that they name.
enum class Strictness { Exact, Relaxed };

/// Every constraint of the problem, for a state space over `members` in which `order` is the precedence.
Constraints constraintsOf(const Problem& problem, const BitMatrix& order, std::span<const int> members,
                          Strictness strictness = Strictness::Exact);

/// The steps may be options of another problem with the same tables, such as that of a what-if.
Violations violationsOf(const Problem& problem, std::span<const Option> steps);
/// The solvers' own test. checkRoute() shares no code with it, and so can judge it.
bool isFeasible(const Problem& problem, const Route& route);

} // namespace rw
