#pragma once

#include "core/io/files/json_fields.h"
#include "core/model/project.h"

namespace rw {

// The parts of a project as JSON, for every file that holds some of them.

void describe(JsonFields& fields, ChangeRate& rate);
void describe(JsonFields& fields, Machine& machine);
void describe(JsonFields& fields, Tool& tool);
void describe(JsonFields& fields, Setup& setup);
void describe(JsonFields& fields, Changes& changes);
void describe(JsonFields& fields, Operation& operation);
void describe(JsonFields& fields, Alternative& alternative);
void describe(JsonFields& fields, OperationGroup& group);
void describe(JsonFields& fields, Step& step);
void describe(JsonFields& fields, Feature& feature);
void describe(JsonFields& fields, Blank& blank);
void describe(JsonFields& fields, Stage& stage);
void describe(JsonFields& fields, Rules& rules);
void describe(JsonFields& fields, Knowledge& knowledge);
void describe(JsonFields& fields, SwarmSettings& settings);
void describe(JsonFields& fields, SolverSettings& settings);
void describe(JsonFields& fields, Project& project);
void describeEdges(JsonFields& fields, const std::string& key, std::vector<Edge>& edges);

/// Ends an entry with the `keys` that `added` describes, if the file's version has them, and then its extras.
template <class Added>
void describeSinceVersion2(JsonFields& fields, std::span<const JsonFields::Key> keys, Extras& extras,
                           const Added& added) {
    if (fields.version() < 2) {
        fields.extras(extras);
        return;
    }
    added();
    fields.extrasBeside(keys, extras);
}

} // namespace rw
