#pragma once

#include "core/solve/no_route.h"
#include "core/solve/problem.h"

#include <stop_token>

namespace rw {

/// How long the search for a first route may take in a run that has no time limit.
inline constexpr double secondsForFirstRoute = 10;

/// A feasible route, with no regard to its price. Throws NoRouteError, which takes clamping rules.
/// However early it is stopped, it does the little work that most parts need.
Route firstRoute(const Problem& problem, double seconds, const std::stop_token& stop);

/// Why a valid project has no route, as far as a brief search can tell. Nothing if it has one.
std::optional<NoRouteError> lookForARoute(const std::shared_ptr<const Project>& project,
                                          const std::stop_token& stop);

} // namespace rw
