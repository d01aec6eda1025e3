#pragma once

#include "core/model/feature.h"
#include "core/model/message.h"

#include <span>

namespace rw {

/// The figures that the rules and the time standard read. Their values are in Knowledge::figures.
enum class RuleFigure {
    LeadIn,
    Overrun,
    DrillPoint,
    StepManual,
    StepCnc,
    PassManual,
    PassCnc,
    GaugingManual,
    GaugingCnc,
    ToolSettingManual,
    ToolSettingCnc,
    StockAfterRoughing,
    StockFinishing,
    StockFineCut,
    StockGrinding,
    StockFinishGrinding,
    DrillPressDiameter,
    AllowancePercent,
    LiftedWeight,
    SawAllowance,
    ToleranceRatio,
    GroundWithDatum,
    ThinWall,
    Overhang,
    LeastGrip
};

struct RuleFigureDescriptor {
    const char* key;
    Message label;
    Message unit;
};
/// In the order of RuleFigure.
std::span<const RuleFigureDescriptor> ruleFigureTable();

/// Whether a figure or a time from a shop's table can be used: not negative, and within the limit of a
/// number.
bool isUsableFigure(double value);
/// The project's own value if it is sound, or else the bundled one.
double figureOf(RuleFigure figure, const Knowledge& own, const Knowledge& bundled);

} // namespace rw
