#include "core/io/files/project_fields.h"
#include "core/model/format_version.h"

namespace rw {

static void describe(JsonFields& fields, TimeOn& entry) {
    fields.field("machine", entry.machine);
    fields.field("tool", entry.tool);
    fields.field("seconds", entry.seconds, std::nullopt);
    fields.extras(entry.extras);
}

static void describe(JsonFields& fields, Method& method) {
    fields.field("machines", method.machines);
    fields.ensure("machines", "[]");
    fields.field("tools", method.tools);
    fields.field("setups", method.setups);
    fields.field("seconds", method.seconds);
    fields.records("seconds_on", method.secondsOn);
    describeSinceVersion2(fields, addedKeys::method, method.extras, [&] {
        fields.field("auxiliary_seconds", method.auxiliarySeconds);
        fields.field("preparation_seconds", method.preparationSeconds);
    });
}

static void describe(JsonFields& fields, Pin& pin) {
    fields.field("machine", pin.machine);
    fields.field("tool", pin.tool);
    fields.field("setup", pin.setup);
    fields.extras(pin.extras);
}

static void describe(JsonFields& fields, Derivation& derived) {
    fields.field("key", derived.key);
    fields.field("name", derived.name);
    if (fields.reading() || !derived.key.empty()) {
        fields.record("method", derived.method);
    }
    describeSinceVersion2(fields, addedKeys::derivation, derived.extras,
                          [&] { fields.records("more_methods", derived.moreMethods); });
}

void describe(JsonFields& fields, Operation& operation) {
    fields.field("id", operation.id);
    fields.field("name", operation.name);
    fields.field("feature", operation.feature);
    fields.field("stage", operation.stage);
    fields.records("methods", operation.methods);
    fields.ensure("methods", "[]");
    fields.record("pin", operation.pin);
    fields.record("derived", operation.derived);
    describeSinceVersion2(fields, addedKeys::operation, operation.extras,
                          [&] { fields.field("skip", operation.skip); });
}

void describe(JsonFields& fields, Alternative& alternative) {
    fields.field("id", alternative.id);
    fields.field("name", alternative.name);
    fields.field("feature", alternative.feature);
    fields.field("chains", alternative.chains);
    fields.ensure("chains", "[]");
    fields.field("pin", alternative.pin);
    fields.extras(alternative.extras);
}

void describe(JsonFields& fields, OperationGroup& group) {
    fields.field("id", group.id);
    fields.field("name", group.name);
    fields.field("operations", group.operations);
    fields.ensure("operations", "[]");
    fields.choice("in", group.in, stretchKeys);
    fields.ensure("in", R"("clamping")");
    fields.extras(group.extras);
}

void describe(JsonFields& fields, Step& step) {
    fields.field("operation", step.operation);
    fields.field("method", step.method, std::nullopt);
    fields.field("machine", step.machine);
    fields.field("tool", step.tool);
    fields.ensure("tool", "null");
    fields.field("setup", step.setup);
    fields.ensure("setup", "null");
    fields.extras(step.extras);
}

} // namespace rw
