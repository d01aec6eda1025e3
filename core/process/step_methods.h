#pragma once

#include "core/process/planner.h"

namespace rw {

/// The setups in which a machine may do a step. With nothing, the machine is left out.
using SetupsOn = std::function<std::optional<std::vector<std::string>>(const std::string& machine)>;

/// One method for the machines that agree in their setups and their auxiliary time, each with as few special
/// times as will do.
std::vector<Method> methodsOf(const std::vector<TimedOption>& options, const SetupsOn& setupsOn);

} // namespace rw
