#pragma once

#include "core/process/setups/clamping_search.h"

namespace rw {

/// The setups that an order of clampings calls for, and the freedom that is left to the solver.
struct SetupProposal {
    struct Entry {
        /// Without its name, which is in `name`.
        Setup setup;
        Message name;
        const Holding* holding = nullptr;
    };
    std::vector<Entry> setups;
    /// By operation: its candidates among `setups`.
    std::vector<std::vector<int>> candidates;
    std::vector<OperationGroup> groups;
    Findings findings;
    /// How each tolerance is met.
    std::vector<Message> notes;
};

/// `edges` holds every edge that the project will have.
SetupProposal proposeSetups(const ClampingWork& work, const ClampingOrder& order, const ToleranceJudge& judge,
                            const Reachability& edges);

} // namespace rw
