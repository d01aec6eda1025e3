#include "core/io/files/project_fields.h"
#include "core/model/format_version.h"
#include "core/model/input_limits.h"

namespace rw {

static void describe(JsonFields& fields, Tolerance& tolerance) {
    fields.choice("kind", tolerance.kind, toleranceKindKeys);
    fields.ensure("kind", R"("runout")");
    fields.field("value", tolerance.value, std::nullopt);
    fields.field("to", tolerance.to);
    fields.extras(tolerance.extras);
}

static void describeDrawing(JsonFields& fields, Feature& feature) {
    fields.field("origin", feature.origin);
    fields.field("axis", feature.axis);
    fields.field("fit", feature.fit);
    fields.field("upper", feature.upper);
    fields.field("lower", feature.lower);
    fields.records("tolerances", feature.tolerances, limits::tolerances);
    fields.field("thread", feature.thread);
    fields.field("end_diameter", feature.endDiameter);
    fields.field("angle", feature.angle);
    fields.field("radius", feature.radius);
    fields.field("module", feature.module);
    fields.field("teeth", feature.teeth);
    fields.field("area", feature.area);
    fields.field("internal", feature.internal);
}

void describe(JsonFields& fields, Blank& blank) {
    fields.choice("kind", blank.kind, blankKindKeys);
    fields.ensure("kind", R"("bar")");
    fields.field("diameter", blank.diameter);
    fields.field("length", blank.length);
    fields.field("width", blank.width);
    fields.field("height", blank.height);
    fields.field("bore", blank.bore);
    fields.field("stock", blank.stock);
    fields.field("weight", blank.weight);
    fields.extras(blank.extras);
}

void describe(JsonFields& fields, Feature& feature) {
    static const JsonFields::Texts types(featureTypeKeys.begin(), featureTypeKeys.end());
    fields.field("id", feature.id);
    fields.field("name", feature.name);
    fields.choice("type", feature.type, types);
    fields.ensure("type", "\"plane\"");
    fields.field("diameter", feature.diameter);
    fields.field("length", feature.length);
    fields.field("width", feature.width);
    fields.field("depth", feature.depth);
    fields.field("blank_diameter", feature.blankDiameter);
    fields.field("counterbore_diameter", feature.counterboreDiameter);
    fields.field("counterbore_depth", feature.counterboreDepth);
    fields.field("pitch", feature.pitch);
    fields.field("corner_radius", feature.cornerRadius);
    fields.field("quantity", feature.quantity, 1.0);
    fields.field("grade", feature.grade);
    fields.field("roughness", feature.roughness);
    fields.field("setups", feature.setups);
    fields.field("face", feature.face);
    fields.field("datums", feature.datums);
    fields.field("datum_order", feature.datumOrder);
    fields.field("main", feature.main);
    describeSinceVersion2(fields, addedKeys::feature, feature.extras,
                          [&] { describeDrawing(fields, feature); });
}

void describe(JsonFields& fields, Stage& stage) {
    fields.field("id", stage.id);
    fields.field("name", stage.name);
    fields.choice("kind", stage.kind, stageKindKeys);
    fields.ensure("kind", "\"heat-treatment\"");
    JsonFields::Texts places(cutKeys.begin(), cutKeys.end());
    places.emplace_back("blank");
    int after = stage.onBlank ? static_cast<int>(cutKeys.size()) : static_cast<int>(stage.after);
    fields.choice("after", after, places);
    stage.onBlank = after == std::ssize(cutKeys);
    stage.after = stage.onBlank ? Cut::Rough : static_cast<Cut>(after);
    fields.field("seconds", stage.seconds);
    fields.field("machines", stage.machines);
    fields.extras(stage.extras);
}

void describe(JsonFields& fields, Rules& rules) {
    for (std::size_t rule = 0; rule < ruleKeys.size(); ++rule) {
        fields.field(ruleKeys[rule], rules.on[rule], true);
    }
    describeEdges(fields, "waived", rules.waived);
    describeEdges(fields, "derived", rules.derived);
    describeSinceVersion2(fields, addedKeys::rules, rules.extras, [&] {
        fields.records("derived_setups", rules.derivedSetups, limits::resources);
        fields.records("derived_groups", rules.derivedGroups, limits::groups);
        fields.field("derived_allowance_percent", rules.derivedAllowancePercent);
    });
}

} // namespace rw
