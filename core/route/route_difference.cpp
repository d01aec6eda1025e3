#include "core/route/route_difference.h"

#include "core/model/message.h"

#include <algorithm>
#include <string_view>
#include <unordered_map>

namespace rw {

int countOtherResources(const Step& a, const Step& b) {
    return (a.machine != b.machine ? 1 : 0) + (a.tool != b.tool ? 1 : 0) + (a.setup != b.setup ? 1 : 0);
}

// The heaviest increasing subsequence of old positions, by a Fenwick tree of prefix maxima.
Alignment align(std::span<const Likeness> steps, int oldLength) {
    using Chain = std::pair<std::int64_t, int>; // What it spares, and its last step.
    std::vector<Chain> tree(oldLength + 1, {0, none});
    const auto bestBelow = [&](int position) {
        Chain best{0, none};
        for (int i = position; i > 0; i -= i & -i) {
            best = std::max(best, tree[i]);
        }
        return best;
    };
    Alignment result{std::vector<bool>(steps.size())};
    std::vector<int> previous(steps.size(), none);
    for (int step = 0; step < std::ssize(steps); ++step) {
        const Likeness& likeness = steps[step];
        result.distance += likeness.distance(false);
        if (likeness.oldPosition == none) {
            continue;
        }
        const auto [spared, last] = bestBelow(likeness.oldPosition);
        previous[step] = last;
        const Chain longer{spared + likeness.distance(false) - likeness.distance(true), step};
        for (int i = likeness.oldPosition + 1; i <= oldLength; i += i & -i) {
            tree[i] = std::max(tree[i], longer);
        }
    }
    const auto [spared, last] = bestBelow(oldLength);
    result.distance -= spared;
    for (int step = last; step != none; step = previous[step]) {
        result.inOrder[step] = true;
    }
    return result;
}

RouteDifference compareRoutes(const Steps& before, const Steps& after) {
    const int oldLength = static_cast<int>(before.size());
    std::unordered_map<std::string_view, int> oldPositions;
    for (int step = 0; step < oldLength; ++step) {
        oldPositions.emplace(before[step].operation, step);
    }
    std::vector<Likeness> likeness(after.size());
    std::vector<int> newPositions(oldLength, none);
    for (int step = 0; step < std::ssize(after); ++step) {
        if (const auto found = oldPositions.find(after[step].operation); found != oldPositions.end()) {
            likeness[step] = {found->second, countOtherResources(before[found->second], after[step])};
            newPositions[found->second] = step;
        }
    }
    const Alignment alignment = align(likeness, oldLength);

    RouteDifference difference{{}, static_cast<int>(alignment.distance / Likeness::movedStep)};
    int old = 0;
    const auto catchUp = [&](int position) {
        for (; old < position; ++old) {
            difference.rows.push_back(
                {newPositions[old] == none ? DifferenceRow::Dropped : DifferenceRow::MovedAway, old,
                 newPositions[old]});
        }
    };
    for (int step = 0; step < std::ssize(after); ++step) {
        const auto [oldPosition, otherResources] = likeness[step];
        if (alignment.inOrder[step]) {
            catchUp(oldPosition);
            difference.rows.push_back(
                {otherResources > 0 ? DifferenceRow::Reassigned : DifferenceRow::Same, old++, step});
        } else {
            difference.rows.push_back(
                {oldPosition == none ? DifferenceRow::Added : DifferenceRow::MovedHere, oldPosition, step});
        }
    }
    catchUp(oldLength);
    return difference;
}

std::string resourcesOf(const Step& step, const std::string& separator) {
    std::vector<std::string> ids{step.machine, step.tool, step.setup};
    std::erase(ids, "");
    return joined(ids, separator);
}

std::string machinePath(const Steps& steps) {
    std::vector<std::string> machines;
    for (const Step& step : steps) {
        if (machines.empty() || machines.back() != step.machine) {
            machines.push_back(step.machine);
        }
    }
    return joined(machines, " → ", 8);
}

} // namespace rw
