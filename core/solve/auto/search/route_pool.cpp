#include "core/solve/auto/search/route_pool.h"

#include <algorithm>

namespace rw::automatic {
namespace {

/// Two routes are alike if at most this share of their steps differ.
constexpr double alikeShare = 0.12;
/// After so many routes for each place with no new best, the pool starts afresh, larger by this factor.
constexpr int patience = 10;
constexpr double growth = 1.3;

} // namespace

RoutePool::Member RoutePool::describe(Route route) const {
    Member member{{}, problem_.value(route), std::vector<int>(problem_.operationCount(), none)};
    int machine = none;
    int cameFrom = none;
    for (const int index : route) {
        const Option& option = problem_.option(index);
        if (option.machine != machine) {
            cameFrom = std::exchange(machine, option.machine);
        }
        member.traits[option.operation] =
            static_cast<int>(Random::mix((std::uint64_t(option.clamping) << 32) + cameFrom) >> 33);
    }
    member.route = std::move(route);
    return member;
}

void RoutePool::add(Route route) {
    Member newcomer = describe(std::move(route));
    const std::scoped_lock lock(mutex_);
    ++founded_;
    const auto byValue = [](const Member& member) { return member.value; };
    const bool record =
        members_.empty() || newcomer.value < std::ranges::min_element(members_, {}, byValue)->value;
    stale_ = record ? 0 : stale_ + 1;

    const auto alike = [&](const Member& member) {
        int differences = 0;
        for (std::size_t operation = 0; operation < member.traits.size(); ++operation) {
            differences += member.traits[operation] != newcomer.traits[operation];
        }
        return differences <= alikeShare * static_cast<double>(member.route.size()) ||
               member.value == newcomer.value;
    };
    if (std::ranges::none_of(
            members_, [&](const Member& member) { return member.value < newcomer.value && alike(member); })) {
        std::erase_if(members_, alike);
        members_.push_back(std::move(newcomer));
        if (std::ssize(members_) > capacity_) {
            members_.erase(std::ranges::max_element(members_, {}, byValue));
        }
    }
    if (stale_ > patience * capacity_) {
        members_.clear();
        founded_ = stale_ = 0;
        capacity_ = std::min(capacity_ * growth, 100.0);
        effort_ *= growth;
    }
}

std::optional<Route> RoutePool::breed(Random& random) {
    const std::scoped_lock lock(mutex_);
    // A pool that has stopped improving may have missed a whole region, which only a new route can find.
    if (members_.empty() || founded_ < capacity_ || (stale_ > 2 * capacity_ && random.chance(0.25))) {
        return std::nullopt;
    }
    const auto draw = [&]() -> const Route& {
        const Member& one = random.pick(members_);
        const Member& other = random.pick(members_);
        return (one.value < other.value ? one : other).route;
    };
    const Route& mother = draw();
    return cross(mother, draw(), random);
}

bool RoutePool::empty() const {
    const std::scoped_lock lock(mutex_);
    return members_.empty();
}

double RoutePool::effort() const {
    const std::scoped_lock lock(mutex_);
    return effort_;
}

// Takes the next step not yet taken from the mother, then for a while from the father, then from the
// mother again. Each step thus follows all that precede it. The chains are the mother's.
Route RoutePool::cross(const Route& mother, const Route& father, Random& random) const {
    const int length = static_cast<int>(mother.size());
    std::vector<bool> wanted(problem_.operationCount());
    for (const int option : mother) {
        wanted[problem_.option(option).operation] = true;
    }
    const auto cut = [&](const Route& parent) {
        int at = random.below(static_cast<int>(parent.size()) + 1);
        while (at > 0 && at < std::ssize(parent) &&
               problem_.option(parent[at - 1]).machine == problem_.option(parent[at]).machine) {
            ++at;
        }
        return at;
    };
    Route child;
    const auto inherit = [&](const Route& parent, int count) {
        for (int position = 0; position < count; ++position) {
            if (const int operation = problem_.option(parent[position]).operation; wanted[operation]) {
                wanted[operation] = false;
                child.push_back(parent[position]);
            }
        }
    };
    inherit(mother, std::min(cut(mother), cut(mother)));
    inherit(father, std::max(cut(father), cut(father)));
    inherit(mother, length);
    return child;
}

} // namespace rw::automatic
