#pragma once

#include "core/solve/problem.h"

namespace rw {

/// The work of estimateSlots() grows exponentially, and stays about a millisecond up to here.
inline constexpr int mostOperationsEstimated = 32;

/// The slots of the state graph of all operations, without building it. That is exact where precedence is the
/// only constraint on the order, and an estimate where there are chains. Nothing for too many operations.
std::optional<std::int64_t> estimateSlots(const Problem& problem, const BitMatrix& order);

} // namespace rw
