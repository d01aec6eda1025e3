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
    bool operator==(const Tool&) const = default;
};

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
