#pragma once

#include "core/model/extras.h"

#include <array>
#include <optional>

namespace rw {

// The tables that say how a shop holds parts, what it does to every part, and which figures it plans by.

/// The kind says what a part is located on, and what a tool can then reach.
enum class WorkholdingKind {
    Chuck,
    Collet,
    ChuckAndCentre,
    Centres,
    Mandrel,
    VBlock,
    DividingHead,
    Spigot,
    Vise,
    Straps,
    PlaneAndPins,
    Faceplate,
    Magnet
};
inline constexpr std::array workholdingKindKeys{
    "chuck",  "collet", "chuck-and-centre", "centres",        "mandrel",   "v-block", "dividing-head",
    "spigot", "vise",   "straps",           "plane-and-pins", "faceplate", "magnet"};

/// The surfaces by which a device may hold a part.
enum class HeldSurfaces { Any, Raw, Machined };
inline constexpr std::array heldSurfacesKeys{"any", "raw", "machined"};

/// A chuck, vise or fixture of the shop. Lengths are in mm.
struct Workholding {
    std::string id;
    std::string name;
    WorkholdingKind kind = WorkholdingKind::Chuck;
    bool available = true;
    /// With none, every machine that suits its kind.
    std::vector<std::string> machines;
    HeldSurfaces holds = HeldSurfaces::Any;
    /// It neither marks a finished surface nor distorts a thin wall.
    bool gentle = false;
    /// How closely it puts one part where it put the last.
    double repeat = 0.1;
    /// The same across the plane on which the part rests. If absent, `repeat`.
    std::optional<double> seating;
    /// Limits on the diameter that it grips, or else on the part's middle size.
    std::optional<double> minSize;
    std::optional<double> maxSize;
    /// Loading and unloading a part that is lifted by hand.
    double seconds = 0;
    /// On top of that, for each kg by which a part is heavier.
    double secondsPerKg = 0;
    /// Spent once a batch.
    double preparationSeconds = 0;
    Extras extras;
    bool operator==(const Workholding&) const = default;
};

/// Where a standard stage stands in a route. `AfterCutting` is before hardening and grinding.
enum class StagePlace { Blank, BeforeTeeth, AfterCutting, AfterHardening, Last };
inline constexpr std::array stagePlaceKeys{"blank", "before-teeth", "after-cutting", "after-hardening",
                                           "last"};

/// Work that the shop does on every drawn part that meets the row's conditions, such as sawing or washing.
/// Rows of one place are done in the order of the table.
struct StandardStage {
    std::string id;
    std::string name;
    /// As machines list it.
    std::string process;
    StagePlace place = StagePlace::Blank;
    /// Kinds of blank, and materials. With none, it is for all.
    std::vector<std::string> blanks;
    std::vector<std::string> materials;
    std::optional<double> maxBatch;
    /// For each part, and on top of that for each kg of the blank and each cm² of its cross-section.
    double seconds = 0;
    double secondsPerKg = 0;
    double secondsPerArea = 0;
    Extras extras;
    bool operator==(const StandardStage&) const = default;
};

/// A figure of the planning rules or of the time standard, such as "lead_in".
struct PlanningFigure {
    std::string id;
    double value = 0;
    Extras extras;
    bool operator==(const PlanningFigure&) const = default;
};

} // namespace rw
