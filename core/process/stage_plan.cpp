#include "core/process/stage_plan.h"

#include "core/process/name_words.h"
#include "core/process/setups/practice_words.h"

#include <algorithm>

namespace rw {
namespace {

constexpr std::array<const char*, stageKindKeys.size()> stageProcesses{
    "heat treatment", "hardening", "inspection", "deburring", "washing", "plating", "bench work"};

/// A leak test or a balancing is an inspection too, but does not take the place of measuring the part.
bool namesAnInspection(const Message& name) {
    static const Phrases words("inspect*|check*|measur*|检验|检查|终检|檢驗|测量");
    return words.occurIn(wordsOfName(name.text()));
}

class StagePlanner {
public:
    StagePlanner(const DrawnPart& part, const Planner& planner, const PartSize& size, Findings& findings)
        : part_(part), project_(part.project), planner_(planner), size_(size), findings_(findings) {}

    std::vector<PlannedStage> plan(const std::vector<StandardStage>& standard) {
        for (int i = 0; i < std::ssize(project_.stages); ++i) {
            addOwn(i);
        }
        std::ranges::stable_sort(entries_, {}, [](const Entry& entry) { return entry.stage.after; });
        if (!project_.features.empty() && (project_.blank || part_.shape.drawn())) {
            addStandard(standard);
        }
        std::vector<PlannedStage> stages;
        std::ranges::transform(entries_, std::back_inserter(stages), &Entry::stage);
        return stages;
    }

private:
    struct Entry {
        PlannedStage stage;
        std::string process;
        bool own = false;
    };

    /// Throws Lack.
    std::vector<std::string> machinesFor(const std::string& process) const {
        std::vector<std::string> ids;
        std::ranges::transform(planner_.shop().machinesFor(process), std::back_inserter(ids), &Machine::id);
        return ids;
    }

    /// Throws Lack.
    Method methodOf(const Stage& stage, const std::string& process) const {
        if (stage.id.empty() || findById(project_.stages, stage.id) != &stage) {
            throw Lack{Message::tr("it needs an id of its own")};
        }
        if (!isUsableFigure(stage.seconds)) {
            throw Lack{Message::tr("a time of %1 s is impossible").arg(stage.seconds)};
        }
        for (const std::string& id : stage.machines) {
            if (!findById(project_.machines, id)) {
                throw Lack{Message::tr("the machine %1 is unknown").arg(id)};
            }
        }
        return {.machines = stage.machines.empty() ? machinesFor(process) : stage.machines,
                .seconds = stage.seconds};
    }

    void addOwn(int index) {
        const Stage& stage = project_.stages[index];
        const int kind = static_cast<int>(stage.kind);
        Entry entry{{stage.id,
                     stage.name.empty() ? stageKindWords()[kind].label : Message::literal(stage.name),
                     stage.onBlank ? std::nullopt : std::optional(lastCutBefore(stage))},
                    stageProcesses[kind],
                    true};
        try {
            entry.stage.method = methodOf(stage, entry.process);
        } catch (const Lack& lack) {
            findings_.push_back({Severity::Error,
                                 {Section::Stages, index, "id"},
                                 Message::tr("Stage %1 cannot be done: %2.")
                                     .arg(stage.id.empty() ? std::to_string(index + 1) : stage.id)
                                     .arg(lack.what)});
        }
        entries_.push_back(std::move(entry));
    }

    bool hardened() const {
        return std::ranges::any_of(project_.stages, [](const Stage& stage) {
            return stage.kind == StageKind::Hardening && !stage.onBlank;
        });
    }

    bool applies(const StandardStage& row) const {
        const auto ofThePart = [&](const std::string& name) {
            return sameMaterial(name, planner_.tables().material());
        };
        const bool suitsBlank =
            row.blanks.empty() ||
            (project_.blank &&
             std::ranges::count(row.blanks, blankKindKeys[static_cast<int>(project_.blank->kind)]) > 0);
        const bool hasPlace =
            row.place == StagePlace::BeforeTeeth
                ? std::ranges::count(project_.features, FeatureType::GearTeeth, &Feature::type) > 0
                : row.place != StagePlace::AfterHardening || hardened();
        // A chuck centres a round blank without lines.
        const bool needless = row.process == "marking out" && part_.shape.turned();
        return suitsBlank && hasPlace && !needless &&
               (row.materials.empty() || std::ranges::any_of(row.materials, ofThePart)) &&
               project_.batchSize <= row.maxBatch.value_or(project_.batchSize) &&
               !findById(project_.stages, row.id);
    }

    std::optional<Cut> cutBefore(StagePlace place) const {
        if (place == StagePlace::Blank) {
            return std::nullopt;
        }
        return place == StagePlace::Last ? Cut::Superfinish : Cut::Finish;
    }

