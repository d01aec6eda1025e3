#pragma once

#include "core/solve/constraints/constraint.h"

namespace rw {

/// A route holds each required operation, and one whole chain of each alternative, once. A chain stays open
/// until a step makes it impossible, so routes that have yet to choose share their states.
class ChainConstraint final : public Constraint {
public:
    ChainConstraint(const Problem& problem, std::span<const int> members);

    /// Also draws the consequences of what earlier constraints have ruled out.
    bool ruleOut(const SetWord* closed, int member, SetWord* next) const override;
    void findViolations(std::span<const Option> steps, Violations& found) const override;

private:
    const Problem& problem_;
    /// By member: those of its chain, and those of the other chains of its alternative.
    BitMatrix chain_;
    BitMatrix rivals_;
};

} // namespace rw
