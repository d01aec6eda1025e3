#include "core/compare/variant.h"

#include "core/solve/solver_table.h"

#include <charconv>

namespace rw {
namespace {

Variant namedVariant(const std::string& name, SwarmSettings settings) {
    for (const SolverDescriptor& solver : solverTable()) {
        if (solver.swarm && name == keyOf(solver.algorithm)) {
            return {name, solver.title, solver.algorithm, settings};
        }
    }
    if (name == "textbook") {
        settings.psoInertia = 0.729;
        settings.psoC1 = settings.psoC2 = 1.494;
        return {name, Message::tr("Textbook PSO"), Algorithm::Pso, settings};
    }
    // These two move as PSO does in all else, so a difference from PSO is the one idea's doing.
    settings.saC1 = settings.psoC1;
    settings.saC2 = settings.psoC2;
    settings.saMaxSpeed = settings.psoMaxSpeed;
    if (name == "inertia") {
        settings.redraws = 0;
        return {name, Message::tr("Dynamic inertia alone"), Algorithm::SaPso, settings};
    }
    if (name == "annealing") {
        settings.inertiaMin = settings.inertiaMax = settings.psoInertia;
        return {name, Message::tr("Annealing alone"), Algorithm::SaPso, settings};
    }
    throw InputError(
        Message::tr("There is no variant “%1”. Use inertia, annealing, textbook, or a swarm with "
                    "its changes, such as sa-pso:alpha=0.9,redraws=2.")
            .arg(name));
}

void changeVariant(Variant& variant, std::string_view change) {
    const std::size_t equals = change.find('=');
    const SwarmSetting& setting = swarmSetting(change.substr(0, equals));
    if (!readsSetting(variant.algorithm, setting)) {
        throw InputError(Message::tr("%1 does not use the setting %2.").arg(variant.name).arg(setting.key));
    }
    setting.set(variant.settings,
                settingNumber(setting, equals == std::string_view::npos ? "" : change.substr(equals + 1)));
}

} // namespace

Variant variantOf(std::string_view key, const SwarmSettings& base) {
    std::size_t end = key.find(':');
    Variant variant = namedVariant(std::string(key.substr(0, end)), base);
    std::vector<std::string> changes;
    while (end != std::string_view::npos) {
        const std::size_t begin = end + 1;
        end = key.find(',', begin);
        changeVariant(variant, changes.emplace_back(key.substr(begin, end - begin)));
    }
    if (!changes.empty()) {
        variant.name = Message::tr("%1 (%2)").arg(variant.name).arg(joined(changes));
    }
    variant.key = key;
    checkSwarmSettings(variant.settings);
    return variant;
}

std::string variantKey(Algorithm algorithm, const SwarmSettings& settings, const SwarmSettings& base) {
    std::vector<std::string> changes;
    for (const SwarmSetting& setting : swarmSettingTable()) {
        if (readsSetting(algorithm, setting) && setting.get(settings) != setting.get(base)) {
            changes.push_back(setting.key + ("=" + setting.text(settings)));
        }
    }
    return std::string(keyOf(algorithm)) + (changes.empty() ? "" : ":" + joined(changes, ","));
}

bool readsSetting(Algorithm algorithm, const SwarmSetting& setting) {
    return setting.scope !=
           (algorithm == Algorithm::Pso ? SwarmSetting::Scope::SaPso : SwarmSetting::Scope::Pso);
}

double settingNumber(const SwarmSetting& setting, std::string_view text) {
    double value = 0;
    const char* const last = std::to_address(text.end());
    const auto [end, error] = std::from_chars(std::to_address(text.begin()), last, value);
    if (error != std::errc() || end != last) {
        throw InputError(Message::tr("The swarm setting %1 needs a number, but has “%2”.")
                             .arg(setting.key)
                             .arg(std::string(text)));
    }
    return value;
}

} // namespace rw
