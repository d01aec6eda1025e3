#pragma once

#include "core/model/project.h"
#include "core/process/part_size.h"
#include "core/process/vocabulary.h"

namespace rw {

enum class ToolKind {
    FaceMill,
    EndMill,
    ChamferMill,
    Drill,
    CoreDrill,
    Counterbore,
    Reamer,
    Tap,
    BoringBar,
    TurningTool,
    GroovingTool,
    SurfaceWheel,
    CylindricalWheel,
    InternalWheel,
    CentreDrill,
    CentreLap,
    Countersink,
    LeftHandTap,
    TaperPipeTap,
    ThreadingTool,
    InternalThreadingTool,
    InternalGroovingTool,
    RadiusCutter,
    SlottingTool,
    KeywayBroach,
    SplineBroach,
    Hob,
    SplineHob,
    ShaperCutter,
    GearWheel,
    PolishingWheel
};
/// The Tool::type of each kind, in the order of ToolKind.
const Words& toolKindWords();
/// Whether a tool of this type is of one of the kinds.
bool derivingChooses(const std::string& toolType);

using Tools = std::vector<const Tool*>;
using Machines = std::vector<const Machine*>;

/// The tool that a step needs; lengths are in mm.
struct ToolWish {
    ToolKind kind;
    /// Limits on its diameter. A tool without one fits only where there is no limit.
    std::optional<double> least;
    std::optional<double> most;
    /// How deep it must cut.
    double reach = 0;
    /// The pitch of a tap, or the module of a gear cutter.
    std::optional<double> pitch;
    /// Of a countersink, in degrees.
    std::optional<double> angle;
    /// For buying one: the diameter that would be best, and the name of a tap's thread.
    std::optional<double> best;
    std::string thread;
};

/// Thrown where the shop cannot do a step. It says what is missing: "no reamer of 12 mm".
struct Lack {
    Message what;
    /// If that is a tool.
    std::optional<ToolWish> tool;
};

/// What a step asks of a machine besides its process.
struct MachineWish {
    /// The IT grade and the geometric tolerance to be held.
    std::optional<double> grade;
    std::optional<double> tolerance;
    /// A lathe works off the axis of the part only with driven tools.
    bool onAxis = true;
    /// It follows a contour, with so many axes at once; none if it does not.
    int contourAxes = 0;
    bool tooLargeForDrillPress = false;
};

/// If its control is unstated, its name or a quick tool change tells.
bool isCnc(const Machine& machine);

/// Finds machines and tools in a project, which must outlive it. Those that are switched off count too:
/// they stay candidates, and the solver leaves them out.
class Workshop {
public:
    explicit Workshop(const Project& project);

    /// The tools that fit, largest first.
    Tools fitting(const ToolWish& wish) const;
    /// As fitting(), but throws Lack instead of finding none.
    Tools require(const ToolWish& wish) const;
    /// A tool besides the project's, which must outlive the workshop or be removed.
    void add(const Tool& tool);
    void remove(const Tool& tool);

    /// The process is one of machineProcessWords(). Driven tools bring milling and drilling with them.
    bool lists(const Machine& machine, const std::string& process) const;
    /// The machines that list the process, take the part and meet the wish. Throws Lack.
    Machines machinesFor(const std::string& process, const MachineWish& wish = {}) const;

private:
    bool takesPart(const Machine& machine) const;

    const Project& project_;
    std::vector<Tools> tools_;
    /// For each machine, in the words of machineProcessWords().
    std::vector<std::vector<std::string>> processes_;
    PartSize part_;
};

} // namespace rw
