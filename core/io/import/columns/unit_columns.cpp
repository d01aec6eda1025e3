#include "core/io/import/columns/unit_columns.h"

#include "core/io/import/columns/column_values.h"
#include "core/io/import/columns/heading_hints.h"
#include "core/io/import/text/words.h"

#include <algorithm>

namespace rw {
namespace {

/// "Setup time unit" is named after "Setup time", and "Unit" after none.
bool isNamedAfter(const std::string& unitHeading, const std::string& heading) {
    const std::string name = foldedWord(heading);
    return name.size() > 1 && foldedWord(unitHeading).find(name) != std::string::npos;
}

bool isForAnyColumn(const std::string& unitHeading, const ColumnLayout& figures) {
    return figures.field->quantity != Quantity::Time || timeKindOf(unitHeading) == TimeKind::Piece ||
           timeKindOf(unitHeading) == timeKindOf(figures.heading);
}

} // namespace

std::map<int, int> findUnitColumns(const Sheet& sheet, const SheetLayout& layout) {
    std::map<int, int> unitColumnOf;
    if (layout.columnOf("unit") == none) {
        return unitColumnOf;
    }
    const std::vector<int> rows = sampleRows(sheet, layout.firstRow);
    std::vector<std::pair<int, ColumnValues>> units;
    for (int column = 0; column < std::ssize(layout.columns); ++column) {
        if (layout.columns[column].field && layout.columns[column].field->key == "unit") {
            units.emplace_back(column, ColumnValues(sheet, rows, column));
        }
    }
    for (int column = 0; column < std::ssize(layout.columns); ++column) {
        const ColumnLayout& figures = layout.columns[column];
        if (!figures.field || unitsOf(figures.field->quantity).empty()) {
            continue;
        }
        const Quantity quantity = figures.field->quantity;
        std::vector<int> fitting;
        for (const auto& [at, values] : units) {
            if (values.nameAUnitOf(quantity)) {
                fitting.push_back(at);
            }
        }
        const auto heading = [&](int at) -> const std::string& { return layout.columns[at].heading; };
        const auto named =
            std::ranges::find_if(fitting, [&](int at) { return isNamedAfter(heading(at), figures.heading); });
        const bool unitFollows = std::ranges::count(fitting, column + 1) > 0;
        if (named != fitting.end() && (!unitFollows || !isForAnyColumn(heading(column + 1), figures))) {
            unitColumnOf[column] = *named;
        } else if (unitFollows) {
            unitColumnOf[column] = column + 1;
        } else if (fitting.size() == 1 && !figures.unit && quantity != Quantity::Rate &&
                   isForAnyColumn(heading(fitting[0]), figures)) {
            unitColumnOf[column] = fitting[0];
        }
    }
    return unitColumnOf;
}

} // namespace rw
