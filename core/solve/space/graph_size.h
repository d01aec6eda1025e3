#pragma once

#include "core/solve/problem.h"

namespace rw {

/// The work of estimateGraphSize() grows exponentially with the operations.
inline constexpr int mostOperationsEstimated = 32;

struct GraphSize {
    std::int64_t slotCount = 0;
    std::int64_t arcCount = 0;
};

/// That of the state graph of all operations, without building it. It is exact where precedence is the only
/// constraint on the order, and an estimate where there are chains. Nothing for too many operations.
std::optional<GraphSize> estimateGraphSize(const Problem& problem, const BitMatrix& order);

} // namespace rw
