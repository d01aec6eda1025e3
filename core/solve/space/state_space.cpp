#include "core/solve/space/state_space.h"

namespace rw {

StateSpace::StateSpace(const Problem& problem, std::vector<int> operations, Constraints constraints)
    : operations_(std::move(operations)), all_((size() + 63) / 64), constraints_(std::move(constraints)) {
    for (int member = 0; member < size(); ++member) {
        all_[member / 64] |= SetWord{1} << (member % 64);
        hasChains_ = hasChains_ || problem.choiceOf(operations_[member]) != none;
    }
    for (const auto& constraint : constraints_) {
        if (constraint->restrictsSteps()) {
            restricting_.push_back(constraint.get());
        }
    }
}

bool StateSpace::ruleOut(const SetWord* closed, int member, SetWord* next) const {
    return std::ranges::all_of(
        constraints_, [&](const auto& constraint) { return constraint->ruleOut(closed, member, next); });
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
