#pragma once

#include "tests/core/process/deriving.h"

// The planner by itself, with no setups and no rules.

namespace rw::test {

inline constexpr Siting onTheAxis{true};
inline constexpr Siting offTheAxis{false};

/// Of the part's last feature. The plan points into the bundled tables only.
inline FeaturePlan planOfLast(const Project& part, const Siting& siting = {}) {
    return Planner(part, bundledKnowledge()).plan(static_cast<int>(part.features.size()) - 1, siting);
}

/// "Drill Ø9.8, Ream Ø10" for its first chain, or else why it cannot be made.
inline std::string leadOf(const Project& part, const Siting& siting = {}) {
    const FeaturePlan plan = planOfLast(part, siting);
    if (plan.chains.empty()) {
        return textOf(plan.findings);
    }
    std::vector<std::string> names;
    for (const PlannedStep& step : plan.chains.front().steps) {
        const std::string name = step.name.text();
        names.push_back(name.substr(0, name.rfind(": ")));
    }
    return joined(names);
}

inline std::string leadOf(Feature feature, const Siting& siting = {}, const std::string& material = {}) {
    feature.id = "F";
    Project part = partWith({std::move(feature)});
    part.material = material;
    return leadOf(part, siting);
}

/// The last step of that chain. Throws if there is none.
inline PlannedStep lastStepOf(const Project& part, const Siting& siting = {}) {
    return planOfLast(part, siting).chains.at(0).steps.back();
}

inline std::string machinesOf(const PlannedStep& step) {
    std::vector<std::string> machines;
    for (const TimedOption& option : step.options) {
        if (machines.empty() || machines.back() != option.machine) {
            machines.push_back(option.machine);
        }
    }
    return joined(machines);
}

inline TimedOption optionOn(const PlannedStep& step, const std::string& machine) {
    return step.options.at(std::ranges::find(step.options, machine, &TimedOption::machine) -
                           step.options.begin());
}

inline Feature journal(double diameter, double grade, std::optional<double> roughness = {}) {
    return {.id = "D",
            .type = FeatureType::OuterDiameter,
            .diameter = diameter,
            .length = 40,
            .grade = grade,
            .roughness = roughness};
}

} // namespace rw::test
