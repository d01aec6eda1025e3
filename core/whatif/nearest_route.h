#pragma once

#include "core/whatif/budget.h"

namespace rw {

struct NearestRoute {
    Solution solution;
    /// Whether it is proven that no route of its price moves fewer steps.
    bool fewestMoves = false;
};

/// The best route and, among routes of that price, the one that moves the fewest steps of `old`.
/// That is exact where the state graph is small, and the result of a local search elsewhere.
NearestRoute solveNear(const Problem& problem, const Steps& old, const Budget& budget,
                       const ProgressCallback& progress = {});

} // namespace rw
