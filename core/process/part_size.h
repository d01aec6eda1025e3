#pragma once

#include "core/model/project.h"

namespace rw {

/// How large and heavy the part is before it is cut. Lengths are in mm.
struct PartSize {
    /// Of the box round it, longest first.
    Vector3 sides{};
    /// Across and along the axis on which it would be turned.
    double swingDiameter = 0;
    double length = 0;
    /// What a saw cuts through, in cm².
    double sectionArea = 0;
    /// kg
    double weight = 0;
};

/// From the blank, or else from the features. Those without a place show only how large it is at least.
PartSize sizeOf(const Project& project, const std::string& materialFamily);

} // namespace rw
