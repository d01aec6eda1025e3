#include "core/io/project_fields.h"
#include "core/model/input_limits.h"

#include <algorithm>
#include <utility>

namespace rw {
namespace {

template <class Resource>
void describeResource(JsonFields& fields, Resource& resource) {
    fields.field("id", resource.id);
    fields.field("name", resource.name);
    fields.field("available", resource.available, true);
}

void describeFigures(JsonFields& fields, ChangeRate& rate) {
    fields.field("cost", rate.cost);
    fields.field("seconds", rate.seconds);
}

template <class ToolOrPreset>
void describeCutting(JsonFields& fields, ToolOrPreset& owner) {
    fields.field("cutting_speed", owner.cuttingSpeed);
    fields.field("spindle_rpm", owner.spindleRpm);
    fields.field("feed_per_tooth", owner.feedPerTooth);
    fields.field("feed_rate", owner.feedRate);
}

bool isAmount(std::optional<double> value) {
    return !value || (*value >= 0 && *value <= limits::number);
}

bool isSoundPreset(const CuttingPreset& preset) {
    const std::array figures{preset.cuttingSpeed, preset.spindleRpm, preset.feedPerTooth, preset.feedRate};
    return std::ranges::all_of(figures, isAmount) &&
           std::ranges::any_of(figures, [](std::optional<double> figure) { return figure.has_value(); });
}

void describeFirstStep(JsonFields& fields, FirstStep& first) {
    const JsonFields::Texts kinds{"machine", "setup", "tool"};
    const std::array flags{&first.machine, &first.setup, &first.tool};
    JsonFields::Texts names;
    for (std::size_t i = 0; i < kinds.size(); ++i) {
        if (*flags[i]) {
            names.push_back(kinds[i]);
        }
    }
    fields.field("first_step", names);
    for (const std::string& name : names) {
        const auto kind = std::ranges::find(kinds, name);
        if (kind == kinds.end()) {
            fields.fail("first_step", Message::tr("\"%1\" is not one of: %2.").arg(name).arg(joined(kinds)));
        }
        *flags[kind - kinds.begin()] = true;
    }
}

} // namespace

void describe(JsonFields& fields, ChangeRate& rate) {
    describeFigures(fields, rate);
    fields.extras(rate.extras);
}

void describe(JsonFields& fields, Machine& machine) {
    describeResource(fields, machine);
    fields.field("cost_per_use", machine.costPerUse);
    fields.field("cost_per_minute", machine.costPerMinute);
    fields.field("preparation_seconds", machine.preparationSeconds);
    fields.record("setup_change", machine.setupChange);
    fields.record("tool_change", machine.toolChange);
    fields.field("workshop", machine.workshop);
    fields.field("processes", machine.processes);
    fields.field("max_rpm", machine.maxRpm);
    fields.field("finest_grade", machine.finestGrade);
    fields.field("max_size", machine.maxSize);
    fields.extras(machine.extras);
}

static void describe(JsonFields& fields, CuttingPreset& preset) {
    fields.field("name", preset.name);
    fields.field("material", preset.material);
    describeCutting(fields, preset);
    fields.field("copied", preset.copied);
    fields.extras(preset.extras);
}

// These two keys came within version 1, so a file may have them with a meaning of its own. A value that
// is not of our form stays an unknown key.

static void describeLaterKeys(JsonFields& fields, Tool& tool) {
    fields.field("reach", tool.reach);
    fields.records("presets", tool.presets);
}

static bool adoptLaterKey(Tool& tool, const std::string& key, const std::string& json) {
    Tool read;
    try {
        readJsonObject("{\"" + key + "\":" + json + '}',
                       [&](JsonFields& fields) { describeLaterKeys(fields, read); });
    } catch (const InputError&) {
        return false;
    }
    if (read.reach && isAmount(read.reach)) {
        tool.reach = read.reach;
        return true;
    }
    if (!read.presets.empty() && std::ranges::all_of(read.presets, isSoundPreset)) {
        tool.presets = std::move(read.presets);
        return true;
    }
    return false;
}

static void adoptLaterKeys(Tool& tool) {
    for (auto& [key, json] : std::exchange(tool.extras, {})) {
        if ((key != "reach" && key != "presets") || !adoptLaterKey(tool, key, json)) {
            tool.extras.emplace_back(std::move(key), std::move(json));
        }
    }
}

/// A key is written once, so a foreign "reach" makes way for ours as "reach_".
static Extras unknownKeysOf(const Tool& tool) {
    Extras unknown = tool.extras;
    for (auto& [key, json] : unknown) {
        if ((key == "reach" && tool.reach) || (key == "presets" && !tool.presets.empty())) {
            while (std::ranges::count(tool.extras, key, &Extras::value_type::first) > 0) {
                key += '_';
            }
        }
    }
    return unknown;
}

void describe(JsonFields& fields, Tool& tool) {
    describeResource(fields, tool);
    fields.field("cost_per_use", tool.costPerUse);
    fields.field("cost_per_minute", tool.costPerMinute);
    fields.field("type", tool.type);
    fields.field("diameter", tool.diameter);
    fields.field("flutes", tool.flutes);
    fields.field("flute_length", tool.fluteLength);
    fields.field("pitch", tool.pitch);
    fields.field("number", tool.number);
    describeCutting(fields, tool);
    if (fields.reading()) {
        fields.extras(tool.extras);
        adoptLaterKeys(tool);
    } else {
        describeLaterKeys(fields, tool);
        Extras unknown = unknownKeysOf(tool);
        fields.extras(unknown);
    }
}

void describe(JsonFields& fields, Setup& setup) {
    describeResource(fields, setup);
    fields.extras(setup.extras);
}

static void describe(JsonFields& fields, MachinePair& pair) {
    fields.field("from", pair.from);
    fields.field("to", pair.to);
    describe(fields, pair.rate);
}

void describe(JsonFields& fields, Changes& changes) {
    fields.object("machine", [&](JsonFields& machine) {
        describeFigures(machine, changes.machine);
        machine.records("pairs", changes.pairs);
        machine.extras(changes.machine.extras);
    });
    fields.record("setup", changes.setup);
    fields.record("tool", changes.tool);
    describeFirstStep(fields, changes.firstStep);
    fields.extras(changes.extras);
}

} // namespace rw
