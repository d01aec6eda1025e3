#pragma once

#include "core/solve/constraints/constraint.h"

namespace rw {

/// No operation comes after one that it precedes.
class PrecedenceConstraint final : public Constraint {
public:
    /// `order` is the problem's closure, or a transitive order that holds it.
    PrecedenceConstraint(const Problem& problem, const BitMatrix& order, std::span<const int> members);

    bool allowsOperation(const SetWord* closed, int member) const override;
    bool ruleOut(const SetWord* closed, int member, SetWord* next) const override;
    void findViolations(std::span<const Option> steps, Violations& found) const override;

private:
    const Problem& problem_;
    /// By member: the earlier members that every route with it holds, and those that a route may do without.
    BitMatrix awaited_;
    BitMatrix avoidable_;
};

} // namespace rw
