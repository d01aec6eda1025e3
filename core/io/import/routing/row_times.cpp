#include "core/io/import/routing/row_times.h"

#include "core/io/import/columns/heading_hints.h"
#include "core/io/text/qt_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace rw {

void StepTimes::applyTo(Method& method) const {
    method.auxiliarySeconds = auxiliary.value_or(method.auxiliarySeconds);
    method.preparationSeconds = preparation.value_or(method.preparationSeconds);
    if (cutting) {
        const bool holdsAuxiliary =
            wholePieceTime && method.auxiliarySeconds > 0 && method.auxiliarySeconds <= *cutting;
        method.seconds = holdsAuxiliary ? spreadsheetRounded(*cutting - method.auxiliarySeconds) : *cutting;
    }
}

RowTimes::RowTimes(TableReader& table)
    : table_(table), machines_(table.project().machines),
      wholePieceTime_(
          table.has("seconds") &&
          suggestsWholePieceTime(table.layout().columns[table.layout().columnOf("seconds")].heading)) {}

// One merged cell prepares all the steps beside it, once.
bool RowTimes::sharesPreparationWithLast(const RoutingRow& row) const {
    const int column = table_.layout().columnOf("preparation_seconds");
    int first = row.row;
    while (first > lastRow_ && table_.sheet().at(first, column).continuesMerge) {
        --first;
    }
    return first == lastRow_;
}

std::optional<double> RowTimes::forOnePart(RowCells::Key key, const RoutingRow& row) {
    std::optional<double> seconds;
    table_.cell(key, seconds);
    double parts = 1;
    if (seconds && !isFixedTime(table_, row.row)) {
        table_.figure("base_quantity", parts, 1);
    }
    const int column = table_.layout().columnOf(key);
    const bool merged = key == "seconds" || table_.sheet().at(row.row, column).continuesMerge ||
                        table_.sheet().at(row.row + 1, column).continuesMerge;
    const double shares = (parts > 0 ? parts : 1) * (merged ? row.rowsSharingTime : 1);
    return seconds && shares != 1 ? spreadsheetRounded(*seconds / shares) : seconds;
}

StepTimes RowTimes::read(const RoutingRow& row, const std::vector<std::string>& machines) {
    StepTimes times{forOnePart("seconds", row), forOnePart("auxiliary_seconds", row)};
    if (isFixedTime(table_, row.row)) {
        times.preparation = std::exchange(times.cutting, 0);
    } else if (row.role == RoutingRow::Role::Method || !sharesPreparationWithLast(row)) {
        table_.cell("preparation_seconds", times.preparation);
    }
    lastRow_ = row.row;
    if (row.role == RoutingRow::Role::Preparation) {
        carried_ += times.preparation.value_or(0);
        return {};
    }
    if (carried_ > 0) {
        times.preparation = times.preparation.value_or(0) + std::exchange(carried_, 0);
    }
    if (times.preparation > 0) {
        compareWithMachines(machines, *times.preparation);
    }
    times.wholePieceTime = wholePieceTime_;
    if (wholePieceTime_ && times.cutting && times.auxiliary > times.cutting) {
        table_.run().warn(
            table_.place("auxiliary_seconds"),
            Message::tr("the auxiliary time is longer than the piece time, so it is taken to come on top."));
    }
    return times;
}

// Our own card gives the preparation of the whole visit, which includes that of the machine.
void RowTimes::compareWithMachines(const std::vector<std::string>& machines, double& preparation) {
    const SheetLayout::Source source = table_.layout().source;
    for (const std::string& id : machines) {
        const double own =
            machines_.contains(id) ? table_.project().machines[machines_[id]].preparationSeconds : 0;
        if (source == SheetLayout::Source::OwnCard) {
            preparation = std::max(0.0, spreadsheetRounded(preparation - own));
        } else if (own > 0 && source != SheetLayout::Source::OwnTables) {
            preparedTwice_.insert(id);
        }
    }
}

// Our own card states it beside its totals.
void RowTimes::readAllowance() {
    static const QRegularExpression stated(
        QStringLiteral(R"((?:Piece time includes|单件时间含) ([0-9.]+) ?%)"));
    for (const Cells& row : table_.sheet().rows) {
        if (const QRegularExpressionMatch match = stated.match(row.empty() ? QString() : qt(row[0].text));
            match.hasMatch()) {
            table_.project().allowancePercent = match.captured(1).toDouble();
        }
    }
}

void RowTimes::finish() {
    if (table_.layout().source == SheetLayout::Source::OwnCard) {
        readAllowance();
    }
    if (wholePieceTime_ && table_.has("auxiliary_seconds")) {
        table_.summarise(Message::tr(
            "the piece time includes the auxiliary time, so the rest of it is read as cutting time."));
    }
    if (!preparedTwice_.empty()) {
        table_.warn(
            Message::tr(
                "the rows' preparation times come on top of those that these machines have themselves: %1. "
                "If both mean the same, clear the machine's.")
                .arg(joined({preparedTwice_.begin(), preparedTwice_.end()}, " · ", 20)));
    }
}

} // namespace rw
