#pragma once

#include "core/process/chain_step.h"
#include "core/process/cutting_time.h"
#include "core/process/workshop.h"

namespace rw {

/// A step of a chain fitted to a feature: what it cuts, and with which tools.
struct TooledStep {
    const ChainStep* step = nullptr;
    /// As machines list it.
    std::string machineProcess;
    /// As the cutting data names it.
    std::string cuttingProcess;
    /// What it leaves, for the operation's name: "Ø11.8" or "M8". May be empty.
    std::string size;
    /// Each tool that fits, with the lengths of its cut; speeds and feeds are still to come.
    std::vector<std::pair<const Tool*, Cutting>> cuts;

    /// Adds the first few of `tools`. `shape` gives the cut for a tool's diameter.
    void offer(const Tools& tools, const std::function<Cutting(double)>& shape);
};
using TooledChain = std::vector<TooledStep>;

// Both throw Lack. The feature's sizes must have passed checkFeatures().

/// Works back from the finished diameter, so that each tool leaves the right stock for the next.
TooledChain toolHole(const Feature& hole, const ChainSteps& steps, const Workshop& shop);
/// For every feature but a hole.
TooledChain toolSurface(const Feature& feature, const ChainSteps& steps, const Workshop& shop);

/// One step's share of the stock, in mm on one side.
struct StockLayer {
    const Feature& feature;
    const ChainStep& step;
    double stock;
    /// For the steps after it.
    double left;
    bool first;
};

// The ways to cut a layer, from which each type of feature names its own.
TooledStep cutPlane(const StockLayer& layer, const Workshop& shop);
TooledStep cutEndFace(const StockLayer& layer, const Workshop& shop);
TooledStep cutOuterDiameter(const StockLayer& layer, const Workshop& shop);
TooledStep turnGroove(const StockLayer& layer, const Workshop& shop);
TooledStep cutChamfer(const StockLayer& layer, const Workshop& shop);
TooledStep millStep(const StockLayer& layer, const Workshop& shop);
TooledStep millSlot(const StockLayer& layer, const Workshop& shop);
TooledStep millPocket(const StockLayer& layer, const Workshop& shop);

/// What the steps before it leave for this one, in mm on one side.
double allowanceFor(const ChainStep& step);
/// "Ø11.8"
std::string diameterText(double diameter);
/// The path of an end mill that clears a floor in strips of this length.
double clearingPath(double length, double width, double toolDiameter);

} // namespace rw
