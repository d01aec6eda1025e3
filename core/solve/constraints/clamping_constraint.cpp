#include "core/solve/constraints/clamping_constraint.h"

#include <algorithm>
#include <functional>
#include <map>

namespace rw {
namespace {

bool holdsAll(const SetWord* set, const std::vector<int>& members) {
    return std::ranges::all_of(members, [set](int member) { return hasMember(set, member); });
}

bool holdsAny(const SetWord* set, const std::vector<int>& members) {
    return std::ranges::any_of(members, [set](int member) { return hasMember(set, member); });
}

} // namespace

bool ClampingConstraint::Named::has(int member) const {
    return std::ranges::count(required, member) + std::ranges::count(inChains, member) > 0;
}

bool ClampingConstraint::Named::anyPerformed(const SetWord* closed) const {
    return holdsAny(closed, required) || (flag != none && hasMember(closed, flag));
}

bool ClampingConstraint::Named::allClosed(const SetWord* closed) const {
    return holdsAll(closed, required) && holdsAll(closed, inChains);
}

ClampingConstraint::ClampingConstraint(const Problem& problem, std::span<const int> members, bool withChains)
    : problem_(problem), members_(members.begin(), members.end()) {
    const ClampingRules& rules = problem.rules();
    std::map<int, Named> groups;
    std::map<int, Locating> setups;
    for (int member = 0; member < std::ssize(members); ++member) {
        const int operation = members[member];
        const bool required = problem.choiceOf(operation) == none;
        if (!required && !withChains) {
            continue;
        }
        const auto add = [&](Named& named) {
            (required ? named.required : named.inChains).push_back(member);
            namesChains_ = namesChains_ || !required;
        };
        std::ranges::for_each(rules.groupsOf(operation), [&](int group) { add(groups[group]); });
        std::ranges::for_each(rules.opens(operation), [&](int setup) { add(setups[setup].after); });
        std::ranges::for_each(rules.closes(operation), [&](int setup) { add(setups[setup].until); });
    }
    const auto giveFlag = [this](Named& named) {
        named.flag = named.inChains.empty() ? none : static_cast<int>(members_.size()) + flagCount_++;
    };
    for (auto& [group, named] : groups) {
        if (named.required.size() + named.inChains.size() > 1) {
            giveFlag(named);
            groups_.push_back({std::move(named), rules.groups()[group].stay});
        }
    }
    for (auto& [setup, locating] : setups) {
        giveFlag(locating.until);
        locating_.resize(setup + 1, none);
        locating_[setup] = static_cast<int>(setups_.size());
        setups_.push_back(std::move(locating));
    }
}

const ClampingConstraint::Locating* ClampingConstraint::locatingOf(int setup) const {
    return setup == none || setup >= std::ssize(locating_) || locating_[setup] == none
               ? nullptr
               : &setups_[locating_[setup]];
}

// False if a route with the member next cannot do without the open ones. Its rivals it closes by itself.
bool ClampingConstraint::addOpen(const Named& named, const SetWord* closed, int member,
                                 MemberSet& set) const {
    const int operation = members_[member];
    for (const int other : named.inChains) {
        if (hasMember(closed, other)) {
            continue;
        }
        if (problem_.choiceOf(members_[other]) != problem_.choiceOf(operation)) {
            setMember(set.data(), other, true);
        } else if (problem_.chainOf(members_[other]) == problem_.chainOf(operation)) {
            return false;
        }
    }
    return holdsAll(closed, named.required);
}

// A new clamping ends the unfinished groups, and goes without what its setup still waits for.
std::vector<MemberSet> ClampingConstraint::toDoWithout(const SetWord* closed, int member) const {
    std::vector<MemberSet> sets;
    if (!namesChains_) {
        return sets;
    }
    const int operation = members_[member];
    MemberSet ended((members_.size() + 63) / 64);
    for (const Stay stay : {Stay::Clamping, Stay::Visit}) {
        for (const Group& group : groups_) {
            if (group.stay == stay && group.unfinished(closed) &&
                !addOpen(group.members, closed, member, ended)) {
                return sets;
            }
        }
        for (int index = problem_.firstOption(operation); index < problem_.endOption(operation); ++index) {
            if (index > problem_.firstOption(operation) &&
                problem_.option(index - 1).setup == problem_.option(index).setup) {
                continue;
            }
            MemberSet set = ended;
            const Locating* locating = locatingOf(problem_.option(index).setup);
            if ((!locating || addOpen(locating->after, closed, member, set)) &&
                std::ranges::any_of(set, std::identity()) && std::ranges::count(sets, set) == 0) {
                sets.push_back(std::move(set));
            }
        }
    }
    return sets;
}

void ClampingConstraint::updateFlags(int member, SetWord* next) const {
    const auto update = [&](const Named& named, bool matters) {
        if (named.flag != none) {
            setMember(next, named.flag,
                      matters && !holdsAny(next, named.required) &&
                          (hasMember(next, named.flag) || named.has(member)));
        }
    };
    for (const Group& group : groups_) {
        update(group.members, !group.members.allClosed(next));
    }
    int open = 0;
    while (open < std::ssize(members_) && hasMember(next, open)) {
        ++open;
    }
    for (const Locating& setup : setups_) {
        update(setup.until, open < std::ssize(members_));
    }
}

void ClampingConstraint::restrictStep(const SetWord* closed, int member, const SetWord* next,
                                      std::span<Stay> stays) const {
    Stay forGroups = Stay::Free;
    for (const Group& group : groups_) {
        if (group.stay > forGroups && group.members.anyPerformed(closed) &&
            (!group.members.allClosed(next) || group.members.has(member))) {
            forGroups = group.stay;
        }
    }
    const int first = problem_.firstOption(members_[member]);
    int setup = none;
    Stay stay = forGroups;
    for (int offset = 0; offset < std::ssize(stays); ++offset) {
        if (const int own = problem_.option(first + offset).setup; own != setup) {
            setup = own;
            const Locating* locating = locatingOf(setup);
            stay = !locating                                                         ? forGroups
                   : !locating->after.allClosed(next) || locating->after.has(member) ? Stay::Never
                   : locating->until.anyPerformed(closed)                            ? Stay::Clamping
                                                                                     : forGroups;
        }
        stays[offset] = std::max(stays[offset], stay);
    }
}

Stay ClampingConstraint::stayAfter(const SetWord* closed, const Option& last) const {
    const Locating* locating = locatingOf(last.setup);
    Stay stay = locating && locating->until.anyPerformed(closed) ? Stay::Clamping : Stay::Free;
    for (const Group& group : groups_) {
        stay = group.stay > stay && group.unfinished(closed) ? group.stay : stay;
    }
    return stay;
}

bool ClampingConstraint::mayComeEarly(const SetWord* closed, int member) const {
    const auto changesNothing = [&](const Named& named) {
        return !named.has(member) || named.anyPerformed(closed);
    };
    const ClampingRules& rules = problem_.rules();
    return (rules.groupsOf(members_[member]).empty() ||
            std::ranges::all_of(groups_, changesNothing, &Group::members)) &&
           (rules.closes(members_[member]).empty() ||
            std::ranges::all_of(setups_, changesNothing, &Locating::until));
}

void ClampingConstraint::findViolations(std::span<const Option> steps, Violations& found) const {
    std::vector<int> order(steps.size());
    std::ranges::transform(steps, order.begin(), &Option::operation);
    const OrderStays stays(problem_.rules(), problem_.operationCount(), order);
    for (int position = 0; position < std::ssize(steps); ++position) {
        const Option& step = steps[position];
        if (!keeps(stays.at(position, step.setup), position > 0 ? &steps[position - 1] : nullptr, step)) {
            found.push_back({"clampings", step.operation});
        }
    }
}

} // namespace rw
