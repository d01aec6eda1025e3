#pragma once

#include "core/process/setups/clamping_search.h"

namespace rw {

/// What holds the solver to the way in which an order of clampings meets the tolerances.
struct ClampingGroups {
    std::vector<OperationGroup> groups;
    /// By operation: it relies on the locating surfaces of its setup, and so is offered no other.
    std::vector<bool> keptToSetup;
};

/// Also keeps together each hole's operations, and each close bore and its face where the order does.
ClampingGroups groupsOf(const ClampingWork& work, const ClampingOrder& order, const ToleranceJudge& judge);

} // namespace rw
