#pragma once

#include "core/model/project.h"

namespace rw {

// What a project holds of earlier runs, as far as it is true of the project as it is now.

/// The price of the steps by the project's objective, if they are a feasible route of it.
std::optional<double> feasibleValue(const Project& project, const Steps& steps);

/// The cheapest feasible one of the last route and the kept routes, or no steps.
Steps bestStoredRoute(const Project& project);

/// The bound of the project's proof, unless that was made for another problem or a stored route beats it.
std::optional<double> storedBound(const Project& project);

} // namespace rw
