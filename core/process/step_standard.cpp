#include "core/process/step_standard.h"

#include "core/process/planning_figures.h"
#include "core/process/workshop.h"

#include <algorithm>

namespace rw {

std::vector<Message> workingsOf(const StepHandling& handling) {
    const Message control = handling.cnc ? Message::tr("CNC") : Message::tr("by hand");
    return {Message::tr("Auxiliary time (%1) = beginning %2 + passes %3 × %4 + gauging %5 = %6 s")
                .arg(control)
                .arg(handling.beginning)
                .arg(handling.passes)
                .arg(handling.eachPass)
                .arg(handling.gauging)
                .arg(roundedText(handling.auxiliarySeconds(), 1)),
            Message::tr("Preparation (%1) = %2 s, once a batch").arg(control).arg(handling.preparation)};
}

StepStandard::StepStandard(const Project& project, const Knowledge& bundled) {
    using enum RuleFigure;
    const auto figure = [&](RuleFigure which) { return figureOf(which, project.knowledge, bundled); };
    leadIn_ = figure(LeadIn);
    overrun_ = figure(Overrun);
    drillPoint_ = figure(DrillPoint);
    manual_ = {false, figure(StepManual),    figure(PassManual),
               0,     figure(GaugingManual), figure(ToolSettingManual)};
    cnc_ = {true, figure(StepCnc), figure(PassCnc), 0, figure(GaugingCnc), figure(ToolSettingCnc)};
    for (const Machine& machine : project.machines) {
        if (isCnc(machine)) {
            cncMachines_.insert(&machine);
        }
    }
}

void StepStandard::addLeadIn(Cutting& cutting, Action action, bool runsOut) const {
    // The spark-out factor covers a wheel's overtravel, and a lap is put straight onto its cone.
    if (grinds(action) && action != Action::GrindTeeth) {
        return;
    }
    cutting.leadIn += leadIn_ + (action == Action::Drill ? drillPoint_ * cutting.diameter : 0);
    cutting.overrun = runsOut ? overrun_ : 0;
}

void StepStandard::setUpOn(const Machine& machine, Cutting& cutting) const {
    cutting.maxRpm = machine.maxRpm;
    cutting.reversesOut = cutting.formula == Formula::Threading && !cncMachines_.contains(&machine);
    if (machine.speeds.empty() || !hasSpindleSpeed(cutting.formula)) {
        return;
    }
    // A listed speed that was typed on the tool must survive its way through the cutting speed.
    const double wanted = spindleRpm(cutting) + 1e-6;
    std::optional<double> lower;
    std::optional<double> lowest;
    for (const double speed : machine.speeds) {
        if (speed > 0) {
            lowest = std::min(speed, lowest.value_or(speed));
            lower = speed <= wanted ? std::max(speed, lower.value_or(0)) : lower;
        }
    }
    cutting.gearedRpm = lower ? lower : lowest;
}

StepHandling StepStandard::handlingOn(const Machine& machine, const Cutting& cutting, bool gauged) const {
    StepHandling handling = cncMachines_.contains(&machine) ? cnc_ : manual_;
    // A grinder feeds in by itself between its strokes.
    const bool selfFed =
        cutting.formula == Formula::TraverseGrinding || cutting.formula == Formula::SurfaceGrinding;
    handling.passes = (selfFed ? 1 : passesOf(cutting)) * cutting.quantity;
    handling.gauging = gauged ? handling.gauging : 0;
    return handling;
}

} // namespace rw
