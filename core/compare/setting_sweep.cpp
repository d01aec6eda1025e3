#include "core/compare/setting_sweep.h"

#include <algorithm>
#include <cmath>

namespace rw {

SettingRange SettingRange::parse(std::string_view text) {
    constexpr std::size_t absent = std::string_view::npos;
    const std::size_t equals = text.find('=');
    const std::size_t first = text.find(':', equals);
    const std::size_t second = text.rfind(':');
    if (equals == absent || first == absent || first == second) {
        throw InputError(Message::tr("The sweep “%1” must be SETTING=FROM:TO:STEPS, such as alpha=0.5:0.9:5.")
                             .arg(std::string(text)));
    }
    const SwarmSetting& setting = swarmSetting(text.substr(0, equals));
    const double steps = settingNumber(setting, text.substr(second + 1));
    return {&setting, settingNumber(setting, text.substr(equals + 1, first - equals - 1)),
            settingNumber(setting, text.substr(first + 1, second - first - 1)),
            steps == std::floor(steps) && std::abs(steps) <= mostSweepSteps ? static_cast<int>(steps) : 0};
}

std::vector<double> SettingRange::values() const {
    if (steps < 2 || steps > mostSweepSteps) {
        throw InputError(Message::tr("A sweep takes from 2 to %1 values.").arg(mostSweepSteps));
    }
    SwarmSettings tried;
    setting->set(tried, from);
    setting->set(tried, to);
    if (from == to) {
        throw InputError(Message::tr("The sweep of %1 starts and ends at %2.").arg(setting->name).arg(from));
    }
    // Rounded, so that a step of 0.1 gives 0.3 and not 0.30000000000000004.
    const double grain = setting->whole() ? 1 : 1e9;
    std::vector<double> all;
    for (int step = 0; step < steps; ++step) {
        const double value = std::lerp(std::min(from, to), std::max(from, to), step / (steps - 1.0));
        all.push_back(std::round(value * grain) / grain);
    }
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
}

SettingSweep::SettingSweep(const Project& project, const ComparisonPlan& plan, const SettingRange& range)
    : setting(range.setting) {
    for (const double value : range.values()) {
        ComparisonPlan changed = plan;
        setting->set(changed.settings.swarm, value);
        points.emplace_back(project, std::move(changed));
    }
}

std::size_t SettingSweep::pointsRun() const {
    return std::ranges::count_if(points, [](const Comparison& point) { return !point.runs.empty(); });
}

} // namespace rw
