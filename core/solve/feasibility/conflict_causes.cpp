#include "core/solve/feasibility/conflict_causes.h"

#include <algorithm>

namespace rw {
namespace {

constexpr std::size_t mostPlacesNamed = 8;

bool setupsMatter(const ClampingRules& rules) {
    return std::ranges::any_of(
               rules.groups(),
               [](const ClampingRules::Group& group) { return group.stay == Stay::Clamping; }) ||
           std::ranges::any_of(rules.setups(), [](const ClampingRules::Locating& setup) {
               return !setup.after.empty() || !setup.until.empty();
           });
}

std::vector<std::string> unavailableFor(const Project& project, const Operation& operation) {
    std::vector<std::string> ids;
    const auto add = [&](const auto& resources, const std::vector<std::string>& listed) {
        for (const std::string& id : listed) {
            if (!findById(resources, id)->available && std::ranges::count(ids, id) == 0) {
                ids.push_back(id);
            }
        }
    };
    for (const Method& method : operation.methods) {
        add(project.machines, method.machines);
        add(project.tools, method.tools);
        add(project.setups, method.setups);
    }
    return ids;
}

Finding whereItCanBeDone(const Project& project, const ClampingTable& table, int position, bool withSetups) {
    const Operation& operation = project.operations[position];
    std::vector<std::string> machines;
    std::vector<std::string> setups;
    for (const int clamping : table.clampingsOf[position]) {
        if (const std::string& id = project.machines[table.clampings[clamping].machine].id;
            machines.empty() || machines.back() != id) {
            machines.push_back(id);
        }
    }
    for (const int setup : table.setupsOf[position]) {
        if (setup != none) {
            setups.push_back(project.setups[setup].id);
        }
    }
    Message text = Message::tr("Operation %1 runs only on %2.");
    if (withSetups) {
        text = setups.empty() ? Message::tr("Operation %1 runs only on %2, with no setup.")
               : setups.size() < table.setupsOf[position].size()
                   ? Message::tr("Operation %1 runs only on %2, in %3 or with no setup.")
                   : Message::tr("Operation %1 runs only on %2, in %3.");
    }
    const std::string named =
        operation.name.empty() ? operation.id : operation.id + " (" + operation.name + ")";
    text = text.arg(named)
               .arg(joined(machines, " / ", mostPlacesNamed))
               .arg(joined(setups, " / ", mostPlacesNamed));
    if (const std::vector<std::string> ids = unavailableFor(project, operation); !ids.empty()) {
        text = Message::tr("%1 Not available: %2.").arg(text).arg(joined(ids, ", ", mostPlacesNamed));
    }
    if (!operation.pin.machine.empty() || !operation.pin.setup.empty()) {
        return {Severity::Error,
                {Section::Operations, position, "pin"},
                Message::tr("%1 It is pinned.").arg(text)};
    }
    return {Severity::Error, {Section::Operations, position, withSetups ? "setups" : "machines", 0}, text};
}

Finding orderBetween(const Problem& problem, int before, int after) {
    const Project& project = problem.project();
    const std::string& second = project.operations[problem.graph().path(before, after)[1]].id;
    const auto edge = std::ranges::find_if(project.precedence, [&](const Edge& one) {
        return one.before == project.operations[before].id && one.after == second;
    });
    return {Severity::Error,
            {Section::Precedence, static_cast<int>(edge - project.precedence.begin())},
            Message::tr("Operation %1 comes before %2.").arg(edge->before).arg(project.operations[after].id)};
}

} // namespace

Findings describeCauses(const Problem& problem, const ClampingTable& table, const ClampingRules& rules,
                        const ConflictScope& scope, bool orderMatters) {
    constexpr std::size_t mostOperationsNamed = 24;
    const Project& project = problem.project();
    Findings causes;
    std::vector<int> operations = scope.required;
    for (const Choice& choice : scope.choices) {
        causes.push_back({Severity::Error,
                          {Section::Alternatives, choice.alternative, "chains"},
                          Message::tr("No chain of alternative %1 avoids the conflict.")
                              .arg(project.alternatives[choice.alternative].id)});
        for (const std::vector<int>& chain : choice.chains) {
            operations.insert(operations.end(), chain.begin(), chain.end());
        }
    }
    if (operations.size() > mostOperationsNamed) {
        return {};
    }
    for (const int operation : operations) {
        causes.push_back(whereItCanBeDone(project, table, operation, setupsMatter(rules)));
    }
    for (const int before : orderMatters ? operations : std::vector<int>()) {
        for (const int after : operations) {
            const auto liesBetween = [&](int other) {
                return problem.precedes(before, other) && problem.precedes(other, after);
            };
            if (problem.precedes(before, after) && std::ranges::none_of(operations, liesBetween)) {
                causes.push_back(orderBetween(problem, before, after));
            }
        }
    }
    return causes;
}

} // namespace rw
