#include "core/io/import/columns/column_judging.h"
#include "core/io/import/columns/heading_hints.h"
#include "core/io/import/libraries/tool_library.h"
#include "core/io/import/text/keywords.h"
#include "core/io/import/text/words.h"
#include "core/process/feature_types.h"

#include <algorithm>
#include <set>

namespace rw {
namespace {

/// Setups may be called 1, 2 and 3. Under the same heading, 10 and 30 are minutes.
bool countFromOne(const ColumnValues& values) {
    std::set<std::string> distinct(values.texts().begin(), values.texts().end());
    distinct.erase("");
    int next = 1;
    while (distinct.erase(std::to_string(next)) > 0) {
        ++next;
    }
    return std::ranges::none_of(distinct, isAllDigits);
}

/// Whether a column that is headed like machines or setups holds the time that they take.
bool holdsActivityTimes(const HeadedColumns& columns, std::size_t at, const Field& field) {
    const HeadedColumn& column = columns[at];
    if (!column.values.areFigures()) {
        return false;
    }
    if (at + 1 < columns.size() && columns[at + 1].values.nameUnitsOf(Quantity::Time)) {
        return true;
    }
    const bool timed = std::ranges::any_of(columns, [](const HeadedColumn& other) {
        return suggestsTime(other.heading) && timeKindOf(other.heading) <= TimeKind::Piece;
    });
    if (field.key == "setups") {
        return column.values.areMeasurements() ? !timed || foldedWord(column.heading) != "setups"
                                               : suggestsTime(column.heading) && !countFromOne(column.values);
    }
    const bool namedElsewhere = std::ranges::any_of(columns, [&](const HeadedColumn& other) {
        return (other.mayBe(&field) || suggestsMachines(other.heading)) && other.values.filled() > 0 &&
               !other.values.areFigures();
    });
    // Machines may be called 101 or 1.1, and then the sheet has its times and needs its machines.
    return column.values.areMeasurements() ? namedElsewhere || !timed : namedElsewhere && !timed;
}

/// The key of a record in the program that exported it.
bool holdsRecordKeys(const HeadedColumn& column, SheetLayout::Source source) {
    return Keywords(column.heading).has("id") &&
           !suggestsOperations(column.heading.substr(0, column.heading.find('('))) &&
           (source == SheetLayout::Source::ErpNext ||
            std::ranges::any_of(column.values.texts(), [](const std::string& text) {
                return text.starts_with("__export__") || text.starts_with("mrp.");
            }));
}

bool namesFeatureType(const std::string& word) {
    return std::ranges::any_of(featureTypeTable(), [&](const FeatureTypeDescriptor& type) {
        return std::ranges::count(spellingsIn(type.spellings), word) > 0;
    });
}

bool contradicts(const HeadedColumns& columns, std::size_t at, const Field& field,
                 SheetLayout::Source source) {
    const HeadedColumn& column = columns[at];
    const ColumnValues& values = column.values;
    if (field.key == "unit") {
        return !values.nameAUnitOf(Quantity::Time) && !values.nameUnitsOf(Quantity::Length) &&
               !values.nameUnitsOf(Quantity::Rate);
    }
    if (&field == tableKind("features")->field("type")) {
        const auto onlyNamesATool = [](const std::string& text) {
            const std::string word = foldedWord(text);
            return text.empty() || (isKnownToolType(word) && !namesFeatureType(word));
        };
        return values.filled() > 0 && std::ranges::all_of(values.texts(), onlyNamesATool);
    }
    if (tableKind("operations")->field(field.key) != &field) {
        return false;
    }
    if (field.key == "machines" || field.key == "setups") {
        return holdsActivityTimes(columns, at, field);
    }
    if (field.key == "seconds") {
        const auto givesAuxiliary = [](const std::string& heading) {
            return timeKindOf(heading) == TimeKind::Auxiliary && suggestsTime(heading);
        };
        // The parts of a piece time say more than their sum.
        if (suggestsWholePieceTime(column.heading) &&
            std::ranges::any_of(columns, suggestsCuttingTime, &HeadedColumn::heading) &&
            std::ranges::any_of(columns, givesAuxiliary, &HeadedColumn::heading)) {
            return true;
        }
        // "Time (setup)"
        return timeKindOf(column.heading) >= TimeKind::Preparation;
    }
    if (field.key == "id") {
        return holdsRecordKeys(column, source);
    }
    if (field.key == "part") {
        return values.filled() > 1 && values.areRunningNumber();
    }
    return field.incidental && field.quantity >= Quantity::Number && !values.areFigures();
}

} // namespace

SheetLayout::Source sourceOf(const Sheet& sheet, int headingRow, const HeadedColumns& columns) {
    const auto headed = [&](std::string_view keywords) {
        return std::ranges::any_of(
            columns, [&](const HeadedColumn& column) { return Keywords(column.heading).has(keywords); });
    };
    const Field* pin = tableKind("operations")->field("pin_setup");
    if (std::ranges::any_of(columns, [&](const HeadedColumn& column) { return column.mayBe(pin); })) {
        return SheetLayout::Source::OwnTables;
    }
    if (headed("workstation") &&
        headed("bom operation|sequence id|fixed time|hour rate|time in mins|routing name")) {
        return SheetLayout::Source::ErpNext;
    }
    for (int row = std::max(0, headingRow - 1); row < headingRow; ++row) {
        if (std::ranges::any_of(sheet.rows[row], [](const Cell& cell) {
                return isAmong(cell.text, "Batch (parts)|批量（件）");
            })) {
            return SheetLayout::Source::OwnCard;
        }
    }
    return SheetLayout::Source::Unknown;
}

void dropContradictedMatches(HeadedColumns& columns, SheetLayout::Source source) {
    for (std::size_t at = 0; at < columns.size() && source != SheetLayout::Source::OwnTables; ++at) {
        std::vector<HeadingMatch> kept = columns[at].matches;
        std::erase_if(kept, [&](const HeadingMatch& match) {
            return !columns[at].mapped && contradicts(columns, at, *match.field, source);
        });
        columns[at].matches = std::move(kept);
    }
}

} // namespace rw
