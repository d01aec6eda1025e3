#include "core/io/import/columns/column_assignment.h"

#include <algorithm>

namespace rw {
namespace {

/// "Machine" beside "ID" says whose id that is.
bool isNamedOutright(const HeadedColumns& columns, const Field& field) {
    return std::ranges::any_of(columns, [&](const HeadedColumn& column) {
        return std::ranges::any_of(
            column.matches, [&](const HeadingMatch& match) { return match.field == &field && !match.weak; });
    });
}

} // namespace

int assignColumns(const HeadedColumns& cells, SheetLayout& layout) {
    const TableKind& kind = *layout.kind;
    std::vector<ColumnLayout>& columns = layout.columns;
    int score = 0;
    // What the user has mapped goes first.
    for (const bool mapped : {true, false}) {
        for (const Field& field : kind.fields) {
            const bool taken = std::ranges::find(columns, &field, &ColumnLayout::field) != columns.end();
            std::vector<std::pair<std::size_t, HeadingMatch>> best;
            for (std::size_t column = 0; !taken && column < cells.size(); ++column) {
                const auto match = std::ranges::find(cells[column].matches, &field, &HeadingMatch::field);
                if (match == cells[column].matches.end() || columns[column].field ||
                    mapped != (match->rank < 0)) {
                    continue;
                }
                if (!best.empty() && match->rank < best[0].second.rank) {
                    best.clear();
                }
                // Columns with one heading all get the field: a list joins them, and any other is refused.
                if (best.empty() || (match->rank == best[0].second.rank &&
                                     (!field.incidental || field.quantity == Quantity::List))) {
                    best.emplace_back(column, *match);
                }
            }
            for (const auto& [column, match] : best) {
                columns[column] = {cells[column].heading, &field, match.unit,
                                   mapped       ? ColumnLayout::Basis::User
                                   : match.weak ? ColumnLayout::Basis::VagueHeading
                                                : ColumnLayout::Basis::Heading};
            }
            if (!best.empty() && !field.incidental && !field.common) {
                const bool decisive = kind.key == "operations" && field.required;
                score += best[0].second.weak ? (isNamedOutright(cells, field) ? 3 : 2)
                         : decisive          ? operationIdScore
                                             : 3;
            }
        }
    }
    return layout.missingFields().empty() ? score : 0;
}

} // namespace rw
