#pragma once

#include "core/process/setups/clamping_work.h"

namespace rw {

/// An order of clampings that does the work. It shows that a route exists in the proposed setups.
struct ClampingOrder {
    struct Entry {
        const Station* station = nullptr;
        Locating locating;
    };
    std::vector<Entry> clampings;
    /// By task: 2k + 1 in clamping k, 2k before it, and `none` if no order was found that does it.
    std::vector<int> ranks;

    int clampingOf(int task) const {
        return ranks[task] != none && ranks[task] % 2 == 1 ? ranks[task] / 2 : none;
    }
};

/// A beam search for few clampings that meet the tolerances. It proves nothing, and is repeatable.
ClampingOrder searchClampings(const ClampingWork& work, const ToleranceJudge& judge);

/// By operation: the rank of its task, or `none` if it is not in the lead. Work that is not done comes last.
std::vector<int> ranksOf(const ClampingWork& work, const ClampingOrder& order);
/// The cuts of `order`, which must outlive it.
CutHistory historyOf(const ClampingWork& work, const ClampingOrder& order);
/// The locators and the stops of a holding, if it were clamping number `clamping` of the order.
Locating locatingIn(const Holding& holding, int clamping, const ClampingWork& work,
                    const ClampingOrder& order);

} // namespace rw
