#include "ui/parts/tables/rate_column.h"
#include "ui/parts/tables/reference_columns.h"
#include "ui/parts/tables/tables.h"

namespace rw {
namespace {

constexpr std::array changeKeys{"machine", "setup", "tool"};
constexpr std::array generalRates{&Changes::machine, &Changes::setup, &Changes::tool};
constexpr std::array firstStepFlags{&FirstStep::machine, &FirstStep::setup, &FirstStep::tool};

Column generalColumn(Heading heading, RateFigure figure) {
    const CellField<std::optional<double>> field = [figure](auto& project, Row row) -> auto& {
        return project.changes.*generalRates[row.entry].*figure;
    };
    Column column = numberColumn(std::move(heading), field);
    column.hint = [field](const Project& project, Row row) {
        return field.read(project, row) ? QString() : numberCellText(0);
    };
    return column;
}

RateFigure memberOf(PairFigure figure) {
    return figure == PairFigure::Cost ? &ChangeRate::cost : &ChangeRate::seconds;
}

template <class Pairs>
auto findPair(Pairs& pairs, const std::string& from, const std::string& to) {
    return std::ranges::find_if(pairs,
                                [&](const MachinePair& pair) { return pair.from == from && pair.to == to; });
}

void setPairFigure(Changes& changes, const MachinePair& ends, RateFigure figure,
                   std::optional<double> value) {
    auto pair = findPair(changes.pairs, ends.from, ends.to);
    if (pair == changes.pairs.end()) {
        if (ends.from == ends.to) {
            if (value.value_or(0) == 0) {
                return; // A pasted matrix has zeros here.
            }
            throw InputError(Message::tr("Staying on %1 is no machine change.").arg(ends.from));
        }
        pair = changes.pairs.insert(pair, ends);
    }
    pair->rate.*figure = value;
    if (pair->rate == ChangeRate()) {
        changes.pairs.erase(pair);
    }
}

Column pairColumn(const std::string& to, PairFigure shown) {
    const RateFigure figure = memberOf(shown);
    const QString help = Tables::tr("From the row's machine to %1. Blank: the general figure.").arg(qt(to));
    Column column{{qt(to), shown == PairFigure::Cost ? Tables::tr("cost") : Tables::tr("s"), to, help, 8},
                  Column::Kind::Number};
    column.text = [=](const Project& project, Row row) {
        const auto pair = findPair(project.changes.pairs, project.machines[row.entry].id, to);
        const bool given = pair != project.changes.pairs.end() && pair->rate.*figure;
        return given ? numberCellText(*(pair->rate.*figure)) : QString();
    };
    column.set = [=](Project& project, Row row, const QString& text) {
        setPairFigure(project.changes, {project.machines[row.entry].id, to, {}}, figure,
                      readNumberCell(text));
    };
    column = fallingBack(std::move(column), &Changes::machine, figure);
    column.hint = [to, general = column.hint](const Project& project, Row row) {
        return project.machines[row.entry].id == to ? QStringLiteral("–") : general(project, row);
    };
    column.filtered = false;
    return column;
}

bool isPairPlace(const Project& project, const Place& place) {
    return place.section == Section::Changes && place.index >= 0 &&
           place.index < std::ssize(project.changes.pairs);
}

Column pairEndColumn(Heading heading, std::string MachinePair::*end) {
    return resourceColumn(
        std::move(heading), ResourceKind::Machine, [end](auto& project, Row row) -> auto& {
            return project.changes.pairs[row.entry].*end;
        });
}

Column pairFigureColumn(Heading heading, RateFigure figure) {
    const CellField<std::optional<double>> field = [figure](auto& project, Row row) -> auto& {
        return project.changes.pairs[row.entry].rate.*figure;
    };
    return fallingBack(numberColumn(std::move(heading), field), &Changes::machine, figure);
}

} // namespace

Table changeTable() {
    Table table;
    table.objectName = QStringLiteral("changeTable");
    table.title = Tables::tr("General");
    table.columns = {
        generalColumn({Tables::tr("Cost"), Tables::tr("per change"), "cost",
                       Tables::tr("A machine change counts as a setup change and a tool change too")},
                      &ChangeRate::cost),
        generalColumn({Tables::tr("Time"), Tables::tr("s"), "seconds", Tables::tr("Of one change")},
                      &ChangeRate::seconds),
        flagColumn(
            {Tables::tr("Counts at the first step"),
             {},
             "first_step",
             Tables::tr("Whether the first step of a route pays for this change")},
            [](auto& project, Row row) -> auto& {
                return project.changes.firstStep.*firstStepFlags[row.entry];
            })};
    table.rows = [](const Project&) { return plainRows(changeKeys.size()); };
    table.rowTitle = [](const Project&, Row row) {
        return QStringList{Tables::tr("Machine change"), Tables::tr("Setup change"),
                           Tables::tr("Tool change")}
            .at(row.entry);
    };
    table.locate = [](const Project&, const Place& place) -> std::optional<CellPlace> {
        if (place.section != Section::Changes || place.index >= 0) {
            return std::nullopt;
        }
        const std::size_t dot = place.field.find('.');
        const auto kind = std::ranges::find(changeKeys, place.field.substr(0, dot)) - changeKeys.begin();
        return CellPlace{{static_cast<int>(kind % std::ssize(changeKeys))}, place.field.substr(dot + 1)};
    };
    return table;
}

std::vector<Column> pairColumns(const Project& project, PairFigure figure) {
    std::vector<Column> columns;
    columns.reserve(project.machines.size());
    for (const Machine& machine : project.machines) {
        columns.push_back(pairColumn(machine.id, figure));
    }
    return columns;
}

Table pairMatrix(PairFigure figure) {
    const bool cost = figure == PairFigure::Cost;
    Table table;
    table.objectName = cost ? QStringLiteral("pairCostTable") : QStringLiteral("pairTimeTable");
    table.title = cost ? Tables::tr("Pair Costs") : Tables::tr("Pair Times");
    table.emptyText =
        Tables::tr("Add machines first. Each pair of them can then have its own change figure.");
    table.rows = [](const Project& project) { return plainRows(project.machines.size()); };
    table.rowTitle = [](const Project& project, Row row) { return qt(project.machines[row.entry].id); };
    table.locate = [cost](const Project& project, const Place& place) -> std::optional<CellPlace> {
        if (!isPairPlace(project, place) || place.field != (cost ? "cost" : "seconds")) {
            return std::nullopt;
        }
        const MachinePair& pair = project.changes.pairs[place.index];
        const Machine* from = findById(project.machines, pair.from);
        if (!from || !findById(project.machines, pair.to)) {
            return std::nullopt;
        }
        return CellPlace{{static_cast<int>(from - project.machines.data())}, pair.to};
    };
    return table;
}

Table pairList() {
    const QString blank = Tables::tr("Blank: the general figure");
    Table table;
    table.objectName = QStringLiteral("pairList");
    table.title = Tables::tr("Pair List");
    table.emptyText =
        Tables::tr("The figures of Pair Costs and Pair Times are listed here, one direction a row.");
    table.columns = {
        pairEndColumn({Tables::tr("From"), {}, "from", Tables::tr("The machine that the part leaves"), 14},
                      &MachinePair::from),
        pairEndColumn({Tables::tr("To"), {}, "to", Tables::tr("The machine that it goes to"), 14},
                      &MachinePair::to),
        pairFigureColumn({Tables::tr("Cost"), Tables::tr("per change"), "cost", blank}, &ChangeRate::cost),
        pairFigureColumn({Tables::tr("Time"), Tables::tr("s"), "seconds", blank}, &ChangeRate::seconds)};
    table.rows = [](const Project& project) { return plainRows(project.changes.pairs.size()); };
    table.append = [](Project& project, const QStringList&) {
        project.changes.pairs.emplace_back();
        return Row{static_cast<int>(project.changes.pairs.size()) - 1};
    };
    table.appendTitle = Tables::tr("Add Pair");
    table.needsEntry = true;
    table.remove = [](Project& project, const Rows& rows) { eraseRows(project.changes.pairs, rows); };
    table.locate = [](const Project& project, const Place& place) -> std::optional<CellPlace> {
        if (!isPairPlace(project, place)) {
            return std::nullopt;
        }
        const bool fromKnown = findById(project.machines, project.changes.pairs[place.index].from) != nullptr;
        return CellPlace{{place.index}, place.field.empty() && fromKnown ? "to" : place.field};
    };
    return table;
}

} // namespace rw
