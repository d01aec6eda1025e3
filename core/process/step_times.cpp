#include "core/process/step_times.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rw {
namespace {

std::optional<double> ifPositive(std::optional<double> value) {
    return value > 0 ? value : std::nullopt;
}

bool feedsByPitch(Formula formula) {
    return formula == Formula::Tapping || formula == Formula::Threading;
}

double teethOf(const Tool& tool, Formula formula) {
    if (const auto flutes = ifPositive(tool.flutes)) {
        return *flutes;
    }
    if (formula == Formula::FaceMilling) {
        return std::max(2.0, std::round(tool.diameter.value_or(0) / 12));
    }
    return formula == Formula::EndMilling ? 3 : formula == Formula::Drilling ? 2 : 1;
}

void setTableRates(Cutting& cutting, const Tool& tool, const CuttingData& data) {
    const Formula formula = cutting.formula;
    cutting.speed = data.speed;
    if (formula != Formula::Hobbing) {
        cutting.teeth = teethOf(tool, formula);
    }
    if (!feedsByPitch(formula)) {
        cutting.feed =
            feedFor(data, cutting.diameter > 0 ? cutting.diameter : data.fullFeedDiameter.value_or(0));
    }
    if (formula != Formula::Grooving && formula != Formula::Slotting) {
        cutting.depthOfCut = data.depthOfCut.value_or(0);
    }
    if (formula == Formula::EndMilling && cutting.depthOfCut > 0) {
        cutting.depthOfCut = std::min(cutting.depthOfCut, cutting.diameter / 2);
    }
}

void overrideRates(Cutting& cutting, const CuttingPreset& figures) {
    const double circumference = std::numbers::pi * std::max(cutting.diameter, cutting.endDiameter);
    const auto rpm = ifPositive(figures.spindleRpm);
    if (const auto speed = ifPositive(figures.cuttingSpeed)) {
        cutting.speed = *speed;
    } else if (rpm && hasSpindleSpeed(cutting.formula)) {
        cutting.speed = circumference * *rpm / 1000;
    }
    if (feedsByPitch(cutting.formula) || cutting.formula == Formula::Hobbing ||
        !hasSpindleSpeed(cutting.formula)) {
        return;
    }
    const bool mills = cutting.formula == Formula::FaceMilling || cutting.formula == Formula::EndMilling;
    if (const auto chip = ifPositive(figures.feedPerTooth)) {
        cutting.feed = *chip * (mills ? 1 : cutting.teeth);
    } else if (const auto rate = ifPositive(figures.feedRate)) {
        cutting.feed =
            *rate / rpm.value_or(1000 * cutting.speed / circumference) / (mills ? cutting.teeth : 1);
    }
}

TimedOption timedWith(const Tool& tool, Cutting cutting, const CuttingData& data,
                      const PresetChooser& presets, const ChainStep& step) {
    setTableRates(cutting, tool, data);
    // The figures of a grinding wheel are not those of the work.
    if (grinds(step.action)) {
        return {{}, tool.id, cutting};
    }
    const CuttingPreset* preset = presets.choose(tool, step.cut);
    if (preset) {
        overrideRates(cutting, *preset);
    }
    overrideRates(cutting, typedFigures(tool));
    return {{}, tool.id, cutting, presets.sourceOf(tool, preset)};
}

} // namespace

std::vector<TimedOption> timeOptions(const TooledStep& step, const Machines& machines,
                                     const CuttingData& data, const PresetChooser& presets,
                                     const StepStandard& standard, const StepCircumstances& circumstances) {
    std::vector<TimedOption> byTool;
    byTool.reserve(step.cuts.size());
    for (const auto& [tool, cutting] : step.cuts) {
        byTool.push_back(timedWith(*tool, cutting, data, presets, *step.step));
        byTool.back().cutting.quantity = circumstances.quantity;
        standard.addLeadIn(byTool.back().cutting, step.step->action, circumstances.runsOut);
    }
    std::vector<TimedOption> options;
    options.reserve(machines.size() * byTool.size());
    for (const Machine* machine : machines) {
        // That of the largest tool holds for all, so that a machine's tools can share one method.
        const StepHandling handling =
            standard.handlingOn(*machine, byTool.front().cutting, circumstances.gauged);
        for (const TimedOption& timed : byTool) {
            TimedOption& option = options.emplace_back(timed);
            option.machine = machine->id;
            standard.setUpOn(*machine, option.cutting);
            option.handling = handling;
            option.auxiliarySeconds = rounded(handling.auxiliarySeconds(), 1);
            option.preparationSeconds = handling.preparation;
        }
    }
    return options;
}

} // namespace rw
