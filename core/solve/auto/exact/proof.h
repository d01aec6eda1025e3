#pragma once

#include "core/solve/auto/incumbent.h"
#include "core/solve/space/keep_going.h"

namespace rw::automatic {

/// Raises the incumbent's bound until it meets the best route, `keepGoing` says to stop, or nothing more can
/// be done within `bytes` of memory.
void prove(const ProblemAnalysis& analysis, Incumbent& incumbent, const KeepGoing& keepGoing,
           std::size_t bytes);

} // namespace rw::automatic
