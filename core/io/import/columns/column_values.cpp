#include "core/io/import/columns/column_values.h"

#include "core/io/import/form_rows.h"
#include "core/io/import/text/figures.h"
#include "core/io/import/text/words.h"

#include <algorithm>
#include <set>

namespace rw {

std::vector<int> sampleRows(const Sheet& sheet, int firstRow) {
    constexpr std::size_t mostSampled = 400;
    std::vector<int> rows;
    for (int row = firstRow; row < std::ssize(sheet.rows) && rows.size() < mostSampled; ++row) {
        const Cells& cells = sheet.rows[row];
        if (std::ranges::all_of(cells, &Cell::empty) || mentionsTotal(cells) ||
            (firstRow > 0 && cells == sheet.rows[firstRow - 1])) {
            continue;
        }
        if (!isFormRow(cells)) {
            rows.push_back(row);
        } else if (!rows.empty()) {
            break;
        }
    }
    return rows;
}

ColumnValues::ColumnValues(const Sheet& sheet, const std::vector<int>& rows, int column) {
    for (const int row : rows) {
        const Cell& cell = sheet.at(row, column);
        const std::string_view text = trimmedText(cell.text);
        if (texts_.emplace_back(meansNothing(text) ? "" : text).empty()) {
            continue;
        }
        ++filled_;
        const std::optional<Figure> figure = leadingFigure(text);
        // So that reading the column reports the formula, and does not pass over it.
        const bool uncalculated = cell.kind == Cell::Kind::Uncalculated;
        if (cell.kind == Cell::Kind::Duration || clockTime(text) || compoundSeconds(text) ||
            (figure && unitNamed(figure->rest, Quantity::Time))) {
            ++times_;
            ++measurements_;
        } else if (uncalculated || (figure && figure->rest.empty() && text.find('/') == std::string::npos)) {
            ++numbers_;
            // "1,2" lists two machines, unless semicolons show that the comma is the decimal mark.
            const bool fraction = text.find('.') != std::string::npos || text.starts_with("0,") ||
                                  (sheet.delimiter == ';' && text.find(',') != std::string::npos);
            measurements_ += fraction ? 1 : 0;
        }
    }
}

int ColumnValues::unitsNamed(Quantity quantity) const {
    return static_cast<int>(std::ranges::count_if(
        texts_, [&](const std::string& text) { return !text.empty() && unitInCell(text, quantity); }));
}

bool ColumnValues::repeat() const {
    std::set<std::string_view> seen;
    return std::ranges::any_of(
        texts_, [&](const std::string& text) { return !text.empty() && !seen.insert(text).second; });
}

bool ColumnValues::areRunningNumber() const {
    std::optional<double> last;
    for (const std::string& text : texts_) {
        if (text.empty()) {
            continue;
        }
        const std::optional<Figure> figure = leadingFigure(text);
        if (!figure || !figure->rest.empty() || (last ? figure->value != *last + 1 : figure->value > 1)) {
            return false;
        }
        last = figure->value;
    }
    return last.has_value();
}

} // namespace rw
