#include "core/solve/auto/search/inserter.h"

#include "core/solve/auto/search/placement_rules.h"
#include "core/solve/price_tolerance.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

namespace rw::automatic {

Inserter::Inserter(const ProblemAnalysis& analysis, LinkedRoute& route, Random& random)
    : analysis_(analysis), problem_(analysis.problem()), route_(route), random_(random) {}

bool Inserter::insert(int operation, int avoided) {
    const auto groups = analysis_.groups(operation);
    return insertBest(operation, groups, groups.size() > 1 ? avoided : none);
}

bool Inserter::insertOneOf(int first, int end) {
    const Option& option = problem_.option(first);
    const OptionGroup group{option.machine, first, end, 0, 0};
    return insertBest(option.operation, {&group, 1}, none);
}

bool Inserter::insertBest(int operation, std::span<const OptionGroup> groups, int avoided) {
    window_ = route_.window(operation);
    best_ = {};
    if (route_.rules()) {
        tryUnderRules(operation, groups, avoided);
    } else {
        tryAllJoining(groups, avoided);
        tryOpening(groups, avoided);
    }
    if (best_.option == none) {
        return false;
    }
    [[maybe_unused]] const double before = route_.value();
    route_.insertAfter(best_.after, best_.option);
    assert(std::abs(route_.value() - before - best_.price) <= 1e-6 * (1 + before + route_.value()));
    return true;
}

void Inserter::tryUnderRules(int operation, std::span<const OptionGroup> groups, int avoided) {
    const LinkedRoute::Window own = route_.rules()->narrowed(operation, window_);
    if (route_.isEmpty(own)) {
        return;
    }
    // Other steps of a clamping may stand between those of a group, so the group's window is only a guess.
    if (!problem_.rules().groupsOf(operation).empty() && random_.chance(0.8)) {
        window_ = windowOfItsGroups(operation, own);
    } else {
        window_ = own;
    }
    tryAllJoining(groups, avoided);
    tryEachOpening(groups, avoided, Stay::Visit);
    if (best_.option == none) {
        window_ = own;
        tryEachOpening(groups, none, Stay::Never);
    }
}

// Where those operations of its groups that are not in the route could go as well.
LinkedRoute::Window Inserter::windowOfItsGroups(int operation, LinkedRoute::Window window) {
    const ClampingRules& rules = problem_.rules();
    for (const int group : rules.groupsOf(operation)) {
        for (const int other : rules.groups()[group].operations) {
            if (other == operation || route_.holds(other) || problem_.choiceOf(other) != none) {
                continue;
            }
            const LinkedRoute::Window its = route_.rules()->narrowed(other, route_.window(other));
            const LinkedRoute::Window shared{
                route_[its.after].label > route_[window.after].label ? its.after : window.after,
                route_[its.before].label < route_[window.before].label ? its.before : window.before};
            window = route_.isEmpty(shared) ? window : shared;
        }
    }
    return window;
}

void Inserter::tryAllJoining(std::span<const OptionGroup> groups, int avoided) {
    for (const OptionGroup& group : groups) {
        if (group.leastUse >= best_.price) {
            break;
        }
        if (group.machine != avoided) {
            tryJoining(group);
        }
    }
}

// The rules tell gaps apart that cost the same, so it goes round the window from a random one. It passes over
// the gaps between steps that keep `within`.
void Inserter::tryEachOpening(std::span<const OptionGroup> groups, int avoided, Stay within) {
    int start = none;
    for (const OptionGroup& group : groups) {
        const double least =
            problem_.hasPairCosts() ? 0 : group.leastAlone + problem_.move(group.machine, group.machine);
        const auto worthTrying = [&] { return within == Stay::Never || cheaper(least, best_.price); };
        if (group.machine == avoided || !worthTrying()) {
            continue;
        }
        start = start == none ? drawBoundary() : start;
        int node = start;
        do {
            const int next = route_[node].next;
            if (node == start || !keeps(within, &route_[node], route_[next])) {
                tryGap(node, group);
            }
            node = next == window_.before ? window_.after : next;
        } while (node != start && worthTrying());
    }
}

// Gaps beside a step on the same machine.
void Inserter::tryJoining(const OptionGroup& group) {
    constexpr int mostTried = 192;
    const std::vector<int>& steps = route_.stepsOn(group.machine);
    const int count = static_cast<int>(steps.size());
    int slot = random_.below(count);
    for (int left = std::min(count, mostTried); left > 0 && best_.price > group.leastUse; --left) {
        const int step = steps[slot];
        slot = slot + 1 == count ? 0 : slot + 1;
        const LinkedRoute::Node& node = route_[step];
        if (route_.inside(window_, step)) {
            // Between equal steps is never better than behind the last of them.
            const StepChanges changes = changesBetween(node, route_[node.next]);
            if (changes.setup || changes.tool || node.next == window_.before) {
                tryGap(step, group);
            }
        }
        if (route_[node.previous].machine != group.machine && route_.inside(window_, node.previous)) {
            tryGap(node.previous, group);
        }
    }
}

// Gaps where the operation would be a visit of its own.
void Inserter::tryOpening(std::span<const OptionGroup> groups, int avoided) {
    int boundary = none;
    for (const OptionGroup& group : groups) {
        if (group.machine == avoided) {
            continue;
        }
        if (!problem_.hasPairCosts()) {
            if (group.leastAlone + problem_.move(group.machine, group.machine) < best_.price) {
                boundary = boundary == none ? drawBoundary() : boundary;
                tryGap(boundary, group);
            }
            continue;
        }
        if (analysis_.metric() && group.leastAlone >= best_.price) {
            continue;
        }
        for (int node = window_.after; node != window_.before; node = route_[node].next) {
            if (route_[node].machine != route_[route_[node].next].machine || node == window_.after) {
                tryGap(node, group);
            }
        }
    }
}

// Without pair costs all gaps between two visits cost the same, so any one of them will do.
int Inserter::drawBoundary() {
    constexpr int longestWalk = 16;
    int node = window_.after;
    if (std::ssize(route_.steps()) > longestWalk) {
        const int drawn = random_.pick(route_.steps());
        node = route_.inside(window_, drawn) ? drawn : node;
    }
    int chosen = random_.chance(0.5) ? window_.after : route_[window_.before].previous;
    int found = 0;
    for (int walked = 0; walked < longestWalk && node != window_.before; ++walked) {
        const int next = route_[node].next;
        if (route_[node].machine != route_[next].machine && random_.below(++found) == 0) {
            chosen = node;
        }
        node = next;
    }
    return chosen;
}

template <class PriceOf>
void Inserter::tryAllowed(int after, const OptionGroup& group, const PriceOf& priceOf) {
    const int count = group.end - group.first;
    int asked = none;
    bool allowed = true;
    for (int tried = 0, index = group.first + random_.below(count); tried < count; ++tried) {
        if (const double price = priceOf(index); price < best_.price) {
            const Option& option = problem_.option(index);
            if (route_.rules() && std::exchange(asked, option.clamping) != option.clamping) {
                allowed = route_.rules()->blocker(after, option) == none;
            }
            best_ = allowed ? Place{price, after, index} : best_;
        }
        index = index + 1 == group.end ? group.first : index + 1;
    }
}

void Inserter::tryGap(int after, const OptionGroup& group) {
    const int count = group.end - group.first;
    work_ += count;
    if (after == route_.head()) {
        tryFirst(group);
        return;
    }
    const LinkedRoute::Node& left = route_[after];
    const LinkedRoute::Node& right = route_[left.next];
    double base = right.changes - right.link;
    if (left.machine != group.machine) {
        base += problem_.move(left.machine, group.machine);
    }
    if (right.machine != group.machine && right.machine != none) {
        base += problem_.move(group.machine, right.machine);
    }
    // `base` has both changes of the right step. One that it saves costs the same as the option's own.
    const auto priceOf = [&](int index) {
        const Option& option = problem_.option(index);
        // With the group's machine in place of its own, machines are compared once and not for each option.
        const Option placed{.machine = group.machine, .tool = option.tool, .setup = option.setup};
        const StepChanges in = changesBetween(left, placed);
        const StepChanges out = changesBetween(placed, right);
        return option.use + (in.setup + out.setup - 1) * option.setupChange +
               (in.tool + out.tool - 1) * option.toolChange;
    };
    double least = priceOf(group.first);
    for (int index = group.first + 1; index < group.end; ++index) {
        least = std::min(least, priceOf(index));
    }
    if (base + least >= best_.price) {
        return;
    }
    if (route_.rules()) {
        tryAllowed(after, group, [&](int index) { return base + priceOf(index); });
        return;
    }
    int index = group.first + random_.below(count);
    while (priceOf(index) != least) {
        index = index + 1 == group.end ? group.first : index + 1;
    }
    best_ = {base + least, after, index};
}

void Inserter::tryFirst(const OptionGroup& group) {
    const int next = route_[route_.head()].next;
    tryAllowed(route_.head(), group, [&](int index) {
        const Option& option = problem_.option(index);
        return option.use + problem_.start(option) + route_.linkBefore(option, next) - route_[next].link;
    });
}

} // namespace rw::automatic
