#pragma once

#include "core/solve/problem.h"

namespace rw::automatic {

/// The problem's precedence, and more: of two operations with the same options and clamping rules, the one
/// that is freer to come early does so. Some best route always obeys this, since the two can trade places.
BitMatrix symmetryBreakingOrder(const Problem& problem);

} // namespace rw::automatic
