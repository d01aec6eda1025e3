#pragma once

#include "core/solve/no_route.h"
#include "core/solve/space/keep_going.h"

namespace rw {

/// For a valid project that is proven to have no route. If `keepGoing` says to stop, the rules still
/// conflict, but they may be more than is needed.
Conflict findConflict(const Project& project, const KeepGoing& keepGoing);

} // namespace rw
