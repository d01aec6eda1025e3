#include "core/model/validation.h"

#include "core/model/swarm_setting_table.h"
#include "core/model/validation_parts.h"

#include <algorithm>

namespace rw {

Findings validate(const Project& project) {
    Validation validation{project, ProjectIndex(project), {}};
    checkShop(validation);
    checkOperations(validation);
    checkOrder(validation);
    checkClampingRules(validation);
    noteUnreadKeys(validation);
    // Only warnings: `auto` does not read these settings, and a flag can override them.
    for (Message& message : swarmSettingErrors(project.solver.swarm)) {
        validation.warning({Section::Part, -1, "solver"}, std::move(message));
    }
    std::ranges::stable_sort(validation.findings, {}, &Finding::severity);
    return std::move(validation.findings);
}

} // namespace rw
