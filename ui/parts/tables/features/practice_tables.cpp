#include "core/model/input_limits.h"
#include "core/process/planning_figures.h"
#include "core/process/setups/practice_words.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/parts/tables/features/feature_columns.h"
#include "ui/parts/tables/features/knowledge_rows.h"
#include "ui/parts/tables/reference_columns.h"

namespace rw {
namespace {

template <class Entry>
Column knowledgeIdColumn(KnowledgeList<Entry> list, const Rename& rename = {}) {
    Column column = textColumn({FeatureTables::tr("Id"), {}, "id", {}, 11}, knowledgeField(list, &Entry::id));
    column.key = true;
    column.set = [=](Project& project, Row row, const QString& text) {
        std::vector<Entry>& entries = knownRows(project, list);
        const std::string from = entries[row.entry].id;
        if (from.empty() || text.simplified().toStdString() != from) {
            entries[row.entry].id = unusedId(entries, text);
            if (rename && !from.empty() && !findById(entries, from)) {
                rename(project, from, entries[row.entry].id);
            }
        }
    };
    return column;
}

/// A bundled name shows in the user's language.
template <class Entry>
Column knowledgeNameColumn(KnowledgeList<Entry> list) {
    Column column =
        textColumn({FeatureTables::tr("Name"), {}, "name", FeatureTables::tr("As the card will say it"), 16},
                   knowledgeField(list, &Entry::name));
    column.text = [list](const Project& project, Row row) {
        const Entry& entry = knownRows(project, list)[row.entry];
        return entry.name.empty() ? QString() : translated(nameOf(entry));
    };
    return column;
}

void renameWorkholding(Project& project, const std::string& from, const std::string& to) {
    for (std::vector<Setup>* setups : {&project.setups, &project.rules.derivedSetups}) {
        for (Setup& setup : *setups) {
            setup.workholding = setup.workholding == from ? to : setup.workholding;
        }
    }
}

QString workholdingUseNote(const Project& project, const Rows& rows) {
    std::vector<std::string> users;
    for (const Row row : rows) {
        for (const Setup& setup : project.setups) {
            if (setup.workholding == knownRows(project, &Knowledge::workholding)[row.entry].id) {
                users.push_back(setup.id);
            }
        }
    }
    return users.empty() ? QString()
                         : FeatureTables::tr("These setups use it: %1.").arg(qt(joined(users, ", ", 12)));
}

std::vector<Column> workholdingColumns() {
    const auto field = [](auto member) { return knowledgeField(&Knowledge::workholding, member); };
    const QString mm = FeatureTables::tr("mm");
    const QString seconds = FeatureTables::tr("s");
    const QString gripped = FeatureTables::tr("The diameter that it grips, or else the part's middle size");
    return {
        knowledgeIdColumn(&Knowledge::workholding, renameWorkholding),
        knowledgeNameColumn(&Knowledge::workholding),
        enumColumn({FeatureTables::tr("Kind"),
                    {},
                    "kind",
                    FeatureTables::tr("It says what the part is located on, and what a tool then reaches")},
                   field(&Workholding::kind), workholdingKindWords()),
        flagColumn({FeatureTables::tr("Available"),
                    {},
                    "available",
                    FeatureTables::tr("Untick what the shop does not have")},
                   field(&Workholding::available)),
        enumColumn({FeatureTables::tr("Holds"),
                    {},
                    "holds",
                    FeatureTables::tr("The surfaces by which it may hold a part")},
                   field(&Workholding::holds), heldSurfacesWords()),
        flagColumn({FeatureTables::tr("Gentle"),
                    {},
                    "gentle",
                    FeatureTables::tr("It neither marks a finished surface nor distorts a thin wall")},
                   field(&Workholding::gentle)),
        numberColumn({FeatureTables::tr("Repeat"), mm, "repeat",
                      FeatureTables::tr("How closely it puts one part where it put the last")},
                     field(&Workholding::repeat), Workholding().repeat),
        numberColumn(
            {FeatureTables::tr("Seating"), mm, "seating",
             FeatureTables::tr("The same across the plane on which the part rests. Blank: its repeat.")},
            field(&Workholding::seating)),
        numberColumn({FeatureTables::tr("From"), mm, "min_size", gripped}, field(&Workholding::minSize)),
        numberColumn({FeatureTables::tr("Up to"), mm, "max_size", gripped}, field(&Workholding::maxSize)),
        numberColumn({FeatureTables::tr("Loading"), seconds, "seconds",
                      FeatureTables::tr("Loading and unloading a part that is lifted by hand")},
                     field(&Workholding::seconds)),
        numberColumn({FeatureTables::tr("Loading"), FeatureTables::tr("s/kg"), "seconds_per_kg",
                      FeatureTables::tr("On top of that, for each kg by which a part is heavier")},
                     field(&Workholding::secondsPerKg)),
        numberColumn({FeatureTables::tr("Preparation"), seconds, "preparation_seconds",
                      FeatureTables::tr("Spent once a batch")},
                     field(&Workholding::preparationSeconds)),
        candidatesColumn({FeatureTables::tr("Machines"),
                          {},
                          "machines",
                          FeatureTables::tr("Blank: every machine that suits its kind"),
                          12},
                         ResourceKind::Machine, field(&Workholding::machines))};
}

std::vector<Column> standardStageColumns() {
    const auto field = [](auto member) { return knowledgeField(&Knowledge::standardStages, member); };
    const QString time = FeatureTables::tr("Time");
    return {knowledgeIdColumn(&Knowledge::standardStages),
            knowledgeNameColumn(&Knowledge::standardStages),
            keywordColumn({FeatureTables::tr("Process"),
                           {},
                           "process",
                           FeatureTables::tr("It is done on the machines that list this")},
                          field(&StandardStage::process), processKeywords(),
                          FeatureTables::tr("Keeps %1 as typed.")),
            enumColumn({FeatureTables::tr("Place"),
                        {},
                        "place",
                        FeatureTables::tr("Rows of one place are done in the order of the table")},
                       field(&StandardStage::place), stagePlaceWords()),
            keywordsColumn({FeatureTables::tr("Blanks"),
                            {},
                            "blanks",
                            FeatureTables::tr("The kinds of blank that get it. With none, all do.")},
                           field(&StandardStage::blanks), keywordsOf(blankKindWords())),
            keywordsColumn(
                {FeatureTables::tr("Materials"), {}, "materials", FeatureTables::tr("Blank: every material")},
                field(&StandardStage::materials), keywordsOf(materialWords()),
                FeatureTables::tr("Names the material %1.")),
            numberColumn({FeatureTables::tr("Largest batch"),
                          {},
                          "max_batch",
                          FeatureTables::tr("A larger batch goes without it")},
                         field(&StandardStage::maxBatch)),
            numberColumn({time, FeatureTables::tr("s"), "seconds", FeatureTables::tr("For each part")},
                         field(&StandardStage::seconds)),
            numberColumn({time, FeatureTables::tr("s/kg"), "seconds_per_kg",
                          FeatureTables::tr("On top of that, for each kg of the blank")},
                         field(&StandardStage::secondsPerKg)),
            numberColumn({time, FeatureTables::tr("s/cm²"), "seconds_per_area",
                          FeatureTables::tr("On top of that, for each cm² of its cross-section")},
                         field(&StandardStage::secondsPerArea))};
}

double startingFigure(Row row) {
    return figureOf(static_cast<RuleFigure>(row.entry), {}, bundledKnowledge());
}

Column figureValueColumn() {
    Column column{{FeatureTables::tr("Value"),
                   {},
                   "value",
                   FeatureTables::tr("Clear it to go back to the starting value"),
                   8},
                  Column::Kind::Number};
    column.text = [](const Project& project, Row row) {
        const PlanningFigure* own = findById(project.knowledge.figures, ruleFigureTable()[row.entry].key);
        return numberCellText(own ? own->value : startingFigure(row));
    };
    column.set = [](Project& project, Row row, const QString& text) {
        const double value = readNumberCell(text).value_or(startingFigure(row));
        const std::string key = ruleFigureTable()[row.entry].key;
        std::vector<PlanningFigure>& figures = project.knowledge.figures;
        if (value == startingFigure(row)) {
            std::erase_if(figures, [&](const PlanningFigure& figure) { return figure.id == key; });
        } else if (PlanningFigure* own = findById(figures, key)) {
            own->value = value;
        } else {
            figures.push_back({key, value});
        }
    };
    return column;
}

} // namespace

Table workholdingTable() {
    Table table{
        QStringLiteral("workholdingTable"), FeatureTables::tr("Workholding"), {}, workholdingColumns()};
    editKnowledge(table, &Knowledge::workholding, limits::workholding, "W");
    table.appendTitle = FeatureTables::tr("Add Workholding");
    table.entryColumn = 1;
    table.removalNote = [emptied = table.removalNote](const Project& project, const Rows& rows) {
        return (workholdingUseNote(project, rows) + u'\n' + emptied(project, rows)).trimmed();
    };
    table.locate = locateIn(Section::Workholding);
    return table;
}

Table standardStageTable() {
    Table table{QStringLiteral("standardStageTable"),
                FeatureTables::tr("Standard stages"),
                {},
                standardStageColumns()};
    editKnowledge(table, &Knowledge::standardStages, limits::stages, "STD");
    addMoveCommands(table, [tidy = table.tidy](Project& project, int a, int b) {
        std::vector<StandardStage>& stages = knownRows(project, &Knowledge::standardStages);
        std::swap(stages[a], stages[b]);
        tidy(project);
    });
    table.appendTitle = FeatureTables::tr("Add Stage");
    table.entryColumn = 1;
    table.locate = locateIn(Section::StandardStages);
    return table;
}

Table figureTable() {
    const auto described = [](Message RuleFigureDescriptor::*text) {
        return [text](const Project&, Row row) { return translated(ruleFigureTable()[row.entry].*text); };
    };
    Table table{QStringLiteral("figureTable"),
                FeatureTables::tr("Figures"),
                {},
                {readOnlyColumn({FeatureTables::tr("Figure"), {}, "id", {}, 60},
                                described(&RuleFigureDescriptor::label)),
                 figureValueColumn(),
                 readOnlyColumn({FeatureTables::tr("Unit")}, described(&RuleFigureDescriptor::unit)),
                 readOnlyColumn(
                     {FeatureTables::tr("Starting value")},
                     [](const Project&, Row row) { return numberCellText(startingFigure(row)); },
                     Column::Kind::Number)}};
    table.rows = [](const Project&) { return plainRows(ruleFigureTable().size()); };
    table.commands = {{QStringLiteral("figureTableRestore"),
                       FeatureTables::tr("Restore All Starting Values"),
                       {},
                       [](Project& project, const Rows& rows) {
                           project.knowledge.figures.clear();
                           return rows;
                       }}};
    // A place counts in the project's list, which holds only the changed figures.
    table.locate = [](const Project& project, const Place& place) -> std::optional<CellPlace> {
        if (place.section != Section::Figures) {
            return std::nullopt;
        }
        const bool listed = place.index >= 0 && place.index < std::ssize(project.knowledge.figures);
        const std::string id = listed ? project.knowledge.figures[place.index].id : place.field;
        const auto all = ruleFigureTable();
        const auto found = std::ranges::find(all, id, &RuleFigureDescriptor::key);
        return CellPlace{{found == all.end() ? -1 : static_cast<int>(found - all.begin())}, "value"};
    };
    return table;
}

} // namespace rw
