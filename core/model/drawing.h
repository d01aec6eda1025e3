#pragma once

#include "core/model/extras.h"

#include <array>
#include <optional>

namespace rw {

/// A point or a direction in the part's own coordinates, in mm.
using Vector3 = std::array<double, 3>;

enum class ToleranceKind { Runout, Coaxiality, Perpendicularity, Parallelism, Position, Symmetry };
inline constexpr std::array toleranceKindKeys{"runout",      "coaxiality", "perpendicularity",
                                              "parallelism", "position",   "symmetry"};

/// A geometric tolerance of a feature. It ties the last cuts of that feature and of its datums.
struct Tolerance {
    ToleranceKind kind = ToleranceKind::Runout;
    /// mm
    double value = 0;
    /// The features that are its datums.
    std::vector<std::string> to;
    Extras extras;
    bool operator==(const Tolerance&) const = default;
};

enum class BlankKind { Bar, Tube, Plate, Forging, Casting };
inline constexpr std::array blankKindKeys{"bar", "tube", "plate", "forging", "casting"};

/// What the part is made from. A round one has a diameter and a length, and any other three sides, in mm.
struct Blank {
    BlankKind kind = BlankKind::Bar;
    std::optional<double> diameter;
    std::optional<double> length;
    std::optional<double> width;
    std::optional<double> height;
    /// The inner diameter of a tube or a ring.
    std::optional<double> bore;
    /// What a casting or a forging has on each machined surface, on one side.
    std::optional<double> stock;
    /// kg. If absent, it is worked out from the sizes.
    std::optional<double> weight;
    Extras extras;
    bool operator==(const Blank&) const = default;
};

} // namespace rw
