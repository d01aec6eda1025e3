#include "core/io/import/libraries/library_json.h"
#include "core/io/import/text/words.h"
#include "core/model/input_limits.h"

#include <nlohmann/json.hpp>

#include <numbers>

namespace rw {
namespace {

/// The key of the unit in which all the entry's figures are.
std::string_view fusionUnit(const LibraryJson& entry) {
    const Unit* unit = unitNamed(libraryText(entry, "unit"), Quantity::Length);
    return unit ? unit->key : "";
}

void takeFeedPerRevolution(CuttingPreset& preset, const Tool& tool, double feed) {
    std::optional<double> rpm = preset.spindleRpm;
    if (!rpm && preset.cuttingSpeed && tool.diameter) {
        rpm = 1000 * *preset.cuttingSpeed / (std::numbers::pi * *tool.diameter);
    }
    preset.feedRate.reset();
    preset.feedPerTooth.reset();
    if (rpm && feed * *rpm <= limits::number) {
        preset.feedRate = spreadsheetRounded(feed * *rpm);
    } else {
        // A lathe tool has one edge and no speed of rotation. A drill that gives no flutes has two.
        preset.feedPerTooth = feed / std::max(1.0, tool.flutes.value_or(tool.type == "drill" ? 2 : 1));
    }
}

CuttingPreset fusionPreset(const LibraryJson& values, const Tool& tool, std::string_view unit) {
    const LibraryJson& material = libraryValue(values, "material");
    const std::string category = libraryText(material, "category");
    CuttingPreset preset{libraryText(values, "name"), libraryText(material, "query")};
    if (preset.material.empty() && plainLower(category) != "all") {
        preset.material = category;
    }
    preset.spindleRpm = libraryFigure(values, "n");
    if (!preset.spindleRpm || libraryValue(values, "use-constant-surface-speed") != false) {
        preset.cuttingSpeed = libraryFigure(values, "v_c", Quantity::Speed, unit);
    }
    preset.feedPerTooth = libraryFigure(values, "f_z", Quantity::Length, unit);
    preset.feedRate = libraryFigure(values, "v_f", Quantity::Feed, unit);
    // A drill has only its plunge feed. That of a mill is not its cutting feed.
    const bool fedSideways = tool.type.ends_with("mill") && (preset.feedRate || preset.feedPerTooth);
    if (!preset.feedRate && !fedSideways) {
        preset.feedRate = libraryFigure(values, "v_f_plunge", Quantity::Feed, unit);
    }
    const auto perRevolution = libraryFigure(values, "f_n", Quantity::Length, unit);
    if (perRevolution && !fedSideways &&
        (!preset.feedRate || libraryValue(values, "use-feed-per-revolution") == true)) {
        takeFeedPerRevolution(preset, tool, *perRevolution);
    }
    return preset;
}

std::vector<CuttingPreset> fusionPresets(const LibraryJson& start, const Tool& tool, std::string_view unit) {
    std::vector<CuttingPreset> presets;
    if (const LibraryJson& entries = libraryValue(start, "presets"); entries.is_array()) {
        for (const LibraryJson& values : entries) {
            presets.push_back(fusionPreset(values, tool, unit));
        }
    }
    if (presets.empty()) {
        presets.push_back(fusionPreset(libraryValue(start, "*"), tool, unit));
    }
    return presets;
}

} // namespace

bool isInInches(const LibraryJson& fusionEntry) {
    return fusionUnit(fusionEntry) == "inch";
}

Tool fusionTool(const LibraryJson& entry) {
    Tool tool;
    tool.type = toolTypeNamed(libraryText(entry, "type"));
    if (tool.type == "holder" || tool.type == "probe") {
        return tool;
    }
    const std::string_view unit = fusionUnit(entry);
    if (unit != "mm" && unit != "inch") {
        throw InputError(Message::tr("its unit is \"%1\", not millimeters or inches.")
                             .arg(excerptOf(libraryText(entry, "unit"))));
    }
    tool.name = libraryText(entry, "description");
    tool.number = libraryFigure(libraryValue(entry, "post-process"), "number");
    const LibraryJson& geometry = libraryValue(entry, "geometry");
    const auto length = [&](const char* key) { return libraryFigure(geometry, key, Quantity::Length, unit); };
    tool.diameter = length("DC");
    tool.fluteLength = length("LCF");
    tool.pitch = length("TP");
    tool.flutes = libraryFigure(geometry, "NOF");
    // A tap's LCF is only its threaded length, and the neck above it follows into the hole.
    if (rightHanded(tool.type) == "tap" && length("shoulder-length") > tool.fluteLength) {
        tool.reach = length("shoulder-length");
    }
    tool.presets = fusionPresets(libraryValue(entry, "start-values"), tool, unit);
    // HAND is "Clockwise spindle rotation". A tap has its hand in its type.
    if (tool.type != "tap" && libraryValue(geometry, "HAND") == false) {
        tool.type = leftHanded(tool.type);
    }
    return tool;
}

} // namespace rw
