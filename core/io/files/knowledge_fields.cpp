#include "core/io/files/knowledge_file.h"
#include "core/io/files/project_fields.h"
#include "core/model/format_version.h"
#include "core/model/input_limits.h"

namespace rw {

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

static void describe(JsonFields& fields, Workholding& device) {
    fields.field("id", device.id);
    fields.field("name", device.name);
    fields.choice("kind", device.kind, workholdingKindKeys);
    fields.ensure("kind", R"("chuck")");
    fields.field("available", device.available, true);
    fields.field("machines", device.machines);
    fields.choice("holds", device.holds, heldSurfacesKeys);
    fields.field("gentle", device.gentle);
    fields.field("repeat", device.repeat, std::nullopt);
    fields.field("seating", device.seating);
    fields.field("min_size", device.minSize);
    fields.field("max_size", device.maxSize);
    fields.field("seconds", device.seconds);
    fields.field("seconds_per_kg", device.secondsPerKg);
    fields.field("preparation_seconds", device.preparationSeconds);
    fields.extras(device.extras);
}

static void describe(JsonFields& fields, StandardStage& stage) {
    fields.field("id", stage.id);
    fields.field("name", stage.name);
    fields.field("process", stage.process);
    fields.choice("place", stage.place, stagePlaceKeys);
    fields.ensure("place", R"("blank")");
    fields.field("blanks", stage.blanks);
    fields.field("materials", stage.materials);
    fields.field("max_batch", stage.maxBatch);
    fields.field("seconds", stage.seconds);
    fields.field("seconds_per_kg", stage.secondsPerKg);
    fields.field("seconds_per_area", stage.secondsPerArea);
    fields.extras(stage.extras);
}

static void describe(JsonFields& fields, PlanningFigure& figure) {
    fields.field("id", figure.id);
    fields.field("value", figure.value, std::nullopt);
    fields.extras(figure.extras);
}

void describe(JsonFields& fields, Knowledge& knowledge) {
    fields.records("chains", knowledge.chains, limits::methodChains);
    fields.records("cutting_data", knowledge.cuttingData, limits::cuttingData);
    describeSinceVersion2(fields, addedKeys::knowledge, knowledge.extras, [&] {
        fields.records("workholding", knowledge.workholding, limits::workholding);
        fields.records("standard_stages", knowledge.standardStages, limits::stages);
        fields.records("figures", knowledge.figures, limits::figures);
    });
}

} // namespace rw
