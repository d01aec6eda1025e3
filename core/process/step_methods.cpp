#include "core/process/step_methods.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rw {
namespace {

using MethodOptions = std::vector<const TimedOption*>;

/// To a tenth of a second, which is finer than any table, and reads well.
double storedSeconds(const TimedOption* option) {
    return std::max(0.1, std::round(10 * secondsOf(option->cutting)) / 10);
}

bool dependsOnlyOn(const MethodOptions& options, std::string TimedOption::*resource) {
    std::map<std::string, double> times;
    return std::ranges::all_of(options, [&](const TimedOption* option) {
        const double seconds = storedSeconds(option);
        return times.try_emplace(option->*resource, seconds).first->second == seconds;
    });
}

Method methodOf(const MethodOptions& options) {
    Method method;
    method.seconds = storedSeconds(std::ranges::min(options, {}, storedSeconds));
    const bool byTool = dependsOnlyOn(options, &TimedOption::tool);
    const bool byMachine = !byTool && dependsOnlyOn(options, &TimedOption::machine);
    for (const TimedOption* option : options) {
        // Options come machine by machine, each with the same tools.
        const bool firstMachine = option->machine == options.front()->machine;
        const bool firstTool = option->tool == options.front()->tool;
        if (firstTool) {
            method.machines.push_back(option->machine);
        }
        if (firstMachine) {
            method.tools.push_back(option->tool);
        }
        const double seconds = storedSeconds(option);
        if (seconds != method.seconds && (!byTool || firstMachine) && (!byMachine || firstTool)) {
            method.secondsOn.push_back(
                {byTool ? "" : option->machine, byMachine ? "" : option->tool, seconds});
        }
    }
    return method;
}

} // namespace

std::vector<Method> methodsOf(const std::vector<TimedOption>& options, const SetupsOn& setupsOn) {
    std::vector<std::pair<std::vector<std::string>, MethodOptions>> shares;
    std::optional<std::vector<std::string>> setups;
    const std::string* machine = nullptr;
    for (const TimedOption& option : options) {
        if (!machine || *machine != option.machine) {
            machine = &option.machine;
            setups = setupsOn(option.machine);
        }
        if (!setups) {
            continue;
        }
        const auto share = std::ranges::find_if(shares, [&](const auto& known) {
            return known.first == *setups &&
                   known.second.front()->auxiliarySeconds == option.auxiliarySeconds &&
                   known.second.front()->preparationSeconds == option.preparationSeconds;
        });
        (share == shares.end() ? shares.emplace_back(*setups, MethodOptions()) : *share)
            .second.push_back(&option);
    }
    std::vector<Method> methods;
    for (auto& [ids, shared] : shares) {
        Method& method = methods.emplace_back(methodOf(shared));
        method.setups = std::move(ids);
        method.auxiliarySeconds = shared.front()->auxiliarySeconds;
        method.preparationSeconds = shared.front()->preparationSeconds;
    }
    return methods;
}

} // namespace rw
