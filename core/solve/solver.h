#pragma once

#include "core/solve/no_route.h"
#include "core/solve/solution.h"

#include <stop_token>

namespace rw {

/// Runs one algorithm. Throws InputError, naming the setting, for settings that make no sense.
/// Throws NoRouteError, which is one too, if clamping rules leave it without a route.
/// `start` gives `auto` a route to improve. It may be incomplete or out of order, as an old route is
/// after an edit; the result is never worse than a feasible one. The swarms ignore it.
Solution solve(const Problem& problem, Algorithm algorithm, const SolverSettings& settings,
               const std::stop_token& stop = {}, const ProgressCallback& progress = {},
               const Route& start = {});

/// Throws InputError if the time limit, the thread count or the iteration limit makes no sense.
void checkLimits(const SolverSettings& settings);

/// The number of threads that `requested` stands for; zero is one for each core.
int threadCount(int requested);

} // namespace rw
