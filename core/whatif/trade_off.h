#pragma once

#include "core/whatif/answer.h"

namespace rw {

/// Routes by rising cost and falling time; none of them is matched in both by another.
struct TradeOff {
    std::vector<Answer> routes;
    /// Whether it is proven that every feasible route is matched in both cost and time by one of these.
    bool exact = false;
};

/// The front of cost against time: exact where the state graph is small and the budget lasts,
/// and otherwise at most 100 routes from weighted searches. Throws InputError for an invalid project.
TradeOff tradeOff(std::shared_ptr<const Project> project, const Steps& start, const Budget& budget);

/// One sentence: the front is complete, or approximate.
Message verdict(const TradeOff& front);

} // namespace rw
