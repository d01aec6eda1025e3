#pragma once

#include "core/solve/feasibility/order_finder.h"

namespace rw {

/// Turns an order that keeps precedence into a like one in which a route keeps the clamping rules as well.
/// It holds scratch space, so each thread needs its own.
class OrderRepair {
public:
    /// The problem has clamping rules, and `known` is a feasible route of it.
    OrderRepair(const Problem& problem, const Route& known);

    /// An order that has a route stays as it is. In any other, operations wait until the rules let them go
    /// on. If that leads nowhere, a short search follows, and failing that it gives the known order.
    void repair(std::vector<int>& order);

private:
    bool follow(const std::vector<int>& order);
    bool tryNext(int operation);

    ClampingTable table_;
    PartialOrder partial_;
    OrderFinder finder_;
    std::vector<int> known_;
    std::vector<int> followed_;
    /// The clampings in which the last operation can be, and those in which the next one could.
    std::vector<int> held_;
    std::vector<int> next_;
};

} // namespace rw
