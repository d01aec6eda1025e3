#include "core/io/files/knowledge_file.h"
#include "core/io/files/project_fields.h"

namespace rw {
namespace {

template <std::size_t Count>
JsonFields::Texts choicesOf(const std::array<const char*, Count>& keys) {
    return {keys.begin(), keys.end()};
}

} // namespace

void describe(JsonFields& fields, Feature& feature) {
    static const JsonFields::Texts types = choicesOf(featureTypeKeys);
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
    fields.extras(feature.extras);
}

void describe(JsonFields& fields, Stage& stage) {
    fields.field("id", stage.id);
    fields.field("name", stage.name);
    fields.choice("kind", stage.kind, choicesOf(stageKindKeys));
    fields.ensure("kind", "\"heat-treatment\"");
    fields.choice("after", stage.after, choicesOf(cutKeys));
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
    fields.extras(rules.extras);
}

static void describe(JsonFields& fields, MethodChain& chain) {
    fields.field("surface", chain.surface);
    fields.field("steps", chain.steps);
    fields.field("grade", chain.grade, std::nullopt);
    fields.field("roughness", chain.roughness, std::nullopt);
    fields.field("min_diameter", chain.minDiameter);
    fields.field("max_diameter", chain.maxDiameter);
    fields.field("materials", chain.materials);
    fields.extras(chain.extras);
}

static void describe(JsonFields& fields, CuttingData& data) {
    fields.field("material", data.material);
    fields.field("process", data.process);
    fields.field("stage", data.stage);
    fields.field("speed", data.speed);
    fields.field("feed", data.feed);
    fields.field("depth_of_cut", data.depthOfCut);
    fields.field("full_feed_diameter", data.fullFeedDiameter);
    fields.extras(data.extras);
}

void describe(JsonFields& fields, Knowledge& knowledge) {
    fields.records("chains", knowledge.chains, limits::methodChains);
    fields.records("cutting_data", knowledge.cuttingData, limits::cuttingData);
    fields.extras(knowledge.extras);
}

} // namespace rw
