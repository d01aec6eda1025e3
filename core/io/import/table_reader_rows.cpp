// Which rows hold data, and a note on each that does not.

#include "core/io/import/table_reader.h"

#include <algorithm>

namespace rw {
namespace {

bool isFilled(const Cell& cell) {
    return !trimmedText(cell.text).empty();
}

} // namespace

bool TableReader::nextRow() {
    while (++row_ < std::ssize(sheet_.rows) && !run_.hasTooManyErrors()) {
        if (holdsData()) {
            return true;
        }
    }
    return false;
}

bool TableReader::repeatsHeadings() const {
    for (int row = layout_.headingRow; row < layout_.firstRow; ++row) {
        if (std::ranges::all_of(mapped_, [&](int column) {
                return sheet_.at(row_, column).text == sheet_.at(row, column).text;
            })) {
            return true;
        }
    }
    return false;
}

bool TableReader::holdsData() {
    const Cells& cells = sheet_.rows[row_];
    const auto first = std::ranges::find_if(cells, isFilled);
    if (first == cells.end()) {
        return false;
    }
    const auto filled = std::ranges::count_if(mapped_, [&](int column) {
        return run_.readsOwnWorkbook() ? isFilled(sheet_.at(row_, column))
                                       : !meansNothing(trimmedText(sheet_.at(row_, column).text));
    });
    if (!run_.readsOwnWorkbook() && filled > 0 && repeatsHeadings()) {
        formRows_.end();
        note({}, Message::tr("left out, as it repeats the headings."));
        return false;
    }
    if (!run_.readsOwnWorkbook() && formRows_.take(row_, cells, filled > 1 ? peek("id") : "")) {
        return false;
    }
    if (filled == 0) {
        note({}, Message::tr("left out, as it has nothing in the columns that are read."));
        return false;
    }
    if (run_.readsOwnWorkbook()) {
        return true;
    }
    // An operation may be called Total, but a sum has no machine.
    const std::string machine = peek("machines");
    if ((machine.empty() || meansTotal(machine)) &&
        (has("machines") ? mentionsTotal(cells) : meansTotal(first->text))) {
        note({}, Message::tr("left out, as it is a total."));
        return false;
    }
    if (filled == 1 && mapped_.size() > 2 && !has("machines") && peek("operations").empty()) {
        note({},
             Message::tr("the row holds nothing but \"%1\". Is it a remark?").arg(excerptOf(first->text)));
    }
    if (sheet_.delimiter != 0 && std::ssize(cells) > headedWidth_ && isFilled(cells.back())) {
        run_.error(
            {item_, row_, static_cast<int>(cells.size()) - 1},
            Message::tr("the row has more cells than there are headings. Put quotation marks round a cell "
                        "that holds the separator, or give this column a heading."));
    }
    return true;
}

} // namespace rw
