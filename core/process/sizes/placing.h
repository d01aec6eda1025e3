#pragma once

#include "core/model/project.h"

namespace rw {

// What the places of features say about the sizes between them.

/// From end to end, along the axis of its first outer diameter. Nothing if no diameter has a place.
std::optional<double> turnedLength(const Project& project);

bool isFlatFace(const Feature& feature);

struct OppositeFace {
    const Feature* face;
    double distance;
};
/// The face from which a flat is measured, across the material: its twin, or else the farthest.
std::optional<OppositeFace> oppositeFace(const Project& project, const Feature& flat);

/// The diameter or the bore into which a keyway is cut; null if the drawing does not tell.
const Feature* seatOfKeyway(const Project& project, const Feature& keyway);

} // namespace rw
