#pragma once

#include "core/model/finding.h"
#include "core/process/shape/drawn_part.h"

namespace rw {

/// Sizes of the blank that are impossible, or too small for the part.
Findings checkBlank(const DrawnPart& part);
/// Rows of the shop's workholding that make no sense, and setups that name none of them. All are warnings.
Findings checkWorkholding(const Project& project, const Knowledge& bundled);
/// What is wrong in the places, fits and geometric tolerances. Each message names its feature.
Findings checkDrawing(const Project& project, const PartShape& shape);

} // namespace rw
