#pragma once

#include "core/solve/problem.h"

namespace rw {

/// By option: false if the clamping rules and the order show that no route uses it. An operation that would
/// lose all its options keeps some, and the solvers find out that it cannot be performed.
std::vector<bool> optionsThatRulesAllow(const Problem& problem);

} // namespace rw
