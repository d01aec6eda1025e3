// The account of a sheet: what each column was read as, and what was not read.

#include "core/io/import/table_reader.h"

#include <algorithm>

namespace rw {

std::vector<int> TableReader::unreadColumns() const {
    std::vector<bool> filled(layout_.columns.size());
    for (int row = layout_.firstRow; row < std::ssize(sheet_.rows); ++row) {
        if (!std::ranges::binary_search(formRows_.rows(), row)) {
            for (std::size_t column = 0; column < std::min(sheet_.rows[row].size(), filled.size());
                 ++column) {
                filled[column] = filled[column] || !sheet_.rows[row][column].empty();
            }
        }
    }
    std::vector<int> unread;
    for (int column = 0; column < std::ssize(filled); ++column) {
        if (filled[column] && !layout_.columns[column].field) {
            unread.push_back(column);
        }
    }
    return unread;
}

Message TableReader::readingOf(int column) const {
    const ColumnLayout& layout = layout_.columns[column];
    Message reading = Message::tr("%1 as %2").arg(layout_.nameOf(column)).arg(layout.field->label);
    if (const auto used = usedUnits_.find(column); used != usedUnits_.end()) {
        reading = Message::tr("%1 (%2)").arg(reading).arg(joined({used->second.begin(), used->second.end()}));
    } else if (layout.unit) {
        reading = Message::tr("%1 (%2)").arg(reading).arg(std::string(layout.unit->symbol));
    }
    if (const auto parts = partsPerTime_.find(column); parts != partsPerTime_.end()) {
        reading = Message::tr("%1 for %2 parts").arg(reading).arg(parts->second);
    }
    return layout.basis == ColumnLayout::Basis::Guess ? Message::tr("%1, a guess").arg(reading) : reading;
}

void TableReader::giveAccount() {
    constexpr std::size_t mostColumnsListed = 30;
    Message readings;
    for (std::size_t i = 0; i < std::min(mapped_.size(), mostColumnsListed); ++i) {
        readings =
            i == 0 ? readingOf(mapped_[i]) : Message::tr("%1; %2").arg(readings).arg(readingOf(mapped_[i]));
    }
    run_.describe(item_, Message::tr("read as %1. Columns: %2.").arg(layout_.kind->label).arg(readings));
    std::vector<std::string> unread;
    for (const int column : unreadColumns()) {
        unread.push_back(layout_.nameOf(column));
    }
    if (!unread.empty()) {
        summarise(Message::tr("columns that are not read: %1.").arg(joined(unread, ", ", 20)));
    }
    if (layout_.headingRow > 0) {
        summarise(Message::tr("the headings are in row %1, and what is above them is not read.")
                      .arg(layout_.headingRow + 1));
    }
    if (!formRows_.rows().empty()) {
        summarise(Message::tr("rows left out as remarks, or as the head or foot of a form: %1.")
                      .arg(rowNumbers(formRows_.rows())));
    }
    sayWhatIsHidden();
}

void TableReader::sayWhatIsHidden() {
    std::vector<int> rows;
    std::ranges::copy_if(sheet_.hiddenRows, std::back_inserter(rows), [&](int row) {
        return row >= layout_.firstRow &&
               std::ranges::any_of(mapped_, [&](int column) { return !sheet_.at(row, column).empty(); });
    });
    if (!rows.empty()) {
        run_.warn(
            {item_},
            (rows.size() == 1
                 ? Message::tr(
                       "row %1 is hidden, and was read like the others. Delete it if it does not belong.")
                 : Message::tr(
                       "rows %1 are hidden, and were read like the others. Delete those that do not belong."))
                .arg(rowNumbers(rows)));
    }
    for (const int column : mapped_) {
        if (std::ranges::binary_search(sheet_.hiddenColumns, column)) {
            summarise(Message::tr("column %1 is hidden, and was read like the others.")
                          .arg(layout_.nameOf(column)));
        }
    }
}

std::string rowNumbers(const std::vector<int>& rows) {
    std::vector<std::string> runs;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1) {
            ++last;
        }
        runs.push_back(std::to_string(rows[first] + 1) +
                       (last > first ? "–" + std::to_string(rows[last] + 1) : ""));
    }
    return joined(runs, ", ", 12);
}

} // namespace rw
