#include "core/io/import/sheet_layout.h"

#include "core/io/import/columns/headings.h"
#include "core/io/import/text/words.h"

#include <algorithm>

namespace rw {

void SheetLayout::assign(int column, const Field* field, ColumnLayout::Basis basis) {
    ColumnLayout& layout = columns[column];
    layout.field = field;
    layout.unit = field ? headingUnit(layout.heading, field->quantity) : nullptr;
    layout.basis = basis;
}

int SheetLayout::columnOf(std::string_view fieldKey) const {
    const auto found = std::ranges::find_if(
        columns, [&](const ColumnLayout& column) { return column.field && column.field->key == fieldKey; });
    return found == columns.end() ? none : static_cast<int>(found - columns.begin());
}

std::vector<const Field*> SheetLayout::missingFields() const {
    const auto isRead = [&](std::string_view key) { return columnOf(key) != none; };
    const bool needsNoIds =
        !kind->insteadOfId.empty() && std::ranges::all_of(spellingsIn(kind->insteadOfId), isRead);
    std::vector<const Field*> missing;
    for (const Field& field : kind->fields) {
        if (field.required && !isRead(field.key) && !needsNoIds) {
            missing.push_back(&field);
        }
    }
    return missing;
}

std::string SheetLayout::nameOf(int column) const {
    std::string heading = column < std::ssize(columns) ? excerptOf(columns[column].heading) : "";
    std::ranges::replace(heading, '\n', ' ');
    return columnLetters(column) + (heading.empty() ? "" : " \"" + heading + '"');
}

bool LayoutHints::Mapping::names(std::string_view heading, int index) const {
    return column == columnLetters(index) || (!heading.empty() && plainLower(heading) == plainLower(column));
}

} // namespace rw
