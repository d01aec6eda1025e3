#include "core/io/files/project_fields.h"
#include "core/model/swarm_setting_table.h"

namespace rw {

void describe(JsonFields& fields, SwarmSettings& settings) {
    for (const SwarmSetting& setting : swarmSettingTable()) {
        std::visit(
            [&]<class Value>(Value SwarmSettings::*member) {
                fields.field(setting.key, settings.*member, static_cast<Value>(setting.fallback));
            },
            setting.member);
    }
    fields.extras(settings.extras);
}

void describe(JsonFields& fields, SolverSettings& settings) {
    fields.field("seed", settings.seed, SolverSettings{}.seed);
    fields.field("time_limit", settings.timeLimit);
    fields.field("threads", settings.threads);
    fields.field("search_iterations", settings.searchIterations);
    fields.record("swarm", settings.swarm);
    fields.extras(settings.extras);
}

} // namespace rw
