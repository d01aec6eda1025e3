#pragma once

#include "core/process/chain_step.h"
#include "core/process/cutting_time.h"
#include "core/process/planning_figures.h"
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
    /// The diameter, or else the width, that it leaves.
    std::optional<double> leaves;
    /// See MachineWish.
    int contourAxes = 0;

    /// Adds the first few of `tools`. `shape` gives the cut for a tool's diameter.
    void offer(const Tools& tools, const std::function<Cutting(double)>& shape);
};
using TooledChain = std::vector<TooledStep>;

/// The stock that each kind of cut finds, in mm on one side.
class Allowances {
public:
    Allowances(const Knowledge& own, const Knowledge& bundled);

    /// What `before` leaves for `step` on a surface of this diameter, which is zero for a flat one.
    double between(const ChainStep& before, const ChainStep& step, double diameter) const;

private:
    double afterRoughing_;
    double finishing_;
    double fineCut_;
    double grinding_;
    double finishGrinding_;
};

/// A feature to which tools are to be fitted. It has passed checkFeatures(), and has its usual sizes.
struct ToolingJob {
    const Feature& feature;
    /// The one that it lies on, or null.
    const Feature* face;
    /// It is round about the axis on which the part is turned.
    bool turned;
    const Workshop& shop;
    const Allowances& allowances;
    /// See Siting.
    bool confined = false;
};

// Both throw Lack.

/// Works back from the finished diameter, so that each tool leaves the right stock for the next.
TooledChain toolHole(const ToolingJob& job, const ChainSteps& steps);
/// For every feature but a hole or a taper bore.
TooledChain toolSurface(const ToolingJob& job, const ChainSteps& steps);

/// One step's share of the stock, in mm on one side.
struct StockLayer {
    const Feature& feature;
    const ChainStep& step;
    double stock;
    /// For the steps after it.
    double left;
    bool first;
    const ToolingJob& job;
};

// The ways to cut a layer, from which each type of feature names its own.
TooledStep cutPlane(const StockLayer& layer, const Workshop& shop);
TooledStep millStep(const StockLayer& layer, const Workshop& shop);
TooledStep millSlot(const StockLayer& layer, const Workshop& shop);
TooledStep millPocket(const StockLayer& layer, const Workshop& shop);
TooledStep cutProfile(const StockLayer& layer, const Workshop& shop);
TooledStep cutEndFace(const StockLayer& layer, const Workshop& shop);
TooledStep cutOuterDiameter(const StockLayer& layer, const Workshop& shop);
TooledStep cutExternalThread(const StockLayer& layer, const Workshop& shop);
TooledStep turnGroove(const StockLayer& layer, const Workshop& shop);
TooledStep turnInternalGroove(const StockLayer& layer, const Workshop& shop);
TooledStep cutCentreHole(const StockLayer& layer, const Workshop& shop);
TooledStep cutChamfer(const StockLayer& layer, const Workshop& shop);
TooledStep cutCountersink(const StockLayer& layer, const Workshop& shop);
TooledStep cutRadius(const StockLayer& layer, const Workshop& shop);
TooledStep cutInternalKeyway(const StockLayer& layer, const Workshop& shop);
TooledStep cutGearTeeth(const StockLayer& layer, const Workshop& shop);
TooledStep cutSpline(const StockLayer& layer, const Workshop& shop);

// What those have in common.

/// Mills a flat surface that is open on all sides, or grinds it.
TooledStep cutFlat(const StockLayer& layer, double length, double width);
/// Turns, grinds or polishes the outside, as the step asks. `process` is that of the cutting data for
/// turning.
TooledStep cutOutside(const StockLayer& layer, const char* process, const Cutting& cutting);
/// Turns a thread with a tool of this kind.
TooledStep turnThread(const ChainStep& step, const Feature& thread, double length, const Tools& tools);

/// "Ø11.8"
std::string diameterText(double diameter);
/// As the drawing names it, or else "M16×1.5"; "Ø4.166×0.794" for sizes that are not metric.
std::string threadText(const Feature& thread);
/// The path of an end mill that clears a floor in strips of this length.
double clearingPath(double length, double width, double toolDiameter);

} // namespace rw
