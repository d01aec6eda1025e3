#pragma once

#include "core/model/feature.h"

namespace rw {

/// A hole or a taper bore.
bool isBore(const Feature& feature);
/// A diameter or a taper on the outside.
bool isOutside(const Feature& feature);
/// Whether it is made only while the part turns about it.
bool needsTurning(const Feature& feature);
/// A chamfer, radius or countersink, which breaks the edge of another feature.
bool breaksAnEdge(FeatureType type);
/// A plane or an end face.
bool isFlat(FeatureType type);
/// Gear teeth or a spline.
bool hasTeeth(FeatureType type);

} // namespace rw
