#include "core/model/input_limits.h"
#include "core/process/chain_step.h"
#include "core/process/stage_plan.h"
#include "ui/parts/tables/features/feature_columns.h"
#include "ui/parts/tables/features/feature_tables.h"
#include "ui/parts/tables/reference_columns.h"

namespace rw {
namespace {

void renameStage(Project& project, const std::string& from, const std::string& to) {
    for (Operation& operation : project.operations) {
        if (operation.derived.key == stageKey(from)) {
            operation.derived.key = stageKey(to);
        }
    }
}

Column afterColumn() {
    Words places = cutWords();
    places.insert(places.begin(), {"blank", Message::tr("On the blank")});
    Column column =
        enumColumn({FeatureTables::tr("After"),
                    {},
                    "after",
                    FeatureTables::tr("Every cut up to this comes before it, and every finer cut after it"),
                    13},
                   fieldOf(&Project::stages, &Stage::after), places);
    column.text = [places](const Project& project, Row row) {
        const Stage& stage = project.stages[row.entry];
        return translated(places[stage.onBlank ? 0 : 1 + static_cast<int>(lastCutBefore(stage))].label);
    };
    column.set = [places](Project& project, Row row, const QString& text) {
        Stage& stage = project.stages[row.entry];
        if (stage.kind == StageKind::Hardening && !stage.onBlank) {
            throw InputError(Message::tr("Hardening always follows all cutting and precedes all grinding."));
        }
        const std::string place = text.trimmed().isEmpty() ? cutKeys.front() : wordMeant(places, text);
        stage.onBlank = place == places.front().key;
        stage.after = cutOf(place).value_or(Cut::Rough);
    };
    return column;
}

} // namespace

Table stageTable() {
    Table table{QStringLiteral("stageTable"),
                FeatureTables::tr("Stages"),
                FeatureTables::tr("Add a heat treatment, a plating or an inspection that this part needs, "
                                  "and Derive puts it in its place."),
                {idColumn({FeatureTables::tr("Id"), {}, "id", {}, 5}, &Project::stages, renameStage),
                 textColumn({FeatureTables::tr("Name"),
                             {},
                             "name",
                             FeatureTables::tr("What is done, as the card will say it"),
                             16},
                            fieldOf(&Project::stages, &Stage::name)),
                 enumColumn({FeatureTables::tr("Kind"),
                             {},
                             "kind",
                             FeatureTables::tr("After hardening, the part can only be ground"),
                             13},
                            fieldOf(&Project::stages, &Stage::kind), stageKindWords()),
                 afterColumn(),
                 numberColumn({FeatureTables::tr("Time"), FeatureTables::tr("s"), "seconds",
                               FeatureTables::tr("For each part")},
                              fieldOf(&Project::stages, &Stage::seconds)),
                 candidatesColumn({FeatureTables::tr("Machines"),
                                   {},
                                   "machines",
                                   FeatureTables::tr("Blank: every machine that lists the process"),
                                   12},
                                  ResourceKind::Machine, fieldOf(&Project::stages, &Stage::machines))}};
    table.rows = [](const Project& project) { return plainRows(project.stages.size()); };
    table.append = [](Project& project, const QStringList& cells) {
        return appendEntry(project.stages, cells.front(), "ST", limits::stages);
    };
    table.appendTitle = FeatureTables::tr("Add Stage");
    table.entryColumn = 1;
    table.remove = [](Project& project, const Rows& rows) { eraseRows(project.stages, rows); };
    table.locate = locateEntryIn(Section::Stages);
    return table;
}

} // namespace rw
