#include "core/solve/constraints/precedence_constraint.h"

namespace rw {

PrecedenceConstraint::PrecedenceConstraint(const Problem& problem, const BitMatrix& order,
                                           std::span<const int> members)
    : problem_(problem), awaited_(static_cast<int>(members.size())), avoidable_(awaited_) {
    for (int early = 0; early < std::ssize(members); ++early) {
        const int choice = problem.choiceOf(members[early]);
        for (int late = 0; late < std::ssize(members); ++late) {
            if (!order(members[early], members[late])) {
                continue;
            }
            if (choice != none && choice != problem.choiceOf(members[late])) {
                avoidable_.set(late, early);
            } else if (choice == none || problem.chainOf(members[early]) == problem.chainOf(members[late])) {
                awaited_.set(late, early);
            }
        }
    }
}

bool PrecedenceConstraint::allowsOperation(const SetWord* closed, int member) const {
    for (const SetWord awaited : awaited_.row(member)) {
        if ((awaited & ~*closed++) != 0) {
            return false;
        }
    }
    return true;
}

bool PrecedenceConstraint::ruleOut(const SetWord* /*closed*/, int member, SetWord* next) const {
    for (const SetWord passed : avoidable_.row(member)) {
        *next++ |= passed;
    }
    return true;
}

void PrecedenceConstraint::findViolations(std::span<const Option> steps, Violations& found) const {
    std::vector<SetWord> done((problem_.operationCount() + 63) / 64);
    for (const Option& step : steps) {
        const std::span<const SetWord> later = problem_.closure().row(step.operation);
        SetWord overtaken = 0;
        for (std::size_t word = 0; word < done.size(); ++word) {
            overtaken |= later[word] & done[word];
        }
        if (overtaken != 0) {
            found.push_back({"precedence", step.operation});
        }
        setMember(done.data(), step.operation, true);
    }
}

} // namespace rw
