#pragma once

#include "core/process/planner.h"

namespace rw {

/// Every machine with every tool of the step. A speed or feed that is typed on the tool goes before its
/// preset's, and that before the table's.
std::vector<TimedOption> timeOptions(const TooledStep& step, const Machines& machines,
                                     const CuttingData& data, const PresetChooser& presets, double quantity);

/// Their machines, tools and times, with as few special times as will do.
Method methodOf(const std::vector<TimedOption>& options);

} // namespace rw
