#pragma once

#include "core/process/part_size.h"
#include "core/process/planner.h"
#include "core/process/shape/drawn_part.h"

namespace rw {

/// Work on the whole part: one of the planner's stages, or a standard stage of the shop.
struct PlannedStage {
    std::string id;
    Message name;
    /// The last cut before it; nothing if it precedes every cut.
    std::optional<Cut> after;
    /// It stands between the turning and the teeth, and `after` does not apply.
    bool beforeTeeth = false;
    /// With no machine it cannot be done, and its operation stays as it is.
    Method method;
    /// Its name is one of the bundled ones, and so stays in the language in which it was first derived.
    bool bundledName = false;
};

/// In the order in which they are done. What cannot be done is added to `findings`.
std::vector<PlannedStage> planStages(const DrawnPart& part, const Planner& planner, const Knowledge& bundled,
                                     const PartSize& size, Findings& findings);

/// The last cut before a stage that is not done to the blank.
Cut lastCutBefore(const Stage& stage);

} // namespace rw
