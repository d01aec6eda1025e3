#pragma once

#include "core/solve/feasibility/order_finder.h"

namespace rw {

struct OrderSearch {
    Existence existence = Existence::Unknown;
    /// If a route exists: the order of one. If not: a few required operations that have no route by
    /// themselves or with `choices`, if it came upon such.
    std::vector<int> operations;
    std::vector<Choice> choices;
};

/// Whether some route holds the `required` operations and one chain of each choice. It goes on until it
/// knows, or until `keepGoing` says to stop.
OrderSearch searchOrder(const Requirements& requirements, const std::vector<int>& required,
                        const std::vector<Choice>& choices, const KeepGoing& keepGoing);

} // namespace rw
