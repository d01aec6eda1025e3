#pragma once

#include "core/solve/problem.h"

#include <span>

namespace rw {

/// For a fixed order of operations, the best machines, tools and setups: a shortest path through
/// the layers of options. It holds scratch space, so each thread needs its own.
class ResourceChooser {
public:
    explicit ResourceChooser(const Problem& problem);

    /// The value of the best route in this order. Every operation must have an option. If the clamping rules
    /// allow no route in it, the value is infinite and the route empty.
    double value(std::span<const int> order);
    Route route(std::span<const int> order);

    // The same path for an order that is decided step by step. It knows nothing of the clamping rules, which
    // depend on what is yet to come.

    /// Begins an empty order.
    void restart();
    /// The value of the best route through the order so far and then `operation`, which is not in it.
    double tryNext(int operation);
    /// Adds an operation that has been tried since the last append() or restart().
    void append(int operation);

private:
    double valueUnder(const OrderStays& stays, std::span<const int> order);
    double cheapestMoveTo(int machine) const;
    double reachInClamping(const Option& option) const;
    double reachAfterLast(const Option& option, double moved) const;

    const Problem& problem_;
    int last_ = none;
    /// By option: the least value of a route up to and including it.
    std::vector<double> reach_;
    /// The least of those in the last layer, by what a next step could share with it.
    std::vector<double> byMachine_;
    std::vector<double> byClamping_;
    std::vector<double> byMounting_;
    std::vector<double> byState_;
    double leastReach_ = 0;
    /// Without pair costs: by machine, the price of moving to it from any other.
    std::vector<double> arrival_;
    /// With pair costs: the machines of the last layer.
    std::vector<int> machines_;
};

} // namespace rw
