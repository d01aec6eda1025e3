#pragma once

#include "core/whatif/trial_edit.h"

namespace rw {

/// Takes from a project, in which the questions hold, the pins that leave it without a route, and no
/// others. What a question itself asks for stays. Of several pins that would do, an operation keeps its
/// machine before its tool and its tool before its setup, and an alternative its chain before all those.
void releaseContradictedPins(Project& edited, const TrialEdits& questions);

/// A pin of the planner's that an answer does not honour.
struct OverriddenPin {
    /// An operation, or an alternative.
    std::string owner;
    /// Nothing for the pin of an alternative.
    std::optional<ResourceKind> kind;
    std::string resource;
    int chain = 0;
    bool operator==(const OverriddenPin&) const = default;
};
using OverriddenPins = std::vector<OverriddenPin>;

/// `edited` is what withEdits() made of the project.
OverriddenPins overriddenPins(const Project& project, const Project& edited);
/// "This overrides the pin of Bore to tool Bar."
Message describe(const OverriddenPins& pins);

} // namespace rw
