#pragma once

#include "core/solve/problem.h"

namespace rw {

/// Where each operation can be done. Tools and prices have no part in whether a route exists.
struct ClampingTable {
    struct Entry {
        int machine = none;
        int setup = none;
    };

    explicit ClampingTable(const Problem& problem);

    /// By Option::clamping.
    std::vector<Entry> clampings;
    /// By operation: its clampings, and its setups, of which `none` may be one.
    std::vector<std::vector<int>> clampingsOf;
    std::vector<std::vector<int>> setupsOf;
    /// By setup: the operations that can use it.
    std::vector<std::vector<int>> usersOf;
};

} // namespace rw
