#include "core/io/import/import_run.h"
#include "core/model/id_index.h"
#include "core/model/input_limits.h"
#include "core/process/knowledge.h"
#include "core/process/presets.h"
#include "core/process/workshop.h"

#include <algorithm>

namespace rw {
namespace {

/// What makes a tool the same one in a later import of its library, where a regrind may have changed
/// its diameter.
std::string toolIdentity(const Tool& tool) {
    const bool numberedAndNamed = tool.number && !tool.name.empty();
    return numberText(tool.number.value_or(0)) + '\n' + tool.name + '\n' + rightHanded(tool.type) + '\n' +
           (numberedAndNamed ? "" : numberText(tool.diameter.value_or(0)));
}

/// As an operations sheet or a list of costs leaves it.
bool lacksToolData(const Tool& tool) {
    return tool.type.empty() && !tool.diameter && !tool.number;
}

std::string wantedToolId(const Tool& tool) {
    if (tool.number) {
        return 'T' + numberText(*tool.number);
    }
    const std::string size = tool.diameter ? " D" + roundedText(*tool.diameter, 3) : "";
    return !tool.name.empty() ? tool.name : (tool.type.empty() ? "Tool" : tool.type) + size;
}

/// Leaves on the tool only the figures that the planner typed, and gives it the library's presets.
void takePresets(Tool& tool, const std::vector<CuttingPreset>& presets) {
    const CuttingPreset typed = typedFigures(tool);
    for (const CuttingFigure& figure : cuttingFigures) {
        // Earlier versions copied the first preset and left no mark.
        const bool unmarkedCopy =
            tool.presets.empty() && !lacksToolData(tool) &&
            (presets.size() == 1 || std::ranges::count(presets, tool.*figure.ofTool, figure.ofPreset) > 0);
        tool.*figure.ofTool = unmarkedCopy ? std::nullopt : typed.*figure.ofPreset;
    }
    tool.presets = presets;
}

/// The library knows the geometry and the cutting data; the project keeps its id and its costs.
void takeToolData(Tool& tool, const Tool& from) {
    if (!from.presets.empty() || hasFigures(typedFigures(from))) {
        takePresets(tool, from.presets);
    }
    tool.name = from.name.empty() ? tool.name : from.name;
    tool.type = from.type.empty() ? tool.type : from.type;
    for (const auto member :
         {&Tool::diameter, &Tool::flutes, &Tool::fluteLength, &Tool::reach, &Tool::pitch, &Tool::number,
          &Tool::cuttingSpeed, &Tool::spindleRpm, &Tool::feedPerTooth, &Tool::feedRate}) {
        tool.*member = from.*member ? from.*member : tool.*member;
    }
}

/// Shows the preset's figures on the tool, unless the planner has typed some.
void copyPreset(Tool& tool, CuttingPreset& preset) {
    if (!hasFigures(typedFigures(tool))) {
        preset.copied = true;
        for (const auto& [ofTool, ofPreset] : cuttingFigures) {
            tool.*ofTool = preset.*ofPreset;
        }
    }
}

/// Deriving chooses again, so the material may still change.
void showPresets(ImportRun& run, int item, const std::vector<std::string>& ids) {
    const PresetChooser chooser(materialOf(run.project()));
    const IdIndex positions(run.project().tools);
    PresetReport report;
    for (const std::string& id : ids) {
        Tool& tool = run.project().tools[positions[id]];
        const CuttingPreset* chosen = chooser.choose(tool, Cut::Rough);
        report.add(id, chooser.sourceOf(tool, chosen));
        if (chosen) {
            copyPreset(tool, tool.presets[chosen - tool.presets.data()]);
        }
    }
    for (const Message& line : report.lines()) {
        run.note({item}, line);
    }
}

class ToolMerger {
public:
    explicit ToolMerger(ImportRun& run) : tools_(run.project().tools), given_(run.libraryTools) {
        for (std::size_t i = 0; i < tools_.size(); ++i) {
            positions_.emplace(tools_[i].id, i);
            if (!given_.contains(tools_[i].id)) {
                earlier_.emplace(toolIdentity(tools_[i]), i);
            }
        }
    }

    /// Returns its id.
    const std::string& merge(const Tool& tool) {
        Tool& target = tools_[positionFor(tool)];
        takeToolData(target, tool);
        given_.insert(target.id);
        return target.id;
    }

    const std::vector<std::string>& renamed() const { return renamed_; }

private:
    std::size_t positionFor(const Tool& tool) {
        const std::string identity = toolIdentity(tool);
        if (const auto same = earlier_.lower_bound(identity);
            same != earlier_.end() && same->first == identity) {
            return earlier_.extract(same).mapped();
        }
        const std::string wanted = wantedToolId(tool);
        for (const std::string& id : {wanted, tool.name}) {
            const auto named = positions_.find(id);
            if (named != positions_.end() && lacksToolData(tools_[named->second]) && !given_.contains(id)) {
                return named->second;
            }
        }
        std::string id = wanted;
        while (positions_.contains(id)) {
            id = wanted + '-' + std::to_string(++repeats_[wanted] + 1);
        }
        if (id != wanted) {
            renamed_.push_back(id);
        }
        tools_.emplace_back().id = id;
        return positions_[id] = tools_.size() - 1;
    }

