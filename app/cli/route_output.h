#pragma once

#include "core/model/project.h"

namespace rw::cli {

/// The steps as a table, then the cost terms and the totals.
void printRoute(const Project& project, const Steps& steps);

/// How good the feasible steps are, and what that rests on if it is thin.
void printVerdict(const Project& project, const Steps& steps, bool optimal, std::optional<double> lowerBound);

} // namespace rw::cli
