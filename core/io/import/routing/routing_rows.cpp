#include "core/io/import/routing/routing_rows.h"

#include "core/io/import/part_choice.h"
#include "core/io/text/qt_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace rw {
namespace {

/// On a card, a row with no work of its own may head the steps of one clamping.
std::optional<std::string> clampingHeading(const TableReader& table) {
    static const QRegularExpression pattern(
        qt(R"(^(?:(?:Setup|安装) ?\d+ ?[:：] ?(.+?)|No setup|不装夹)(?: \(continued\)|（续）)?$)"),
        QRegularExpression::DotMatchesEverythingOption);
    if (table.layout().source != SheetLayout::Source::OwnCard || !table.peek("name").empty()) {
        return std::nullopt;
    }
    for (const Cell& cell : table.sheet().rows[table.place().row]) {
        if (const QRegularExpressionMatch match = pattern.match(qt(cell.text)); match.hasMatch()) {
            return match.captured(1).toStdString();
        }
    }
    return std::nullopt;
}

/// Where steps are numbered afresh in each group, as 工步 are in each 工序, the id is made of both.
void prefixGroups(TableReader& table, RoutingRows& rows) {
    std::vector<std::string> groups;
    std::unordered_map<std::string, std::string> groupOfStep;
    bool restart = false;
    for (const RoutingRow& row : rows) {
        const std::string given = table.peek("group", row.row);
        groups.push_back(given.empty() && !groups.empty() ? groups.back() : given);
        restart =
            restart || (isAllDigits(row.writtenId) &&
                        groupOfStep.try_emplace(row.writtenId, groups.back()).first->second != groups.back());
    }
    // A group of one step need not number it.
    const auto standsAlone = [&](std::size_t at) {
        return rows[at].writtenId.empty() && !groups[at].empty() &&
               (at == 0 || groups[at] != groups[at - 1]) &&
               (at + 1 == rows.size() || groups[at] != groups[at + 1]);
    };
    for (std::size_t at = 0; at < rows.size(); ++at) {
        restart = restart || standsAlone(at);
    }
    std::string example;
    for (std::size_t at = 0; restart && at < rows.size(); ++at) {
        if (standsAlone(at)) {
            rows[at].writtenId = groups[at];
        } else if (!rows[at].writtenId.empty()) {
            example = rows[at].writtenId = groups[at] + '.' + rows[at].writtenId;
        }
    }
    if (!example.empty()) {
        table.summarise(
            Message::tr("the step numbers start again in each group, so ids are made of both, such as %1.")
                .arg(example));
    }
}

/// ERPNext spends a fixed time once a batch. A machine with no other row still has to be visited.
void markPreparationRows(TableReader& table, RoutingRows& rows) {
    const auto isFixed = [&](const RoutingRow& row) { return isFixedTime(table, row.row); };
    for (std::size_t at = 0; table.has("fixed") && at + 1 < rows.size(); ++at) {
        if (isFixed(rows[at]) && !isFixed(rows[at + 1]) &&
            table.peek("machines", rows[at].row) == table.peek("machines", rows[at + 1].row)) {
            rows[at].role = RoutingRow::Role::Preparation;
        }
    }
}

void settleRowsWithoutId(TableReader& table, RoutingRows& rows) {
    RoutingRows kept;
    for (RoutingRow& row : rows) {
        table.goTo(row.row);
        if (row.writtenId.empty() && row.role != RoutingRow::Role::Preparation) {
            const std::string answer =
                table.ask(Topic::RowsWithoutId, "id", Message::tr("the row has no id. What are such rows?"));
            if (answer == "skip") {
                table.note({}, Message::tr("left out, as it has no id."));
            } else if (!answer.empty() && kept.empty()) {
                table.requiredText("id");
            }
            if (answer.empty() || answer == "skip" || kept.empty()) {
                continue;
            }
            row.writtenId = kept.back().writtenId;
            row.followsStepAbove = answer == "step";
            row.role = row.followsStepAbove ? RoutingRow::Role::Operation : RoutingRow::Role::Method;
        }
        kept.push_back(std::move(row));
    }
    rows = std::move(kept);
}

void countRowsSharingTime(TableReader& table, RoutingRows& rows) {
    const int column = table.layout().columnOf("seconds");
    std::map<int, std::vector<RoutingRow*>> byFirstRow;
    for (int at = 0, first = 0, last = 0; column != none && at < std::ssize(rows); last = rows[at++].row) {
        for (int row = last + 1; row <= rows[at].row; ++row) {
            first = table.sheet().at(row, column).continuesMerge ? first : row;
        }
        if (rows[at].role == RoutingRow::Role::Operation) {
            byFirstRow[first].push_back(&rows[at]);
        }
    }
    std::vector<int> shared;
    for (const auto& [first, sharing] : byFirstRow) {
        for (RoutingRow* row : sharing) {
            row->rowsSharingTime = static_cast<int>(sharing.size());
            if (sharing.size() > 1) {
                shared.push_back(row->row);
            }
        }
    }
    if (!shared.empty()) {
        table.warn(Message::tr("one merged cell gives the time of several steps, so it is shared evenly "
                               "among them. Rows: %1.")
                       .arg(rowNumbers(shared)));
    }
}

} // namespace

bool isFixedTime(const TableReader& table, int row) {
    return isAmong(plainLower(table.peek("fixed", row)), "1|yes|true|是");
}

RoutingRows collectRoutingRows(TableReader& table) {
    RoutingRows rows;
    std::string setup;
    std::string idOfSetup;
    for (const int row : rowsOfOnePart(table)) {
        table.goTo(row);
        const std::string id = table.has("id") ? table.text("id") : std::to_string(10 * (rows.size() + 1));
        if (const auto heading = clampingHeading(table)) {
            std::tie(setup, idOfSetup) = std::pair(*heading, id);
        } else {
            rows.push_back({.row = row, .writtenId = id, .setup = id == idOfSetup ? setup : ""});
        }
    }
    if (!table.has("id") && !rows.empty()) {
        table.summarise(Message::tr(
            "no column is read as the operation, so the rows are numbered 10, 20, 30 and so on."));
    }
    prefixGroups(table, rows);
    markPreparationRows(table, rows);
    settleRowsWithoutId(table, rows);
    settleRepeatedIds(table, rows);
    countRowsSharingTime(table, rows);
    return rows;
}

} // namespace rw
