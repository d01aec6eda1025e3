#pragma once

#include "core/process/planner.h"

namespace rw {

/// What the time standard needs to know of a step besides its tools.
struct StepCircumstances {
    double quantity = 1;
    /// The tool leaves the work at the far end.
    bool runsOut = false;
    /// It gives a close size, which is then measured.
    bool gauged = false;
};

/// Every machine with every tool of the step. A speed or feed that is typed on the tool goes before its
/// preset's, and that before the table's.
std::vector<TimedOption> timeOptions(const TooledStep& step, const Machines& machines,
                                     const CuttingData& data, const PresetChooser& presets,
                                     const StepStandard& standard, const StepCircumstances& circumstances);

} // namespace rw
