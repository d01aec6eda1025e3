#pragma once

#include "core/model/project.h"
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
    InternalWheel
};
/// The Tool::type of each kind, in the order of ToolKind.
const Words& toolKindWords();
/// Whether a tool of this type is of one of the kinds.
bool derivingChooses(const std::string& toolType);

using Tools = std::vector<const Tool*>;
using Machines = std::vector<const Machine*>;

/// Thrown where the shop cannot do a step. It says what is missing: "no reamer of 12 mm".
struct Lack {
    Message what;
};

/// The tool that a step needs; lengths are in mm.
struct ToolWish {
    ToolKind kind;
    /// Limits on its diameter. A tool without one fits only where there is no limit.
    std::optional<double> least;
    std::optional<double> most;
    /// How deep it must cut.
    double reach = 0;
};

/// Finds machines and tools in a project, which must outlive it. Those that are switched off count too:
/// they stay candidates, and the solver leaves them out.
class Workshop {
public:
    explicit Workshop(const Project& project);

    /// The tools that fit, largest first.
    Tools fitting(const ToolWish& wish) const;
    /// As fitting(), but throws Lack instead of finding none.
    Tools require(const ToolWish& wish) const;

    /// The machines that list the process, take the part and hold the grade. A lathe makes holes only on
    /// the axis of the part. Throws Lack.
    Machines machinesFor(const std::string& process, std::optional<double> grade = {},
                         bool onAxis = true) const;

private:
    const Project& project_;
    std::vector<Tools> tools_;
    /// For each machine, in the words of machineProcessWords().
    std::vector<std::vector<std::string>> processes_;
    double partSize_ = 0;
};

} // namespace rw
