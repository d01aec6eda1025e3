#include "core/solve/constraints/chain_constraint.h"

#include <algorithm>
#include <bit>

namespace rw {

ChainConstraint::ChainConstraint(const Problem& problem, std::span<const int> members)
    : problem_(problem), chain_(static_cast<int>(members.size())), rivals_(chain_) {
    for (int one = 0; one < std::ssize(members); ++one) {
        const int choice = problem.choiceOf(members[one]);
        for (int other = 0; choice != none && other < std::ssize(members); ++other) {
            if (problem.choiceOf(members[other]) == choice) {
                (problem.chainOf(members[one]) == problem.chainOf(members[other]) ? chain_ : rivals_)
                    .set(one, other);
            }
        }
    }
}

bool ChainConstraint::ruleOut(const SetWord* closed, int member, SetWord* next) const {
    const int words = static_cast<int>(chain_.row(member).size());
    for (int word = 0; word < words; ++word) {
        const SetWord own = word == member / 64 ? SetWord{1} << (member % 64) : 0;
        for (SetWord lost = next[word] & ~closed[word] & ~own; lost != 0; lost &= lost - 1) {
            // The rivals of a chain that has begun are closed, so this also refuses to give up such a chain.
            const int missed = word * 64 + std::countr_zero(lost);
            SetWord rivalsLeft = 0;
            for (int each = 0; each < words; ++each) {
                next[each] |= chain_.row(missed)[each];
                rivalsLeft |= rivals_.row(missed)[each] & ~next[each];
            }
            if (rivalsLeft == 0) {
                return false;
            }
        }
    }
    for (const SetWord rivals : rivals_.row(member)) {
        *next++ |= rivals;
    }
    return true;
}

void ChainConstraint::findViolations(std::span<const Option> steps, Violations& found) const {
    std::vector<int> surplus(problem_.operationCount());
    for (const Option& step : steps) {
        ++surplus[step.operation];
    }
    const auto expect = [&](const std::vector<int>& operations) {
        std::ranges::for_each(operations, [&](int operation) { --surplus[operation]; });
    };
    expect(problem_.required());
    for (const Choice& choice : problem_.choices()) {
        const auto begun = std::ranges::find_if(choice.chains, [&](const std::vector<int>& chain) {
            return std::ranges::any_of(chain, [&](int operation) { return surplus[operation] > 0; });
        });
        expect(begun == choice.chains.end() ? choice.chains.front() : *begun);
    }
    for (int operation = 0; operation < problem_.operationCount(); ++operation) {
        if (surplus[operation] != 0) {
            found.push_back({"chains", operation});
        }
    }
}

} // namespace rw
