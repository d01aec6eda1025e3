#include "core/io/files/project_fields.h"
#include "core/model/format_version.h"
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
    describeSinceVersion2(fields, addedKeys::machine, machine.extras, [&] {
        fields.choice("control", machine.control, controlKeys);
        fields.field("axes", machine.axes);
        fields.field("index_table", machine.indexTable);
        fields.field("driven_tools", machine.drivenTools);
        fields.field("swing", machine.swing);
        fields.field("travel", machine.travel);
        fields.field("speeds", machine.speeds);
        fields.field("finest_tolerance", machine.finestTolerance);
    });
}

static void describe(JsonFields& fields, CuttingPreset& preset) {
    fields.field("name", preset.name);
    fields.field("material", preset.material);
    describeCutting(fields, preset);
    fields.field("copied", preset.copied);
    fields.extras(preset.extras);
}

static void describeLaterKeys(JsonFields& fields, Tool& tool) {
    fields.laterKey("reach", [&](JsonFields& later) {
        std::optional<double> reach = tool.reach;
        later.field("reach", reach);
        if (later.reading() && !(reach && isAmount(reach))) {
            later.fail("reach", {});
        }
        tool.reach = reach;
    });
    fields.laterKey("presets", [&](JsonFields& later) {
        std::vector<CuttingPreset> presets = tool.presets;
        later.records("presets", presets);
        if (later.reading() && (presets.empty() || !std::ranges::all_of(presets, isSoundPreset))) {
            later.fail("presets", {});
        }
        tool.presets = std::move(presets);
    });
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
    describeLaterKeys(fields, tool);
    std::vector<JsonFields::Key> written;
    if (fields.version() >= 2) {
        fields.field("to_buy", tool.toBuy);
        written.assign(addedKeys::tool.begin(), addedKeys::tool.end());
    }
    if (tool.reach) {
        written.emplace_back("reach");
    }
    if (!tool.presets.empty()) {
        written.emplace_back("presets");
    }
    fields.extrasBeside(written, tool.extras);
}

void describe(JsonFields& fields, Setup& setup) {
    describeResource(fields, setup);
    describeSinceVersion2(fields, addedKeys::setup, setup.extras, [&] {
        fields.field("after", setup.after);
        fields.field("until", setup.until);
        fields.record("change", setup.change);
        fields.field("preparation_seconds", setup.preparationSeconds);
        fields.field("workholding", setup.workholding);
        fields.field("locates_on", setup.locatesOn);
    });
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
