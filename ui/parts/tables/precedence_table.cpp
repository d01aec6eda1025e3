#include "ui/parts/tables/reference_columns.h"
#include "ui/parts/tables/tables.h"

namespace rw {
namespace {

Column edgeEndColumn(Heading heading, std::string Edge::*end) {
    Column column = textColumn(std::move(heading), fieldOf(&Project::precedence, end));
    column.kind = Column::Kind::OneOf;
    column.choices = [](const Project& project, std::optional<Row>) { return choicesOf(project.operations); };
    column.hint = [end](const Project& project, Row row) {
        const Operation* operation = findById(project.operations, project.precedence[row.entry].*end);
        return operation ? qt(operation->name) : QString();
    };
    column.set = [end](Project& project, Row row, const QString& text) {
        Edge edge = project.precedence[row.entry];
        edge.*end = operationMeant(project, text);
        const auto same = [&](const Edge& other) {
            return &other != &project.precedence[row.entry] && other.before == edge.before &&
                   other.after == edge.after;
        };
        if (!edge.before.empty() && !edge.after.empty()) {
            if (std::ranges::any_of(project.precedence, same)) {
                throw InputError(
                    Message::tr("The edge %1 → %2 is there already.").arg(edge.before).arg(edge.after));
            }
            refuseCycle(project, {edge.before}, edge.after);
        }
        project.precedence[row.entry] = std::move(edge);
    };
    return column;
}

/// Both ends are set here, so that a pasted line with a bad end leaves no half of an edge.
Row appendEdge(Project& project, const QStringList& cells, const std::vector<Column>& columns) {
    if (cells[0].trimmed().isEmpty() && cells[1].trimmed().isEmpty()) {
        throw InputError(Message::tr("Name an operation."));
    }
    const Row row{static_cast<int>(project.precedence.size())};
    project.precedence.emplace_back();
    try {
        for (const int end : {0, 1}) {
            if (!cells[end].trimmed().isEmpty()) {
                columns[end].set(project, row, cells[end]);
            }
        }
    } catch (const InputError&) {
        project.precedence.pop_back();
        throw;
    }
    return row;
}

} // namespace

Table precedenceTable() {
    const std::vector<Keyword> rules{{ruleKeys[MainFirst], Tables::tr("Main before secondary")},
                                     {ruleKeys[FaceBeforeHole], Tables::tr("Face before hole")},
                                     {ruleKeys[RoughBeforeFinish], Tables::tr("Rough before finish")},
                                     {ruleKeys[DatumFirst], Tables::tr("Datum first")}};
    Table table;
    table.objectName = QStringLiteral("precedenceTable");
    table.title = Tables::tr("Order");
    table.emptyText = Tables::tr("Pick two operations above, or drag from one to the other in the graph.");
    table.columns = {
        edgeEndColumn({Tables::tr("First"), {}, "before", Tables::tr("The operation that comes earlier"), 20},
                      &Edge::before),
        edgeEndColumn({Tables::tr("Then"), {}, "after", Tables::tr("The operation that comes later"), 20},
                      &Edge::after),
        keywordColumn({Tables::tr("Rule"), {}, "rule", Tables::tr("The reason for this order, if any"), 20},
                      fieldOf(&Project::precedence, &Edge::rule), rules)};
    table.rows = [](const Project& project) { return plainRows(project.precedence.size()); };
    table.append = [columns = table.columns](Project& project, const QStringList& cells) {
        return appendEdge(project, cells, columns);
    };
    table.appendTitle = Tables::tr("Add Edge");
    table.needsEntry = true;
    table.remove = [](Project& project, const Rows& rows) { eraseRows(project.precedence, rows); };
    table.locate = [](const Project& project, const Place& place) {
        std::optional<CellPlace> cell = locateIn(Section::Precedence)(project, place);
        if (cell && place.index >= 0 && place.index < std::ssize(project.precedence)) {
            cell->field =
                findById(project.operations, project.precedence[place.index].before) ? "after" : "before";
        }
        return cell;
    };
    return table;
}

} // namespace rw
