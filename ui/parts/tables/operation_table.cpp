#include "core/model/editing.h"
#include "core/model/input_limits.h"
#include "core/model/resources.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/parts/tables/nested_rows.h"
#include "ui/parts/tables/operation_rows.h"
#include "ui/parts/tables/reference_columns.h"
#include "ui/parts/tables/tables.h"

namespace rw {
namespace {

constexpr int machinesColumn = 2;

template <class Value>
CellField<Value> methodField(Value Method::*member) {
    return [member](auto& project, Row row) -> auto& {
        return partAt(project.operations[row.entry].methods, row).*member;
    };
}

Column operationIdColumn() {
    Column column =
        idColumn({Tables::tr("Id"), {}, "id", Tables::tr("A new id follows through everywhere"), 7},
                 &Project::operations, renameOperation);
    column.hint = [](const Project& project, Row row) {
        if (project.operations[row.entry].skip) {
            return Tables::tr("off");
        }
        const bool several = project.operations[row.entry].methods.size() > 1;
        return several ? Tables::tr("method %1").arg(row.part + 1) : QString();
    };
    return column;
}

Column cuttingTimeColumn() {
    Column column = numberColumn({Tables::tr("Time"), Tables::tr("s"), "seconds",
                                  Tables::tr("Cutting time, where no special time holds")},
                                 methodField(&Method::seconds));
    column.hint = [](const Project& project, Row row) {
        const std::size_t count = partAt(project.operations[row.entry].methods, row).secondsOn.size();
        return count > 0 ? Tables::tr("%1 special").arg(count) : QString();
    };
    return column;
}

std::vector<std::string> predecessorIds(const Project& project, const std::string& id) {
    std::vector<std::string> ids;
    for (const Edge& edge : project.precedence) {
        if (edge.after == id) {
            ids.push_back(edge.before);
        }
    }
    return ids;
}

/// Edges that stay keep their rule and their place in the file.
void setPredecessors(Project& project, Row row, const QString& text) {
    const std::string& id = project.operations[row.entry].id;
    const std::vector<std::string> wanted = operationsMeant(project, text);
    std::vector<std::string> added = wanted;
    for (const std::string& present : predecessorIds(project, id)) {
        std::erase(added, present);
    }
    refuseCycle(project, added, id);
    std::erase_if(project.precedence, [&](const Edge& edge) {
        return edge.after == id && std::ranges::count(wanted, edge.before) == 0;
    });
    for (const std::string& before : added) {
        project.precedence.push_back({before, id, {}});
    }
}

Column predecessorColumn() {
    Column column{{Tables::tr("After"),
                   {},
                   "precedence",
                   Tables::tr("The operations that must be done before this one"),
                   10},
                  Column::Kind::SomeOf};
    column.text = [](const Project& project, Row row) {
        return listCellText(predecessorIds(project, project.operations[row.entry].id));
    };
    column.set = setPredecessors;
    column.choices = [](const Project& project, std::optional<Row> row) {
        Choices choices = choicesOf(project.operations);
        if (row) {
            choices.erase(choices.begin() + row->entry);
        }
        return choices;
    };
    column.filtered = false;
    return column;
}

Column pinColumn(const QString& title, ResourceKind kind, const char* field) {
    Column column = resourceColumn(
        {title, {}, field, Tables::tr("The route must use this one. Leave it blank for a free choice.")},
        kind, [kind](auto& project, Row row) -> auto& {
            return resourceOf(project.operations[row.entry].pin, kind);
        });
    column.choices = [kind, all = column.choices](const Project& project, std::optional<Row> row) {
        Choices choices = all(project, row);
        std::erase_if(choices, [&](const ChoiceLine& choice) {
            return row &&
                   std::ranges::none_of(project.operations[row->entry].methods, [&](const Method& method) {
                       return std::ranges::count(candidatesOf(method, kind), choice.value.toStdString()) > 0;
                   });
        });
        return choices;
    };
    return column;
}

std::vector<Column> operationColumns() {
    const std::vector<Keyword> stages{{cutKeys[0], Tables::tr("rough")},
                                      {cutKeys[1], Tables::tr("semi-finish")},
                                      {cutKeys[2], Tables::tr("finish")},
                                      {cutKeys[3], Tables::tr("superfinish")}};
    return {
        operationIdColumn(),
        textColumn({Tables::tr("Name"), {}, "name", Tables::tr("What is done, as the card will say it"), 16},
                   fieldOf(&Project::operations, &Operation::name)),
        candidatesColumn({Tables::tr("Machines"), {}, "machines", Tables::tr("Any of these can do it"), 13},
                         ResourceKind::Machine, methodField(&Method::machines)),
        candidatesColumn({Tables::tr("Tools"),
                          {},
                          "tools",
                          Tables::tr("Any of these can do it. Blank: it needs no tool."),
                          12},
                         ResourceKind::Tool, methodField(&Method::tools)),
        candidatesColumn({Tables::tr("Setups"),
                          {},
                          "setups",
                          Tables::tr("Any of these will do. Blank: it needs no setup.")},
                         ResourceKind::Setup, methodField(&Method::setups)),
        cuttingTimeColumn(),
        predecessorColumn(),
        numberColumn({Tables::tr("Auxiliary"), Tables::tr("s"), "auxiliary_seconds",
                      Tables::tr("Approach, return, indexing and gauging. It holds the machine, and does not "
                                 "wear the tool.")},
                     methodField(&Method::auxiliarySeconds)),
        numberColumn({Tables::tr("Preparation"), Tables::tr("s"), "preparation_seconds",
                      Tables::tr("Spent once a batch, for this operation alone")},
                     methodField(&Method::preparationSeconds)),
        flagColumn({Tables::tr("Off"),
                    {},
                    "skip",
                    Tables::tr("Tick to leave it out of every route. It keeps its edges.")},
                   fieldOf(&Project::operations, &Operation::skip)),
        textColumn({Tables::tr("Feature"), {}, "feature", Tables::tr("The surface that it machines")},
                   fieldOf(&Project::operations, &Operation::feature)),
        keywordColumn({Tables::tr("Stage"), {}, "stage", Tables::tr("How far it takes its feature")},
                      fieldOf(&Project::operations, &Operation::stage), stages,
                      Tables::tr("Keeps %1 as typed.")),
        pinColumn(Tables::tr("Pinned machine"), ResourceKind::Machine, "pin.machine"),
        pinColumn(Tables::tr("Pinned tool"), ResourceKind::Tool, "pin.tool"),
        pinColumn(Tables::tr("Pinned setup"), ResourceKind::Setup, "pin.setup")};
}

/// A pasted line that repeats an id and brings machines is one more method.
Row appendOperationRow(Project& project, const QStringList& cells) {
    Operation* known = findById(project.operations, cells.front().simplified().toStdString());
    if (known && !known->id.empty() && !cells[machinesColumn].trimmed().isEmpty()) {
        return appendPart(known->methods, static_cast<int>(known - project.operations.data()));
    }
    return appendEntry(project.operations, cells.front(), "OP", limits::operations);
}

std::optional<CellPlace> locateOperation(const Project& project, const Place& place) {
    if (place.field == "seconds_on") {
        return std::nullopt;
    }
    std::optional<CellPlace> cell = locateIn(Section::Operations)(project, place);
    if (cell && place.field == "pin" && place.index >= 0 && place.index < std::ssize(project.operations)) {
        const Pin& pin = project.operations[place.index].pin;
        const auto unknown = [](const auto& entries, const std::string& id) {
            return !id.empty() && !findById(entries, id);
        };
        const bool atSetup =
            unknown(project.setups, pin.setup) || (pin.machine.empty() && !pin.setup.empty());
        cell->field = unknown(project.tools, pin.tool) ? "pin.tool" : atSetup ? "pin.setup" : "pin.machine";
    }
    return cell;
}

} // namespace

Table operationTable() {
    Table table;
    table.objectName = QStringLiteral("operationTable");
    table.title = Tables::tr("Operations");
    table.emptyText =
        Tables::tr("Type the name of the first operation above, or paste rows from a spreadsheet.");
    table.columns = operationColumns();
    table.rows = [](const Project& project) { return nestedRows(project.operations, &Operation::methods); };
    table.append = appendOperationRow;
    table.appendTitle = Tables::tr("Add Operation");
    table.entryColumn = 1;
    table.remove = removeOperationRows;
    table.removalNote = operationRemovalNote;
    table.commands = {
        {QStringLiteral("addMethod"), Tables::tr("Add Method"), Qt::CTRL | Qt::Key_M, addMethods},
        {QStringLiteral("duplicateRows"), Tables::tr("Duplicate"), Qt::CTRL | Qt::SHIFT | Qt::Key_D,
         duplicateOperations}};
    table.locate = locateOperation;
    table.operationOf = [](const Project& project, Row row) { return project.operations[row.entry].id; };
    return table;
}

} // namespace rw
