#pragma once

#include "core/process/shape/part_shape.h"

namespace rw {

/// The surfaces of a block that are cut first, and located on from then on (统一基准).
struct MainDatums {
    /// `none` if the part has no plane to rest on.
    int plane = none;
    /// The features of the two close holes in that plane, if it has such.
    std::vector<int> pinHoles;
    /// The low sides of a plate, which the flank of an end mill squares in the same clamping as the plane.
    std::vector<int> edges;

    bool contains(int feature) const;
};

/// The plane is the planner's first datum. If a drawn block names none, it is the broadest plane.
MainDatums mainDatumsOf(const Project& project, const PartShape& shape);

/// mm²
double areaOf(const Feature& plane);

} // namespace rw