    std::optional<Entry> entryOf(const StandardStage& row, int index) const {
        Entry entry{{row.id, nameOf(row), cutBefore(row.place), row.place == StagePlace::BeforeTeeth},
                    row.process};
        entry.stage.bundledName = entry.stage.name != Message::literal(entry.stage.name.text());
        Method& method = entry.stage.method;
        method.seconds = std::round(row.seconds + row.secondsPerKg * size_.weight +
                                    row.secondsPerArea * size_.sectionArea);
        try {
            if (row.id.empty() ||
                std::ranges::count(entries_, row.id, [](const Entry& other) { return other.stage.id; }) > 0) {
                throw Lack{Message::tr("it needs an id of its own")};
            }
            if (!isUsableFigure(method.seconds)) {
                throw Lack{Message::tr("a time of %1 s is impossible").arg(method.seconds)};
            }
            method.machines = machinesFor(row.process);
            return entry;
        } catch (const Lack& lack) {
            findings_.push_back(
                {Severity::Warning,
                 {Section::StandardStages, index, "process"},
                 Message::tr("The standard stage \"%1\" is left out: %2.").arg(nameOf(row)).arg(lack.what)});
            return std::nullopt;
        }
    }

    /// The planner's stage that does the row's work in the same place, or `none`.
    int replacementOf(const StandardStage& row) const {
        for (int i = static_cast<int>(entries_.size()) - 1; i >= 0 && row.place != StagePlace::BeforeTeeth;
             --i) {
            const Entry& entry = entries_[i];
            const bool samePlace =
                entry.stage.after == cutBefore(row.place) ||
                (row.place == StagePlace::AfterCutting && entry.stage.after == Cut::Superfinish);
            if (entry.own && samePlace && entry.process == row.process &&
                (row.process != "inspection" || namesAnInspection(entry.stage.name))) {
                return i;
            }
            // What comes last is repeated after plating, and a hardness check after hardening.
            if ((row.place == StagePlace::Last && entry.process == "plating") ||
                (row.place == StagePlace::AfterHardening && entry.process == "hardening")) {
                break;
            }
        }
        return none;
    }

    /// Where the rows of a place go if none is replaced.
    int positionOf(StagePlace place) const {
        const auto at = [&](const auto& test) {
            return static_cast<int>(std::ranges::find_if(entries_, test) - entries_.begin());
        };
        if (place == StagePlace::Blank) {
            return 0;
        }
        if (place == StagePlace::AfterCutting) {
            return at([](const Entry& entry) {
                const bool heats = entry.process == "hardening" || entry.process == "heat treatment";
                return entry.stage.after == Cut::Superfinish || (heats && entry.stage.after == Cut::Finish);
            });
        }
        return place == StagePlace::AfterHardening
                   ? at([](const Entry& entry) { return entry.stage.after == Cut::Superfinish; })
                   : static_cast<int>(entries_.size());
    }

    void addStandard(const std::vector<StandardStage>& rows) {
        for (std::size_t key = 0; key < stagePlaceKeys.size(); ++key) {
            const auto place = static_cast<StagePlace>(key);
            int position = positionOf(place);
            // Rows go before the stage that replaces a later one of them, and after one that replaces an
            // earlier.
            for (const StandardStage& row : rows) {
                if (const int own = row.place == place && applies(row) ? replacementOf(row) : none;
                    own != none) {
                    position = std::min(position, own);
                }
            }
            for (int i = 0; i < std::ssize(rows); ++i) {
                if (rows[i].place != place || !applies(rows[i])) {
                    continue;
                }
                if (const int own = replacementOf(rows[i]); own != none) {
                    position = std::max(position, own + 1);
                } else if (const std::optional<Entry> entry = entryOf(rows[i], i)) {
                    // Lines are scribed when all else has been done to the blank.
                    while (entry->process == "marking out" && position < std::ssize(entries_) &&
                           entries_[position].stage.after == entry->stage.after) {
                        ++position;
                    }
                    entries_.insert(entries_.begin() + position++, *entry);
                }
            }
        }
    }

    const DrawnPart& part_;
    const Project& project_;
    const Planner& planner_;
    const PartSize& size_;
    Findings& findings_;
    std::vector<Entry> entries_;
};

} // namespace

std::vector<PlannedStage> planStages(const DrawnPart& part, const Planner& planner, const Knowledge& bundled,
                                     const PartSize& size, Findings& findings) {
    return StagePlanner(part, planner, size, findings).plan(standardStagesOf(part.project, bundled));
}

Cut lastCutBefore(const Stage& stage) {
    return stage.kind == StageKind::Hardening ? Cut::Finish
           : stage.kind == StageKind::Plating ? Cut::Superfinish
                                              : stage.after;
}

} // namespace rw
