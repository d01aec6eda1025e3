#include "core/solve/space/state_space.h"

namespace rw {

StateSpace::StateSpace(const Problem& problem, std::vector<int> operations, Constraints constraints)
    : operations_(std::move(operations)), constraints_(std::move(constraints)) {
    int bits = size();
    for (const auto& constraint : constraints_) {
        if (constraint->restrictsSteps()) {
            restricting_.push_back(constraint.get());
            bits += constraint->flagCount();
        }
    }
    all_.resize((bits + 63) / 64);
    for (int member = 0; member < size(); ++member) {
        setMember(all_.data(), member, true);
        hasChains_ = hasChains_ || problem.choiceOf(operations_[member]) != none;
    }
}

bool StateSpace::drawConsequences(const SetWord* closed, int member, SetWord* next) const {
    if (!std::ranges::all_of(constraints_,
                             [&](const auto& one) { return one->ruleOut(closed, member, next); })) {
        return false;
    }
    for (const Constraint* one : restricting_) {
        one->updateFlags(member, next);
    }
    return true;
}

void StateSpace::forEachWayWithout(const SetWord* closed, int member, SetWord* next,
                                   const std::function<void()>& visit) const {
    for (const Constraint* one : restricting_) {
        for (const MemberSet& set : one->toDoWithout(closed, member)) {
            close(closed, member, next);
            std::transform(set.begin(), set.end(), next, next, std::bit_or());
            if (drawConsequences(closed, member, next)) {
                visit();
            }
        }
    }
}

void StateSpace::restrictStep(const SetWord* closed, int member, const SetWord* next,
                              std::span<Stay> stays) const {
    for (const Constraint* one : restricting_) {
        one->restrictStep(closed, member, next, stays);
    }
}

Stay StateSpace::stayAfter(const SetWord* closed, const Option& last) const {
    Stay stay = Stay::Free;
    for (const Constraint* one : restricting_) {
        stay = std::max(stay, one->stayAfter(closed, last));
    }
    return stay;
}

bool StateSpace::mayComeEarly(const SetWord* closed, int member) const {
    return std::ranges::all_of(restricting_,
                               [&](const Constraint* one) { return one->mayComeEarly(closed, member); });
}

std::vector<int> performableOperations(const Problem& problem) {
    std::vector<int> operations;
    for (int operation = 0; operation < problem.operationCount(); ++operation) {
        if (problem.performable(operation)) {
            operations.push_back(operation);
        }
    }
    return operations;
}

} // namespace rw
