#pragma once

#include "core/route/route_difference.h"
#include "core/solve/problem.h"

namespace rw {

/// Measures how far the routes of a problem are from an old route, which need not be one of them.
class RouteDistance {
public:
    RouteDistance(const Problem& problem, const Steps& old);

    int oldLength() const { return oldLength_; }
    /// Of an operation, or `none`.
    int oldPosition(int operation) const { return oldPositions_[operation]; }
    const Likeness& likeness(int option) const { return likeness_[option]; }
    /// Whether the operation is new, or cannot keep its machine, tool and setup.
    bool mustMove(int operation) const { return mustMove_[operation]; }

    std::int64_t distance(const Route& route) const;

private:
    int oldLength_;
    std::vector<int> oldPositions_;
    std::vector<Likeness> likeness_;
    std::vector<bool> mustMove_;
};

} // namespace rw
