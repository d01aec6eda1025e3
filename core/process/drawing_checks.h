#pragma once

#include "core/model/finding.h"
#include "core/process/shape/drawn_part.h"

namespace rw {

/// Sizes of the blank that are impossible, or too small for the part.
Findings checkBlank(const DrawnPart& part);
/// What is wrong in the places, fits and geometric tolerances. Each message names its feature.
Findings checkDrawing(const Project& project, const PartShape& shape);

} // namespace rw
