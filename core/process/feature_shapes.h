#pragma once

#include "core/process/feature_types.h"

namespace rw {

// What each type of feature asks of its sizes, beyond their being there and in range.
ShapeFaults checkHole(const Feature& hole);
ShapeFaults checkCounterboredHole(const Feature& hole);
ShapeFaults checkThread(const Feature& thread);
ShapeFaults checkOuterDiameter(const Feature& feature);
ShapeFaults checkEndFace(const Feature& face);
ShapeFaults checkGroove(const Feature& groove);
ShapeFaults checkPocket(const Feature& pocket);
ShapeFaults checkKeyway(const Feature& keyway);
ShapeFaults checkChamfer(const Feature& chamfer);
ShapeFaults checkTaper(const Feature& taper);
ShapeFaults checkCountersink(const Feature& countersink);
ShapeFaults checkRadius(const Feature& radius);
ShapeFaults checkGearTeeth(const Feature& gear);
ShapeFaults checkSpline(const Feature& spline);
ShapeFaults checkProfile(const Feature& profile);

} // namespace rw
