#pragma once

#include "core/model/extras.h"

#include <array>
#include <optional>

namespace rw {

enum class ResourceKind { Machine, Tool, Setup };
inline constexpr std::array resourceKinds{ResourceKind::Machine, ResourceKind::Tool, ResourceKind::Setup};

/// The price of one change. An absent figure falls back to the general one, and that to zero.
struct ChangeRate {
    std::optional<double> cost;
    std::optional<double> seconds;
    Extras extras;
    bool operator==(const ChangeRate&) const = default;
};

enum class Control { Unstated, Manual, Cnc };
inline constexpr std::array controlKeys{"", "manual", "cnc"};

struct Machine {
    std::string id;
    std::string name;
    bool available = true;
    double costPerUse = 0;
    double costPerMinute = 0;
    double preparationSeconds = 0;
    ChangeRate setupChange;
    ChangeRate toolChange;
    std::string workshop;
    /// What it can do, such as "milling"; features choose machines by it.
    std::vector<std::string> processes;
    std::optional<double> maxRpm;
    /// The finest IT grade that it holds.
    std::optional<double> finestGrade;
    /// The largest workpiece size in mm.
    std::optional<double> maxSize;
    Extras extras;
    Control control = Control::Unstated;
    /// With four it turns the part as an index table does, and with five it reaches every free side.
    std::optional<double> axes;
    bool indexTable = false;
    /// Of a lathe: it also drills and mills off the axis.
    bool drivenTools = false;
    /// The largest diameter that it turns, in mm.
    std::optional<double> swing;
    /// In mm, of up to three axes. Of a machine that turns the part, the first is the longest part.
    std::vector<double> travel;
    /// The spindle speeds of a geared machine, in r/min.
    std::vector<double> speeds;
    /// The closest geometric tolerance that it holds, in mm.
    std::optional<double> finestTolerance;
    bool operator==(const Machine&) const = default;
};

/// A tool's speed and feed for one kind of work, in the units of the tool's own.
struct CuttingPreset {
    /// Free text, which often names a material.
    std::string name;
    /// What the library says it is for, if it says so beside the name.
    std::string material;
    std::optional<double> cuttingSpeed;
    std::optional<double> spindleRpm;
    std::optional<double> feedPerTooth;
    std::optional<double> feedRate;
    /// Whether import copied its figures to the tool. Those that are still the same there are not the
    /// planner's, and hold only for this preset's material.
    bool copied = false;
    Extras extras;
    bool operator==(const CuttingPreset&) const = default;
};

/// Lengths are in mm.
struct Tool {
    std::string id;
    std::string name;
    bool available = true;
    double costPerUse = 0;
    double costPerMinute = 0;
    /// In lower case, such as "drill" or "end mill".
    std::string type;
    std::optional<double> diameter;
    std::optional<double> flutes;
    std::optional<double> fluteLength;
    /// Of a tap.
    std::optional<double> pitch;
    /// The T number in the library that it came from.
    std::optional<double> number;
    /// m/min
    std::optional<double> cuttingSpeed;
    std::optional<double> spindleRpm;
    std::optional<double> feedPerTooth;
    /// mm/min
    std::optional<double> feedRate;
    Extras extras;
    /// How deep it goes, where that is further than its flutes, as for a tap.
    std::optional<double> reach;
    std::vector<CuttingPreset> presets;
    /// Deriving added it as a standard tool, and the shop has yet to get it.
    bool toBuy = false;
    bool operator==(const Tool&) const = default;
};

/// Stands among a setup's locating surfaces for one that is not machined.
inline constexpr const char* rawSurface = "blank";

struct Setup {
    std::string id;
    std::string name;
    bool available = true;
    Extras extras;
    /// A clamping in it begins only once these operations are done, as far as they are performed.
    std::vector<std::string> after;
    /// No clamping in it begins once any of these operations is done.
    std::vector<std::string> until;
    /// Of changing to it. It comes before the machine's figure and the general one.
    ChangeRate change;
    /// Spent once a batch, for each clamping in it.
    double preparationSeconds = 0;
    /// The id of the shop's workholding that it uses.
    std::string workholding;
    /// The features that it locates on, or rawSurface.
    std::vector<std::string> locatesOn;
    bool operator==(const Setup&) const = default;
};

struct MachinePair {
    std::string from;
    std::string to;
    ChangeRate rate;
    bool operator==(const MachinePair&) const = default;
};

/// Which changes are counted at the first step of a route.
struct FirstStep {
    bool machine = false;
    bool setup = false;
    bool tool = false;
    bool operator==(const FirstStep&) const = default;
};

struct Changes {
    ChangeRate machine;
    ChangeRate setup;
    ChangeRate tool;
    std::vector<MachinePair> pairs;
    FirstStep firstStep;
    Extras extras;
    bool operator==(const Changes&) const = default;
};

} // namespace rw
