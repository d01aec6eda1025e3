#pragma once

#include "core/model/message.h"

#include <optional>

namespace rw {

enum class Formula {
    Turning,
    Facing,
    Grooving,
    Drilling,
    Tapping,
    FaceMilling,
    EndMilling,
    TraverseGrinding,
    SurfaceGrinding,
    Threading,
    Slotting,
    Broaching,
    Hobbing,
    GearShaping
};

/// The figures of one cut, in mm. Each formula reads those that inputsOf() lists.
struct Cutting {
    Formula formula = Formula::Drilling;
    /// Of the tool where that turns, otherwise of the work before the cut.
    double diameter = 0;
    /// After turning or boring; the inner edge of a face.
    double endDiameter = 0;
    /// In end milling, the path of one pass.
    double length = 0;
    double width = 0;
    /// What comes off one side.
    double stock = 0;
    /// m/min; in grinding, that of the work.
    double speed = 0;
    /// For each tooth in milling, otherwise each revolution or stroke; a tap's is its pitch.
    double feed = 0;
    /// Of one pass; in grooving, the width of the tool. Zero takes everything in one pass.
    double depthOfCut = 0;
    /// Of a milling cutter; in hobbing, of the gear.
    double teeth = 1;
    double quantity = 1;
    std::optional<double> maxRpm;
    /// Fed before and after `length`. A drill's lead-in includes its point.
    double leadIn = 0;
    double overrun = 0;
    /// The speed to which a geared machine is set.
    std::optional<double> gearedRpm;
    /// In threading, the spindle is reversed to bring the tool back.
    bool reversesOut = false;
};

/// The figures that the formula reads, besides the quantity and the spindle's top speed.
std::vector<double Cutting::*> inputsOf(Formula formula);
/// The formula for a process of the cutting data, such as "reaming".
Formula formulaOf(const std::string& process);

/// Whether the speed is that of a spindle, and not of a ram or a table.
bool hasSpindleSpeed(Formula formula);
/// The speed that is used: within the spindle's top speed, or that of its gear. A ram's is its double strokes
/// a minute. Zero in broaching and surface grinding.
double spindleRpm(const Cutting& cutting);
/// In mm, for each revolution or stroke; in hobbing, each revolution of the gear.
double feedPerRevolution(const Cutting& cutting);
/// What one pass takes off one side, in mm, with the stock shared evenly. Zero where the cut does not say.
double depthOfPass(const Cutting& cutting);
/// Layers, times the strips of a face mill; plunges in grooving and slotting. For one of the quantity.
double passesOf(const Cutting& cutting);
/// For the whole quantity. Not finite if the speed, the feed or the diameter is zero.
double secondsOf(const Cutting& cutting);
/// The formula line by line, with its numbers filled in.
std::vector<Message> workingsOf(const Cutting& cutting);

} // namespace rw
