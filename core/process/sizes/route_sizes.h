#pragma once

#include "core/process/drawing/fits.h"
#include "core/process/planner.h"

namespace rw {

/// A flat's size, from the face across the material.
struct SizeAcross {
    std::string from;
    double size = 0;
    std::optional<Deviations> limits;
};

/// A derived cut of a route, and the part as it leaves it. Lengths are in mm.
struct SizedCut {
    const Feature* feature = nullptr;
    const ChainStep* step = nullptr;
    /// As in the operation's name: "Ø12", or a thread's name.
    std::string designation;
    /// The figures for the route's machine and tool. Absent if the planner has chosen others.
    std::optional<Cutting> cutting;
    /// It gives the surface its final size.
    bool last = false;
    /// The diameter, or else the width.
    std::optional<double> size;
    std::optional<Deviations> limits;
    /// The drawing's Ra in µm, on the last cut.
    std::optional<double> roughness;
    /// What it takes off a flat or a floor, and what that keeps for its later cuts.
    double stock = 0;
    double stockLeft = 0;
    /// Of a flat whose opposite face has been cut by then.
    std::optional<SizeAcross> across;
    /// What the face or the diameter that it lies on has yet to lose, and by which it is cut deeper.
    double faceStock = 0;
    /// It faces an end while the part is between centres, which takes a half centre.
    bool besideACentre = false;
};

/// One entry for each step of a feasible route. It is empty for a stage, for a hand-made operation, and for
/// one whose feature has changed since it was derived. The entries point into `project`.
std::vector<std::optional<SizedCut>> sizeRoute(const Project& project, const Knowledge& bundled,
                                               const Steps& route);

} // namespace rw
