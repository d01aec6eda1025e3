#include "core/solve/auto/move_split.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rw::automatic {
namespace {

// Only machines with a single operation are looked into: with more, nearly any move can be made.
bool mayMove(const Problem& problem, const std::vector<int>& from, const std::vector<int>& to) {
    if (from.size() > 1 || to.size() > 1) {
        return true;
    }
    const auto mustLieBetween = [&](int other) {
        return problem.choiceOf(other) == none && problem.performable(other) &&
               problem.precedes(other, to[0]);
    };
    return from[0] != to[0] && !problem.precedes(to[0], from[0]) &&
           !(problem.precedes(from[0], to[0]) &&
             std::ranges::any_of(problem.graph().successors(from[0]), mustLieBetween));
}

} // namespace

MoveSplit splitMoves(const Problem& problem, const std::vector<int>& machines,
                     const std::vector<std::vector<int>>& ableOn) {
    constexpr std::size_t mostPaired = 1000;
    MoveSplit split{std::vector<double>(problem.machineCount()), std::vector<double>(problem.machineCount())};
    if (!problem.hasPairCosts()) {
        for (const int machine : machines) {
            split.entries[machine] = problem.move(machine, machine);
        }
        return split;
    }
    if (machines.size() > mostPaired) {
        return split;
    }
    const auto leastOver = [&](int machine, bool leaving) {
        double least = std::numeric_limits<double>::infinity();
        for (const int other : machines) {
            const int from = leaving ? machine : other;
            const int to = leaving ? other : machine;
            const double price = problem.move(from, to) - (leaving ? split.entries[to] : 0);
            if (other != machine && price < least && mayMove(problem, ableOn[from], ableOn[to])) {
                least = price;
            }
        }
        return std::isinf(least) ? 0 : least;
    };
    for (const int machine : machines) {
        split.entries[machine] = leastOver(machine, false);
    }
    for (const int machine : machines) {
        split.exits[machine] = leastOver(machine, true);
    }
    return split;
}

} // namespace rw::automatic
