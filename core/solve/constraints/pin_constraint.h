#pragma once

#include "core/solve/constraints/constraint.h"

namespace rw {

/// A pinned operation uses its pinned resources, and a pinned alternative its pinned chain. No state changes
/// that, so Problem asks once, and makes no option of what a pin forbids.
class PinConstraint final : public Constraint {
public:
    explicit PinConstraint(const Project& project) : project_(project) {}

    /// `resource` is a position in its table, or `none`.
    static bool allowsResource(const Project& project, int operation, ResourceKind kind, int resource);
    static bool allowsChain(const Alternative& alternative, int chain) {
        return alternative.pin.value_or(chain) == chain;
    }

    void findViolations(std::span<const Option> steps, Violations& found) const override;

private:
    const Project& project_;
};

} // namespace rw
