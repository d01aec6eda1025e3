#pragma once

#include "core/route/time_standard.h"

namespace rw {

/// Neighbouring steps that share one machine, one clamping or one tool.
struct Band {
    /// Empty for steps that use no tool, or no setup.
    std::string id;
    int firstStep = 0;
    int lastStep = 0;
    /// What it takes to begin the band, with one part's share of the machine's or the setup's preparation.
    Charge change;
    bool changeCounted = false;
};

/// A new machine begins a new band of every kind.
std::vector<Band> bandsOf(const Steps& steps, const RoutePrice& price, ResourceKind kind);
/// A band for each step, with all of its price that no band of a resource holds.
std::vector<Band> stepBandsOf(const Steps& steps, const RoutePrice& price);

/// The seconds for which one part keeps a machine busy. Moves between machines count for none.
struct MachineLoad {
    std::string machine;
    TimeStandard time;
    int steps = 0;
};

/// In the order in which the route first comes to them.
std::vector<MachineLoad> loadsOf(const Steps& steps, const RoutePrice& price);

} // namespace rw
