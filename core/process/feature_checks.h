#pragma once

#include "core/model/finding.h"
#include "core/process/shape/drawn_part.h"

namespace rw {

/// Reports the faults of one feature.
struct FeatureCheck {
    const Feature& feature;
    int index;
    Findings& findings;

    void report(const char* field, const Message& cause, Severity severity = Severity::Error) const;
};

/// For each feature, whether the planner writes its operations: it has no size, and hand-made operations
/// name it.
std::vector<bool> handMadeFeatures(const Project& project);

/// What is wrong in the features themselves, whatever the shop. Each message names its feature.
Findings checkFeatures(const DrawnPart& part, const std::vector<bool>& handMade);

} // namespace rw
