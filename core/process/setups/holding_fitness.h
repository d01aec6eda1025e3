#pragma once

#include "core/process/setups/clamping_search.h"

namespace rw {

// How well a holding suits a part that has had the cuts of an unfinished order of clampings.

/// Whether the surfaces that it holds the part by are there, or have no operations to wait for.
bool canHold(const Holding& holding, const ClampingWork& work, const ClampingOrder& order);
/// For doing these tasks in it, on the scale of Holding::drawback and including that.
double drawbackOf(const Holding& holding, const std::vector<int>& tasks, const ClampingWork& work,
                  const ClampingOrder& order);

} // namespace rw
