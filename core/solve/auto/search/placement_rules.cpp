#include "core/solve/auto/search/placement_rules.h"

#include <algorithm>

namespace rw::automatic {

PlacementRules::PlacementRules(const Problem& problem, const LinkedRoute& route)
    : rules_(problem.rules()), route_(route), groups_(rules_.groups().size()),
      setups_(rules_.setups().size()), covering_(problem.operationCount() + 2) {}

void PlacementRules::linked(int operation) {
    covering_[operation] = covering_[route_[operation].previous];
    const auto widen = [&](Span& span) {
        const Span old = span;
        span.first = old.first == none || before(operation, old.first) ? operation : old.first;
        span.last = old.last == none || before(old.last, operation) ? operation : old.last;
        return old;
    };
    for (const int group : rules_.groupsOf(operation)) {
        if (const Span old = widen(groups_[group]); old.first != none) {
            cover(groups_[group].first, old.first, rules_.groups()[group].stay, 1);
            cover(old.last, groups_[group].last, rules_.groups()[group].stay, 1);
        }
    }
    if (const int setup = route_[operation].setup; setup != none) {
        widen(setups_[setup]);
    }
}

void PlacementRules::unlinking(int operation) {
    const auto shrink = [&](Span& span, const auto& belongs) {
        if (span.first == span.last) {
            span = {};
        } else if (span.first == operation) {
            while (!belongs(span.first = route_[span.first].next)) {
            }
        } else if (span.last == operation) {
            while (!belongs(span.last = route_[span.last].previous)) {
            }
        }
    };
    for (const int group : rules_.groupsOf(operation)) {
        const Span old = groups_[group];
        shrink(groups_[group], [&](int node) { return inGroup(node, group); });
        if (groups_[group].first != none) {
            cover(old.first, groups_[group].first, rules_.groups()[group].stay, -1);
            cover(groups_[group].last, old.last, rules_.groups()[group].stay, -1);
        }
    }
    if (const int setup = route_[operation].setup; setup != none) {
        shrink(setups_[setup], [&](int node) { return route_[node].setup == setup; });
    }
}

bool PlacementRules::inGroup(int node, int group) const {
    return std::ranges::count(rules_.groupsOf(node), group) > 0;
}

void PlacementRules::cover(int from, int to, Stay stay, int change) {
    for (int node = from; node != to; node = route_[node].next) {
        covering_[node][static_cast<int>(stay)] += change;
    }
}

// Whether the option, in the gap after `node`, would be in one stretch with the target.
bool PlacementRules::reaches(int node, int target, const Option& option, Stay stay) const {
    const bool forward = before(node, target);
    int step = forward ? route_[node].next : node;
    while (step != target && shares(step, option, stay)) {
        step = forward ? route_[step].next : route_[step].previous;
    }
    return shares(step, option, stay);
}

PlacementRules::Span PlacementRules::stretchAround(int step, Stay stay) const {
    Span span{step, step};
    while (keeps(stay, &route_[route_[span.first].previous], route_[step])) {
        span.first = route_[span.first].previous;
    }
    while (keeps(stay, &route_[route_[span.last].next], route_[step])) {
        span.last = route_[span.last].next;
    }
    return span;
}

// The tail, if no step closes the setup.
int PlacementRules::firstClosing(int setup) const {
    int first = route_.tail();
    if (setup != none) {
        for (const int closing : rules_.setups()[setup].until) {
            first = route_.holds(closing) && before(closing, first) ? closing : first;
        }
    }
    return first;
}

int PlacementRules::blocker(int node, const Option& option) const {
    for (const Stay stay : {Stay::Visit, Stay::Clamping}) {
        if (covering_[node][static_cast<int>(stay)] > 0 && !shares(node, option, stay)) {
            return route_[node].next;
        }
    }
    for (const int group : rules_.groupsOf(option.operation)) {
        const Span span = groups_[group];
        const int nearest = span.first == none || before(node, span.first) ? span.first : span.last;
        if (nearest != none && !reaches(node, nearest, option, rules_.groups()[group].stay)) {
            return nearest;
        }
    }
    for (const int setup : rules_.opens(option.operation)) {
        if (const int first = setups_[setup].first; first != none && !before(node, first)) {
            return first;
        }
    }
    for (const int setup : rules_.closes(option.operation)) {
        if (const int last = setups_[setup].last;
            last != none && before(node, last) && !reaches(node, last, option, Stay::Clamping)) {
            return last;
        }
    }
    return setupBlocker(node, option);
}

// For the clamping that the option begins, and for the rest of one that it cuts in two.
int PlacementRules::setupBlocker(int node, const Option& option) const {
    if (option.setup != none) {
        for (const int awaited : rules_.setups()[option.setup].after) {
            if (awaited == option.operation || (route_.holds(awaited) && before(node, awaited))) {
                return awaited;
            }
        }
    }
    if (shares(node, option, Stay::Clamping)) {
        return none;
    }
    if (const int closing = firstClosing(option.setup); !before(node, closing)) {
        return closing;
    }
    const int next = route_[node].next;
    const bool cuts = keeps(Stay::Clamping, &route_[node], route_[next]);
    return cuts && !before(node, firstClosing(route_[next].setup)) ? next : none;
}

LinkedRoute::Window PlacementRules::narrowed(int operation, LinkedRoute::Window window) const {
    const auto comeAfter = [&](int node) { window.after = before(window.after, node) ? node : window.after; };
    const auto comeBefore = [&](int node) {
        window.before = before(node, window.before) ? node : window.before;
    };
    for (const int group : rules_.groupsOf(operation)) {
        if (groups_[group].first != none) {
            const Span stretch = stretchAround(groups_[group].first, rules_.groups()[group].stay);
            comeAfter(route_[stretch.first].previous);
            comeBefore(route_[stretch.last].next);
        }
    }
    for (const int setup : rules_.opens(operation)) {
        if (setups_[setup].first != none) {
            comeBefore(setups_[setup].first);
        }
    }
    for (const int setup : rules_.closes(operation)) {
        if (setups_[setup].last != none) {
            comeAfter(route_[stretchAround(setups_[setup].last, Stay::Clamping).first].previous);
        }
    }
    return window;
}

} // namespace rw::automatic
