// Finds the row of the headings and the kind of table, by trying each kind on each of the first rows.

#include "core/io/import/columns/column_assignment.h"
#include "core/io/import/columns/column_judging.h"
#include "core/io/import/columns/heading_rows.h"
#include "core/io/import/tables/tables.h"
#include "core/io/import/text/lists.h"
#include "core/io/import/text/words.h"

#include <algorithm>

namespace rw {
namespace {

constexpr int rowsSearchedForHeadings = 30;

/// A row that may hold the headings.
struct HeadingRow {
    /// With no kind yet.
    SheetLayout layout;
    HeadedColumns columns;
};

void applyMappings(HeadedColumn& column, int index, const LayoutHints& hints) {
    for (const LayoutHints::Mapping& mapping : hints.mappings) {
        if (mapping.names(column.heading, index)) {
            column.mapped = true;
            column.matches = matchHeading(mapping.field);
            for (HeadingMatch& match : column.matches) {
                match.rank = -1;
                match.unit = match.unit ? match.unit : headingUnit(column.heading, match.field->quantity);
            }
        }
    }
}

HeadingRow headingRowAt(const Sheet& sheet, int row, int width, const LayoutHints& hints) {
    const bool twoRows = headingsContinue(sheet, row);
    HeadingRow found{{nullptr, false, std::max(row, 0), row + (twoRows ? 2 : 1)}};
    for (const std::string& heading : headingsAt(sheet, row, twoRows, width)) {
        const int index = static_cast<int>(found.columns.size());
        HeadedColumn& column = found.columns.emplace_back(HeadedColumn{heading});
        if (!heading.empty() && index < columnsSearchedForHeadings) {
            column.matches = matchHeading(heading);
        }
        applyMappings(column, index, hints);
        found.layout.columns.push_back(
            {heading, nullptr, nullptr,
             column.mapped ? ColumnLayout::Basis::User : ColumnLayout::Basis::Heading});
    }
    return found;
}

/// A name stands in for the id only where no other column can be that, even if the user has mapped it.
void dropStandIns(HeadedColumns& columns) {
    const auto isName = [](const HeadingMatch& match) { return match.field->key == "name"; };
    for (HeadedColumn& column : columns) {
        if (!column.mapped || std::ranges::none_of(column.matches, isName)) {
            continue;
        }
        std::erase_if(column.matches, [&](const HeadingMatch& match) {
            const auto isRival = [&](const HeadedColumn& other) {
                return &other != &column && other.mayBe(match.field);
            };
            return match.weak && match.field->key == "id" && std::ranges::any_of(columns, isRival);
        });
    }
}

void weighValues(const Sheet& sheet, HeadingRow& row) {
    const std::vector<int> rows = sampleRows(sheet, row.layout.firstRow);
    for (int column = 0; column < std::ssize(row.columns); ++column) {
        if (column < columnsSearchedForHeadings || row.columns[column].mapped) {
            row.columns[column].values = ColumnValues(sheet, rows, column);
        }
    }
    row.layout.source = sourceOf(sheet, row.layout.headingRow, row.columns);
    dropContradictedMatches(row.columns, row.layout.source);
    dropStandIns(row.columns);
}

bool isNamedAs(const Sheet& sheet, const TableKind& kind) {
    const std::string name = foldedWord(sheet.name);
    return std::ranges::any_of(spellingsIn(kind.sheetNames),
                               [&](std::string_view word) { return name.find(word) != std::string::npos; });
}

int widthOf(const Sheet& sheet) {
    std::size_t width = 0;
    for (const Cells& row : sheet.rows) {
        width = std::max(width, row.size());
    }
    return static_cast<int>(width);
}

SheetLayout layoutAt(const Sheet& sheet, int row, const TableKind* kind, const LayoutHints& hints) {
    HeadingRow found = headingRowAt(sheet, row, widthOf(sheet), hints);
    found.layout.kind = kind;
    if (kind && !kind->fields.empty()) {
        weighValues(sheet, found);
        assignColumns(found.columns, found.layout);
        guessColumns(found.columns, found.layout);
    }
    return found.layout;
}

/// The first of the fullest rows, for a sheet whose headings say nothing to us.
int fullestRow(const Sheet& sheet) {
    const auto end =
        sheet.rows.begin() + std::min<std::ptrdiff_t>(std::ssize(sheet.rows), rowsSearchedForHeadings);
    const auto filled = [](const Cells& row) {
        return std::ranges::count_if(row, std::not_fn(&Cell::empty));
    };
    return static_cast<int>(std::ranges::max_element(sheet.rows.begin(), end, {}, filled) -
                            sheet.rows.begin());
}

/// A routing may have the columns "Group" and "Operation" too.
bool listsGroups(const HeadedColumns& columns, const SheetLayout& layout, bool named) {
    const TableKind& operations = *tableKind("operations");
    const auto ofARouting = [&](const HeadedColumn& column) {
        return column.mayBe(operations.field("machines")) || column.mayBe(operations.field("seconds"));
    };
    return std::ranges::none_of(columns, ofARouting) &&
           (named || layout.columnOf("in") != none ||
            std::ranges::any_of(columns[layout.columnOf("operations")].values.texts(),
                                [](const std::string& text) { return splitList(text).size() > 1; }));
}

struct KindFit {
    /// 0 for not at all.
    int score = 0;
    bool unclear = false;
};

KindFit fitOf(const Sheet& sheet, const HeadingRow& row, const TableKind& kind, const LayoutHints& hints) {
    SheetLayout layout = row.layout;
    layout.kind = &kind;
    int score = hints.kind && hints.kind != &kind ? 0 : assignColumns(row.columns, layout);
    if (score == 0) {
        return {};
    }
    guessColumns(row.columns, layout);
    const auto known = std::ranges::count_if(
        layout.columns, [](const ColumnLayout& column) { return column.field && !column.field->incidental; });
    const auto filled = std::ranges::count_if(
        row.columns, [](const HeadedColumn& column) { return !column.heading.empty(); });
    const bool alone = filled > 2 || filled < std::min<int>(std::ssize(row.columns), 2) ||
                       layout.headingRow > fullestRow(sheet);
    // One familiar word in a title or among data makes no heading.
    if (known < 2 && alone) {
        return {};
    }
    // "工序号 | 20 | 工序名称 | 车" is the head of a card, where each label has its value beside it.
    if (const int id = layout.columnOf("id");
        id != none && id + 1 < std::ssize(layout.columns) && isAllDigits(layout.columns[id + 1].heading)) {
        score = (score + 1) / 2;
    }
    const bool named = hints.kind || isNamedAs(sheet, kind);
    if (kind.sign == TableKind::Sign::Name) {
        return {named ? score + 20 : 0};
    }
    if (kind.key == "groups") {
        return {hints.kind || listsGroups(row.columns, layout, named) ? score + 20 : 0};
    }
    const bool hasIds = layout.columnOf("id") != none;
    if (hints.kind || (named && hasIds) || kind.key != "operations") {
        return {score + (named ? 2 : 0)};
    }
    const IsRouting routing = isRouting(row.columns, layout);
    return {routing == IsRouting::No ? 0 : score + (hasIds ? 0 : operationIdScore),
            routing == IsRouting::Unclear};
}

} // namespace

SheetLayout recogniseLayout(const Sheet& sheet, const LayoutHints& hints) {
    if (const auto matrix =
            !hints.kind || hints.kind->sign == TableKind::Sign::Shape ? findMatrix(sheet) : std::nullopt) {
        return layoutAt(sheet, matrix->labelled ? matrix->row - 1 : -1, tableKind("matrix"), {});
    }
    const int width = std::min(widthOf(sheet), columnsSearchedForHeadings);
    const TableKind* bestKind = hints.kind;
    int bestRow = hints.headingRow.value_or(fullestRow(sheet));
    int bestScore = 0;
    bool tie = false;
    const int firstRow = hints.headingRow.value_or(0);
    const int rows = hints.headingRow ? 1 : std::min<int>(std::ssize(sheet.rows), rowsSearchedForHeadings);
    for (int row = firstRow; row < firstRow + rows; ++row) {
        HeadingRow found = headingRowAt(sheet, row, width, hints);
        const auto familiar = std::ranges::count_if(
            found.columns, [](const HeadedColumn& column) { return !column.matches.empty(); });
        if (familiar < (row > fullestRow(sheet) ? 2 : 1)) {
            continue;
        }
        weighValues(sheet, found);
        for (const TableKind& kind : tableKinds()) {
            const KindFit fit = fitOf(sheet, found, kind, hints);
            if (fit.score > bestScore) {
                std::tie(bestKind, bestRow, bestScore, tie) = std::tuple(&kind, row, fit.score, fit.unclear);
            } else if (fit.score > 0 && fit.score == bestScore && row == bestRow) {
                tie = true;
            }
        }
    }
    SheetLayout layout = layoutAt(sheet, bestRow, tie ? nullptr : bestKind, hints);
    layout.fitsSeveralKinds = tie;
    return layout;
}

} // namespace rw
