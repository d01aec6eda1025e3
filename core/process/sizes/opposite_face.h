#pragma once

#include "core/process/shape/part_shape.h"

namespace rw {

struct OppositeFace {
    const Feature* face;
    double distance;
};

/// The face from which a plane or an end face is measured, across the material: its twin, or else the
/// farthest. Nothing if the drawing places none.
std::optional<OppositeFace> oppositeFace(const Project& project, const PartShape& shape, int flat);

} // namespace rw
