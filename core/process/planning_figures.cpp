#include "core/process/planning_figures.h"

#include "core/model/id_index.h"
#include "core/model/input_limits.h"

namespace rw {

std::span<const RuleFigureDescriptor> ruleFigureTable() {
    static const Message mm = Message::tr("mm");
    static const Message seconds = Message::tr("s");
    static const Message diameters = Message::tr("× diameter");
    static const auto table = std::to_array<RuleFigureDescriptor>({
        {"lead_in", Message::tr("Lead-in before a cut"), mm},
        {"overrun", Message::tr("Overrun after a cut that runs out"), mm},
        {"drill_point", Message::tr("Length of a drill's point"), diameters},
        {"step_manual", Message::tr("Beginning a step, by hand"), seconds},
        {"step_cnc", Message::tr("Beginning a step, CNC"), seconds},
        {"pass_manual", Message::tr("Approach and return for each pass, by hand"), seconds},
        {"pass_cnc", Message::tr("Approach and return for each pass, CNC"), seconds},
        {"gauging_manual", Message::tr("Gauging a close size, by hand"), seconds},
        {"gauging_cnc", Message::tr("Gauging a close size, CNC"), seconds},
        {"tool_setting_manual", Message::tr("Preparing a step, once a batch, by hand"), seconds},
        {"tool_setting_cnc", Message::tr("Preparing a step, once a batch, CNC"), seconds},
        {"stock_after_roughing", Message::tr("Stock on one side that roughing leaves"), mm},
        {"stock_finishing", Message::tr("Stock on one side that semi-finishing leaves"), mm},
        {"stock_fine_cut", Message::tr("Stock on one side for a fine cut after finishing"), mm},
        {"stock_grinding", Message::tr("Stock on one side for grinding"), mm},
        {"stock_finish_grinding", Message::tr("Stock on one side for a second grinding"), mm},
        {"drill_press_diameter", Message::tr("Largest tool in a drill press"), mm},
        {"allowance_percent", Message::tr("Servicing and rest"), Message::literal("%")},
        {"lifted_weight", Message::tr("Heaviest part that loads in the usual time"), Message::tr("kg")},
        {"saw_allowance", Message::tr("Length that a sawn blank has to spare"), mm},
        {"tolerance_ratio",
         Message::tr("A tolerance is at least this many times the workholding's repeat"),
         {}},
        {"ground_with_datum", Message::tr("Up to this tolerance to a ground datum, a surface is ground too"),
         mm},
        {"thin_wall", Message::tr("A wall is thin below"), diameters},
        {"overhang", Message::tr("Longest overhang of a chucked part or a boring bar"), diameters},
        {"least_grip", Message::tr("Shortest length that a chuck grips"), mm},
    });
    return table;
}

bool isUsableFigure(double value) {
    return value >= 0 && value <= limits::number;
}

double figureOf(RuleFigure figure, const Knowledge& own, const Knowledge& bundled) {
    for (const Knowledge* tables : {&own, &bundled}) {
        const PlanningFigure* found =
            findById(tables->figures, ruleFigureTable()[static_cast<int>(figure)].key);
        if (found && isUsableFigure(found->value)) {
            return found->value;
        }
    }
    return 0;
}

} // namespace rw
