#pragma once

#include "core/solve/constraints/constraints.h"

#include <algorithm>
#include <bit>
#include <functional>

namespace rw {

/// What may follow a partial route: the states of Held and Karp (1962), under the problem's constraints.
/// Its members are some or all of the operations, with whole alternatives only.
class StateSpace {
public:
    StateSpace(const Problem& problem, std::vector<int> operations, Constraints constraints);
    /// `order` is the problem's closure, or a transitive order that holds it.
    StateSpace(const Problem& problem, const BitMatrix& order, const std::vector<int>& operations,
               Strictness strictness = Strictness::Exact)
        : StateSpace(problem, operations, constraintsOf(problem, order, operations, strictness)) {}

    int size() const { return static_cast<int>(operations_.size()); }
    /// The length of a set, with its flags.
    int words() const { return static_cast<int>(all_.size()); }
    const std::vector<int>& operations() const { return operations_; }
    /// How many members the set holds.
    int count(const SetWord* set) const {
        int members = 0;
        for (const SetWord word : all_) {
            members += std::popcount(word & *set++);
        }
        return members;
    }

    /// Calls `visit` with each member that may come next, once `next` holds what is closed after it. It may
    /// do so several times for one member, which then rules out different chains.
    template <class Visit>
    void forEachSuccessor(const SetWord* closed, SetWord* next, Visit&& visit) const {
        for (int word = 0; word < words(); ++word) {
            for (SetWord open = all_[word] & ~closed[word]; open != 0; open &= open - 1) {
                const int member = word * 64 + std::countr_zero(open);
                if (!allowsOperation(closed, member)) {
                    continue;
                }
                close(closed, member, next);
                if (!hasChains_ || drawConsequences(closed, member, next)) {
                    visit(member);
                }
                if (hasChains_ && restrictsSteps()) {
                    forEachWayWithout(closed, member, next, [&] { visit(member); });
                }
            }
        }
    }

    // These ask every constraint; see Constraint.

    bool restrictsSteps() const { return !restricting_.empty(); }
    /// `stays` are Free at first.
    void restrictStep(const SetWord* closed, int member, const SetWord* next, std::span<Stay> stays) const;
    Stay stayAfter(const SetWord* closed, const Option& last) const;
    bool mayComeEarly(const SetWord* closed, int member) const;

private:
    bool allowsOperation(const SetWord* closed, int member) const {
        for (const auto& constraint : constraints_) {
            if (!constraint->allowsOperation(closed, member)) {
                return false;
            }
        }
        return true;
    }
    void close(const SetWord* closed, int member, SetWord* next) const {
        for (int word = 0; word < words(); ++word) {
            next[word] = closed[word] | (word == member / 64 ? SetWord{1} << (member % 64) : 0);
        }
    }
    bool drawConsequences(const SetWord* closed, int member, SetWord* next) const;
    void forEachWayWithout(const SetWord* closed, int member, SetWord* next,
                           const std::function<void()>& visit) const;

    std::vector<int> operations_;
    std::vector<SetWord> all_;
    bool hasChains_ = false;
    Constraints constraints_;
    std::vector<const Constraint*> restricting_;
};

/// The operations that some route can hold.
std::vector<int> performableOperations(const Problem& problem);

} // namespace rw
