#include "core/model/format_version.h"

#include "core/model/clamping_rule.h"
#include "core/model/validation_parts.h"

#include <algorithm>
#include <span>

namespace rw {
namespace {

bool methodNeedsVersion2(const Method& method) {
    return method.auxiliarySeconds != 0 || method.preparationSeconds != 0;
}

bool operationNeedsVersion2(const Operation& operation) {
    return operation.skip || methodNeedsVersion2(operation.derived.method) ||
           !operation.derived.moreMethods.empty() ||
           std::ranges::any_of(operation.methods, methodNeedsVersion2);
}

bool setupNeedsVersion2(const Setup& setup) {
    return hasClampingRules(setup) || setup.change != ChangeRate() || setup.preparationSeconds != 0;
}

bool machineNeedsVersion2(const Machine& machine) {
    return machine.control != Control::Unstated || machine.axes || machine.indexTable ||
           machine.drivenTools || machine.swing || !machine.travel.empty() || !machine.speeds.empty() ||
           machine.finestTolerance;
}

bool featureNeedsVersion2(const Feature& feature) {
    return feature.type > FeatureType::Chamfer || feature.origin || feature.axis || !feature.fit.empty() ||
           feature.upper || feature.lower || !feature.tolerances.empty() || !feature.thread.empty() ||
           feature.endDiameter || feature.angle || feature.radius || feature.module || feature.teeth ||
           feature.area || feature.internal;
}

bool stageNeedsVersion2(const Stage& stage) {
    return stage.kind > StageKind::Inspection || stage.onBlank;
}

bool tablesNeedVersion2(const Rules& rules, const Knowledge& knowledge) {
    return !rules.derivedSetups.empty() || !rules.derivedGroups.empty() ||
           rules.derivedAllowancePercent != 0 || !knowledge.workholding.empty() ||
           !knowledge.standardStages.empty() || !knowledge.figures.empty();
}

bool derivingReadsVersion2(const Project& project) {
    const auto located = [](const Setup& setup) {
        return !setup.workholding.empty() || !setup.locatesOn.empty();
    };
    return project.blank || tablesNeedVersion2(project.rules, project.knowledge) ||
           std::ranges::any_of(project.machines, machineNeedsVersion2) ||
           std::ranges::any_of(project.tools, &Tool::toBuy) || std::ranges::any_of(project.setups, located) ||
           std::ranges::any_of(project.features, featureNeedsVersion2) ||
           std::ranges::any_of(project.stages, stageNeedsVersion2);
}

} // namespace

bool solverReadsVersion2(const Project& project) {
    return !project.together.empty() || project.allowancePercent != 0 ||
           std::ranges::any_of(project.setups, setupNeedsVersion2) ||
           std::ranges::any_of(project.operations, operationNeedsVersion2);
}

int formatVersionOf(const Project& project) {
    return solverReadsVersion2(project) || derivingReadsVersion2(project) ? 2 : 1;
}

void noteUnreadKeys(Validation& validation) {
    const Project& project = validation.project;
    std::vector<std::string> unread;
    const auto look = [&](const Extras& extras, std::span<const std::string_view> added) {
        for (const auto& [key, value] : extras) {
            if (std::ranges::count(added, key) > 0 && std::ranges::count(unread, key) == 0) {
                unread.push_back(key);
            }
        }
    };
    look(project.extras, addedKeys::project);
    look(project.knowledge.extras, addedKeys::knowledge);
    for (const Machine& machine : project.machines) {
        look(machine.extras, addedKeys::machine);
    }
    for (const Feature& feature : project.features) {
        look(feature.extras, addedKeys::feature);
    }
    for (const Setup& setup : project.setups) {
        look(setup.extras, addedKeys::setup);
    }
    for (const Operation& operation : project.operations) {
        look(operation.extras, addedKeys::operation);
        for (const Method& method : operation.methods) {
            look(method.extras, addedKeys::method);
        }
    }
    if (!unread.empty()) {
        validation.warning(
            {Section::Part, none, "version"},
            (formatVersionOf(project) == 1
                 ? Message::tr("The file has version 1, so these keys are kept but not used: %1. If they "
                               "are meant for Routewright, give the file version 2.")
                 : Message::tr("These keys came from a file of version 1 and are not used: %1. They are "
                               "saved with “_” after their names."))
                .arg(joined(unread)));
    }
}

} // namespace rw
