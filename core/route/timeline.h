#pragma once

#include "core/solve/pricing.h"

namespace rw {

/// Neighbouring steps that share one machine, one clamping or one tool.
struct Band {
    /// Empty for steps that use no tool, or no setup.
    std::string id;
    int firstStep = 0;
    int lastStep = 0;
    /// What it takes to begin the band; for a machine, with one part's share of its preparation.
    Charge change;
    bool changeCounted = false;
};

/// A new machine begins a new band of every kind.
std::vector<Band> bandsOf(const Steps& steps, const RoutePrice& price, ResourceKind kind);

/// The seconds for which one part keeps a machine busy. Moves between machines count for none.
struct MachineLoad {
    std::string machine;
    double cutting = 0;
    /// Changes of setup and tool, and the share of preparation.
    double changing = 0;
    int steps = 0;

    double busy() const { return cutting + changing; }
};

/// In the order in which the route first comes to them.
std::vector<MachineLoad> loadsOf(const Steps& steps, const RoutePrice& price);

} // namespace rw
