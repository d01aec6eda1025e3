#pragma once

#include "core/solve/constraints/constraints.h"

#include <algorithm>
#include <bit>

namespace rw {

/// What may follow a partial route: the states of Held and Karp (1962), under the problem's constraints.
/// Its members are some or all of the operations, with whole alternatives only.
class StateSpace {
public:
    StateSpace(const Problem& problem, std::vector<int> operations, Constraints constraints);
    /// `order` is the problem's closure, or a transitive order that holds it.
    StateSpace(const Problem& problem, const BitMatrix& order, const std::vector<int>& operations)
        : StateSpace(problem, operations, constraintsOf(problem, order, operations)) {}

    int size() const { return static_cast<int>(operations_.size()); }
    /// The length of a set.
    int words() const { return static_cast<int>(all_.size()); }
    const std::vector<int>& operations() const { return operations_; }

    /// Calls `visit` with each member that may come next, once `next` holds what is closed after it.
    template <class Visit>
    void forEachSuccessor(const SetWord* closed, SetWord* next, Visit&& visit) const {
        for (int word = 0; word < words(); ++word) {
            for (SetWord open = all_[word] & ~closed[word]; open != 0; open &= open - 1) {
                if (const int member = word * 64 + std::countr_zero(open); perform(closed, member, next)) {
                    visit(member);
                }
            }
        }
    }

    /// Whether the next two can be false.
    bool restrictsSteps() const { return !restricting_.empty(); }
    bool allowsStep(const RouteState& state, const Option& next) const {
        return !restrictsSteps() || std::ranges::all_of(restricting_, [&](const Constraint* one) {
            return one->allowsStep(state, next);
        });
    }
    /// Whether every way on from `other` is open to `one`, whatever it costs. Both have the same closed set.
    bool dominates(const RouteState& one, const RouteState& other) const {
        return !restrictsSteps() || std::ranges::all_of(restricting_, [&](const Constraint* each) {
            return each->dominates(one, other);
        });
    }

private:
    bool perform(const SetWord* closed, int member, SetWord* next) const {
        for (const auto& constraint : constraints_) {
            if (!constraint->allowsOperation(closed, member)) {
                return false;
            }
        }
        for (int word = 0; word < words(); ++word) {
            next[word] = closed[word] | (word == member / 64 ? SetWord{1} << (member % 64) : 0);
        }
        return !hasChains_ || ruleOut(closed, member, next);
    }
    bool ruleOut(const SetWord* closed, int member, SetWord* next) const;

    std::vector<int> operations_;
    std::vector<SetWord> all_;
    bool hasChains_ = false;
    Constraints constraints_;
    std::vector<const Constraint*> restricting_;
};

/// The operations that some route can hold.
std::vector<int> performableOperations(const Problem& problem);

} // namespace rw
