#pragma once

#include "core/process/feature_work.h"
#include "core/process/stage_plan.h"

#include <functional>

namespace rw {

/// An order that is asked of two operations, which are positions in the project.
struct Demand {
    enum class Force {
        Firm,
        /// It gives way only where the part could not be held otherwise.
        Strong,
        /// It gives way to save a clamping.
        Weak,
        /// It holds wherever the clampings happen to allow it.
        Preferred
    };

    int before = 0;
    int after = 0;
    /// Absent where the order holds with every rule off: a hole is drilled before it is tapped, and a
    /// stage stays where the planner put it.
    std::optional<Rule> rule;
    /// Whether it gets an edge even where a path implies it, because a planner would look for one.
    bool direct = false;
    Force force = Force::Firm;
    /// Demands that ask the same of all their first and all their second operations share a number.
    int bundle = none;
};
using DemandVisitor = std::function<void(const Demand&)>;

/// Calls `visit` with the firm demands of the rules that are on, the highest priority first.
void forEachFirmDemand(const Project& project, const PartWork& work, const std::vector<PlannedStage>& stages,
                       const DemandVisitor& visit);
/// The same for those that may give way to the clampings.
void forEachSoftDemand(const Project& project, const PartWork& work, const DemandVisitor& visit);

/// Whether the feature is a turned chamfer, which need not wait until its faces are finished.
inline bool canPrecedeFinishing(const DrawnPart& part, int feature) {
    return part.feature(feature).type == FeatureType::Chamfer && part.shape.site(feature).onAxis;
}
/// Asks that every source come before every target.
void connect(const std::vector<int>& sources, const std::vector<int>& targets, Demand pattern,
             const DemandVisitor& visit);

} // namespace rw
