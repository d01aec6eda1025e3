#pragma once

#include "core/process/planner.h"
#include "core/process/setups/holding.h"

namespace rw {

/// Plans each feature as the whole part allows: by its place, its datums and the ways to hold the part.
class PartPlanner {
public:
    /// The bundled tables must outlive it.
    PartPlanner(const Project& project, const Knowledge& bundled);
    PartPlanner(const PartPlanner&) = delete;
    PartPlanner& operator=(const PartPlanner&) = delete;

    const DrawnPart& part() const { return part_; }
    const Knowledge& bundled() const { return bundled_; }
    const Planner& planner() const { return planner_; }
    const PartSize& size() const { return size_; }
    const Holdings& holdings() const { return holdings_; }
    /// What is wrong with the workholding, the material, the blank and the features.
    const Findings& faults() const { return faults_; }
    /// Whether the planner writes the feature's operations.
    bool handMade(int feature) const { return handMade_[feature]; }
    bool sound(int feature) const { return sound_[feature]; }

    Siting sitingOf(int feature) const;
    /// For a sound feature that is not hand-made.
    FeaturePlan plan(int feature) const;
    /// Whether a part so held can take this cut of the feature.
    bool reaches(const Holding& holding, int feature, Cut cut) const;

private:
    Siting placeOf(int feature) const;
    bool canBeHeld(int feature, const PlannedStep& step, const ChainStep& action) const;
    void keepHoldable(int feature, FeaturePlan& plan) const;

    const Knowledge& bundled_;
    DrawnPart part_;
    Planner planner_;
    PartSize size_;
    IdIndex features_;
    IdIndex machines_;
    std::vector<bool> handMade_;
    Findings faults_;
    std::vector<bool> sound_;
    Holdings holdings_;
    bool thinWalled_;
    /// By feature, once known: whether it is ground for its own sake.
    mutable std::vector<std::optional<bool>> ground_;
};

} // namespace rw
