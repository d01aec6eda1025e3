#include "core/model/input_limits.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/parts/tables/nested_rows.h"
#include "ui/parts/tables/reference_columns.h"
#include "ui/parts/tables/tables.h"

#include <unordered_map>

namespace rw {
namespace {

/// For each operation in a chain other than `except`, the id of its alternative.
std::unordered_map<std::string, std::string> chainedElsewhere(const Project& project,
                                                              std::optional<Row> except) {
    std::unordered_map<std::string, std::string> owners;
    for (const Row row : nestedRows(project.alternatives, &Alternative::chains)) {
        const Alternative& alternative = project.alternatives[row.entry];
        for (const std::string& id : partAt(alternative.chains, row)) {
            if (row != except) {
                owners.emplace(id, alternative.id);
            }
        }
    }
    return owners;
}

Column chainColumn() {
    Column column{{Tables::tr("Chain of operations"),
                   {},
                   "chains",
                   Tables::tr("Of the rows with one id, exactly one chain is performed, whole"),
                   28},
                  Column::Kind::SomeOf};
    column.text = [](const Project& project, Row row) {
        return listCellText(partAt(project.alternatives[row.entry].chains, row));
    };
    column.set = [](Project& project, Row row, const QString& text) {
        std::vector<std::string> ids = operationsMeant(project, text);
        const auto owners = chainedElsewhere(project, row);
        for (const std::string& id : ids) {
            if (owners.contains(id)) {
                throw InputError(Message::tr("%1 is already in a chain of %2.").arg(id).arg(owners.at(id)));
            }
        }
        partAt(project.alternatives[row.entry].chains, row) = std::move(ids);
    };
    column.choices = [](const Project& project, std::optional<Row> row) {
        const auto owners = chainedElsewhere(project, row);
        Choices choices = choicesOf(project.operations);
        std::erase_if(choices,
                      [&](const ChoiceLine& choice) { return owners.contains(choice.value.toStdString()); });
        return choices;
    };
    return column;
}

Column chainPinColumn() {
    return {{Tables::tr("Pinned"), {}, "pin", Tables::tr("The route must take this chain")},
            Column::Kind::Flag,
            [](const Project& project, Row row) {
                return flagCellText(project.alternatives[row.entry].pin == row.part);
            },
            [](Project& project, Row row, const QString& text) {
                project.alternatives[row.entry].pin =
                    readFlagCell(text) ? std::optional(row.part) : std::nullopt;
            }};
}

Row appendChainRow(Project& project, const QStringList& cells) {
    Alternative* known = findById(project.alternatives, cells.front().simplified().toStdString());
    if (known && !known->id.empty()) {
        return appendPart(known->chains, static_cast<int>(known - project.alternatives.data()));
    }
    return appendEntry(project.alternatives, cells.front(), "A", limits::operations);
}

void removeChainRows(Project& project, const Rows& rows) {
    const Rows whole = wholeEntries(project.alternatives, &Alternative::chains, rows);
    for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
        Alternative& alternative = project.alternatives[row->entry];
        if (row->part < std::ssize(alternative.chains)) {
            alternative.chains.erase(alternative.chains.begin() + row->part);
        }
        if (alternative.pin == row->part) {
            alternative.pin.reset();
        } else if (alternative.pin > row->part) {
            --*alternative.pin;
        }
    }
    eraseRows(project.alternatives, whole);
}

Rows addChains(Project& project, const Rows& rows) {
    Rows added;
    for (const Row row : onePerEntry(rows)) {
        added.push_back(appendPart(project.alternatives[row.entry].chains, row.entry));
    }
    return added;
}

std::optional<CellPlace> locateChain(const Project& project, const Place& place) {
    std::optional<CellPlace> cell = locateIn(Section::Alternatives)(project, place);
    if (cell && place.field == "chains" && place.index >= 0) {
        const auto& chains = project.alternatives[place.index].chains;
        const auto wrong = std::ranges::find_if(chains, [&](const std::vector<std::string>& chain) {
            return chain.empty() || std::ranges::any_of(chain, [&](const std::string& id) {
                       return !findById(project.operations, id);
                   });
        });
        cell->row.part = wrong == chains.end() ? 0 : static_cast<int>(wrong - chains.begin());
    }
    return cell;
}

} // namespace

Table alternativeTable() {
    Table table;
    table.objectName = QStringLiteral("alternativeTable");
    table.title = Tables::tr("Alternatives");
    table.emptyText =
        Tables::tr("If a feature can be made in several ways, give each way a row under the same "
                   "id. The route takes one of them.");
    table.columns = {
        idColumn({Tables::tr("Id"), {}, "id", Tables::tr("Rows with one id are ways to the same end"), 14},
                 &Project::alternatives),
        textColumn({Tables::tr("Name"), {}, "name", Tables::tr("Free text"), 16},
                   fieldOf(&Project::alternatives, &Alternative::name)),
        chainColumn(), chainPinColumn()};
    table.columns.front().hint = [](const Project&, Row row) {
        return Tables::tr("chain %1").arg(row.part + 1);
    };
    table.rows = [](const Project& project) {
        return nestedRows(project.alternatives, &Alternative::chains);
    };
    table.append = appendChainRow;
    table.appendTitle = Tables::tr("Add Alternative");
    table.remove = removeChainRows;
    table.commands = {{QStringLiteral("addChain"), Tables::tr("Add Chain"), Qt::CTRL | Qt::Key_M, addChains}};
    table.locate = locateChain;
    return table;
}

} // namespace rw
