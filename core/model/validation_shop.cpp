#include "core/model/resources.h"
#include "core/model/validation_parts.h"

#include <set>

namespace rw {
namespace {

template <class Owner>
void checkRate(Validation& check, const ChangeRate& rate, Section section, int index,
               const std::string& prefix, const Owner& owner) {
    check.number(rate.cost, {section, index, prefix + "cost"}, owner);
    check.number(rate.seconds, {section, index, prefix + "seconds"}, owner);
}

void checkPart(Validation& check) {
    const Project& project = check.project;
    const auto part = [] { return Message::tr("The part"); };
    if (project.batchSize >= 1) {
        check.number(project.batchSize, {Section::Part, none, "batch_size"}, part);
    } else {
        check.error({Section::Part, none, "batch_size"},
                    Message::tr("The part: batch_size is %1, but must be 1 or more.").arg(project.batchSize));
    }
    check.number(project.allowancePercent, {Section::Part, none, "allowance_percent"}, part);
    for (int term = 0; term < termCount; ++term) {
        check.number(project.weights.factors[term],
                     {Section::Part, none, std::string("weights.") + termKeys[term]}, part);
    }
}

void checkMachines(Validation& check) {
    for (int i = 0; i < std::ssize(check.project.machines); ++i) {
        const Machine& machine = check.project.machines[i];
        const auto owner = [&] { return Message::tr("Machine %1").arg(machine.id); };
        const auto number = [&](std::optional<double> value, const char* key) {
            check.number(value, {Section::Machines, i, key}, owner);
        };
        number(machine.costPerUse, "cost_per_use");
        number(machine.costPerMinute, "cost_per_minute");
        number(machine.preparationSeconds, "preparation_seconds");
        number(machine.maxRpm, "max_rpm");
        number(machine.finestGrade, "finest_grade");
        number(machine.maxSize, "max_size");
        checkRate(check, machine.setupChange, Section::Machines, i, "setup_change.", owner);
        checkRate(check, machine.toolChange, Section::Machines, i, "tool_change.", owner);
    }
}

void checkTools(Validation& check) {
    for (int i = 0; i < std::ssize(check.project.tools); ++i) {
        const Tool& tool = check.project.tools[i];
        const auto owner = [&] { return Message::tr("Tool %1").arg(tool.id); };
        const auto number = [&](std::optional<double> value, const char* key) {
            check.number(value, {Section::Tools, i, key}, owner);
        };
        number(tool.costPerUse, "cost_per_use");
        number(tool.costPerMinute, "cost_per_minute");
        number(tool.diameter, "diameter");
        number(tool.flutes, "flutes");
        number(tool.fluteLength, "flute_length");
        number(tool.reach, "reach");
        number(tool.pitch, "pitch");
        number(tool.cuttingSpeed, "cutting_speed");
        number(tool.spindleRpm, "spindle_rpm");
        number(tool.feedPerTooth, "feed_per_tooth");
        number(tool.feedRate, "feed_rate");
        for (const CuttingPreset& preset : tool.presets) {
            for (const auto figure :
                 {preset.cuttingSpeed, preset.spindleRpm, preset.feedPerTooth, preset.feedRate}) {
                number(figure, "presets");
            }
        }
        for (const auto& [key, value] : tool.extras) {
            if ((key == "reach" || key == "presets") && value != "[]" && value != "null") {
                check.warning(
                    {Section::Tools, i, key},
                    Message::tr(
                        "%1: %2 is not in the form that Routewright reads, so it is kept but not used.")
                        .arg(owner())
                        .arg(key));
            }
        }
    }
}

void checkSetups(Validation& check) {
    for (int i = 0; i < std::ssize(check.project.setups); ++i) {
        const Setup& setup = check.project.setups[i];
        const auto owner = [&] { return Message::tr("Setup %1").arg(setup.id); };
        check.number(setup.preparationSeconds, {Section::Setups, i, "preparation_seconds"}, owner);
        checkRate(check, setup.change, Section::Setups, i, "change.", owner);
    }
}

void checkChanges(Validation& check) {
    const Changes& changes = check.project.changes;
    const auto general = [] { return Message::tr("Change costs"); };
    checkRate(check, changes.machine, Section::Changes, none, "machine.", general);
    checkRate(check, changes.setup, Section::Changes, none, "setup.", general);
    checkRate(check, changes.tool, Section::Changes, none, "tool.", general);

    const IdIndex& machines = check.index.resources(ResourceKind::Machine);
    std::set<std::pair<int, int>> seen;
    std::set<int> paired;
    for (int i = 0; i < std::ssize(changes.pairs); ++i) {
        const MachinePair& pair = changes.pairs[i];
        const auto owner = [&] {
            return Message::tr("The change from %1 to %2").arg(pair.from).arg(pair.to);
        };
        const int from = machines[pair.from];
        const int to = machines[pair.to];
        if (from == none || to == none) {
            check.error({Section::Changes, i}, Message::tr("%1 names the unknown machine %2.")
                                                   .arg(owner())
                                                   .arg(from == none ? pair.from : pair.to));
        } else if (!seen.emplace(from, to).second) {
            check.error({Section::Changes, i}, Message::tr("%1 is given twice.").arg(owner()));
        }
        paired.insert({from, to});
        checkRate(check, pair.rate, Section::Changes, i, "", owner);
    }
    if (paired.size() > limits::pairedMachines) {
        check.error({Section::Changes}, Message::tr("Pair costs name %1 machines; the limit is %2.")
                                            .arg(paired.size())
                                            .arg(limits::pairedMachines));
    }
}

/// A machine with no rate looks free, and would draw every step to it.
void noteMachinesWithoutCost(Validation& check) {
    const Project& project = check.project;
    if (project.objective != Objective::Cost || !project.changes.pairs.empty()) {
        return;
    }
    for (int i = 0; i < std::ssize(project.machines); ++i) {
        const Machine& machine = project.machines[i];
        if (machine.available && machine.costPerUse == 0 && machine.costPerMinute == 0) {
            check.warning(
                {Section::Machines, i, "cost_per_minute"},
                Message::tr("Machine %1 has no cost yet, so its time counts as free.").arg(machine.id));
        }
    }
}

/// Tools that a sheet has only named. Many shops charge for none, so this is said once.
void noteToolsWithoutCost(Validation& check) {
    const Project& project = check.project;
    std::vector<std::string> ids;
    for (const Tool& tool : project.tools) {
        if (tool.costPerUse != 0 || tool.costPerMinute != 0) {
            return;
        }
        if (tool == Tool{tool.id}) {
            ids.push_back(tool.id);
        }
    }
    if (project.objective == Objective::Cost && !ids.empty()) {
        check.warning(
            {Section::Tools, check.index.resources(ResourceKind::Tool)[ids.front()], "cost_per_minute"},
            Message::tr("These tools have no cost yet, so their use counts as free: %1.")
                .arg(joined(ids, ", ", 12)));
    }
}

} // namespace

void checkShop(Validation& validation) {
    checkPart(validation);
    constexpr std::array sections{Section::Machines, Section::Tools, Section::Setups};
    for (const ResourceKind kind : resourceKinds) {
        withResources(validation.project, kind, [&](const auto& entries) {
            validation.ids(entries, validation.index.resources(kind), sections[static_cast<int>(kind)],
                           nameOf(kind));
        });
    }
    checkMachines(validation);
    checkTools(validation);
    checkSetups(validation);
    checkChanges(validation);
    noteMachinesWithoutCost(validation);
    noteToolsWithoutCost(validation);
}

} // namespace rw