    std::vector<Tool>& tools_;
    std::unordered_set<std::string>& given_;
    std::unordered_map<std::string, std::size_t> positions_;
    std::multimap<std::string, std::size_t> earlier_;
    std::unordered_map<std::string, int> repeats_;
    std::vector<std::string> renamed_;
};

Message summaryOfLibrary(const ToolLibrary& library, const Unit* answered) {
    if (!library.statesUnit && !answered) {
        // The unit is still open, or there is no length to have one.
        return Message::tr("read as a %1 library. Tools: %2.").arg(library.program).arg(library.tools.size());
    }
    const Message summary =
        library.toolsInInches > 0 ? Message::tr("read as a %1 library. Tools: %2, of which in inches: %3. "
                                                "Lengths are stored in millimetres.")
        : library.statesUnit    ? Message::tr("read as a %1 library, in the units that it states. Tools: %2. "
                                                 "Lengths are stored in millimetres.")
        : answered->key == "mm" ? Message::tr("read as a %1 library, in millimetres as you said. Tools: %2.")
                                : Message::tr("read as a %1 library, in inches as you said. Tools: %2. "
                                              "Lengths are stored in millimetres.");
    const Message counted = summary.arg(library.program).arg(library.tools.size());
    return library.toolsInInches > 0 ? counted.arg(library.toolsInInches) : counted;
}

/// What deriving will make of the tools. `ids` are theirs.
void noteUseOfTools(ImportRun& run, int item, const std::vector<std::string>& ids) {
    const std::vector<Tool>& tools = run.item(item).library->tools;
    const auto noteThose = [&](const Message& sentence, const auto& isMeant) {
        std::vector<std::string> meant;
        for (std::size_t i = 0; i < tools.size(); ++i) {
            if (isMeant(tools[i])) {
                meant.push_back(ids[i]);
            }
        }
        if (!meant.empty()) {
            run.note({item}, sentence.arg(joined(meant, ", ", 12)));
        }
    };
    noteThose(Message::tr("tools with no diameter: %1."),
              [](const Tool& tool) { return !tool.diameter && tool.type != "turning tool"; });
    noteThose(Message::tr("tools with no type, which deriving does not choose: %1."),
              [](const Tool& tool) { return tool.type.empty(); });
    std::map<std::string, std::vector<std::string>> byType;
    for (std::size_t i = 0; i < tools.size(); ++i) {
        if (!tools[i].type.empty() && !derivingChooses(tools[i].type)) {
            byType[tools[i].type].push_back(ids[i]);
        }
    }
    std::vector<std::string> listed;
    listed.reserve(byType.size());
    for (const auto& [type, some] : byType) {
        listed.push_back(excerptOf(type) + " (" + joined(some, ", ", 3) + ')');
    }
    if (!listed.empty()) {
        run.note({item}, Message::tr("types that are kept, but that deriving does not choose: %1.")
                             .arg(joined(listed, ", ", 12)));
    }
    noteThose(Message::tr("tools whose speed or feed names no material, and is used for all: %1."),
              [](const Tool& tool) { return hasFigures(typedFigures(tool)); });
}

} // namespace

void mergeToolLibrary(ImportRun& run, int item) {
    const ToolLibrary& library = *run.item(item).library;
    const Unit* unit = nullptr;
    const auto sized =
        std::ranges::find_if(library.tools, [](const Tool& tool) { return tool.diameter.has_value(); });
    if (!library.statesUnit && sized != library.tools.end()) {
        const Message question =
            Message::tr("the table has no unit. Is a diameter of %1 in millimetres or in inches?")
                .arg(sized->diameter.value_or(0));
        unit = unitWithKey(run.ask({item, none, Topic::LengthUnit}, {item}, question), Quantity::Length);
    }
    const std::size_t before = run.project().tools.size();
    ToolMerger merger(run);
    std::vector<std::string> ids;
    for (Tool tool : library.tools) {
        if (unit && tool.diameter) {
            tool.diameter = converted(*tool.diameter, *unit);
        }
        run.gives(item, ids.emplace_back(merger.merge(tool)));
    }
    const std::size_t added = run.project().tools.size() - before;
    if (before + added > limits::resources) {
        run.error({item},
                  Message::tr("the part would have more than the limit of %1 tools.").arg(limits::resources));
    }
    run.describe(item, summaryOfLibrary(library, unit));
    run.note({item}, Message::tr("Tools: %1 new, %2 updated.").arg(added).arg(library.tools.size() - added));
    if (library.holders + library.probes > 0) {
        run.note({item}, Message::tr("holders left out: %1; probes left out: %2.")
                             .arg(library.holders)
                             .arg(library.probes));
    }
    if (!merger.renamed().empty()) {
        run.note({item}, Message::tr("tools whose number or name was taken, and so have a suffix: %1.")
                             .arg(joined(merger.renamed(), ", ", 12)));
    }
    for (const Message& note : library.notes) {
        run.note({item}, note);
    }
    for (const auto& [sentence, subjects] : library.assumptions) {
        run.note({item}, sentence.arg(joined(subjects, ", ", 12)));
    }
    noteUseOfTools(run, item, ids);
    // A sheet of the same import may still name the material.
    run.defer([&run, item, ids] { showPresets(run, item, ids); });
}

} // namespace rw
