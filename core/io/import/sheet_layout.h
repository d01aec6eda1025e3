#pragma once

#include "core/io/import/table_kind.h"
#include "core/io/sheets/sheet.h"
#include "core/model/id_index.h"

namespace rw {

struct ColumnLayout {
    /// Why the column is read as it is, or is not read.
    enum class Basis {
        Heading,
        /// Such as "No.", which any list may have.
        VagueHeading,
        /// Some words of the heading, and the values under it.
        Guess,
        User
    };

    std::string heading;
    /// Null for a column that is not read.
    const Field* field = nullptr;
    /// For figures that have none of their own.
    const Unit* unit = nullptr;
    Basis basis = Basis::Heading;
};

/// How a sheet is to be read.
struct SheetLayout {
    enum class Source { Unknown, OwnTables, OwnCard, ErpNext };

    /// Null if the sheet is of no known kind, or fits several equally.
    const TableKind* kind = nullptr;
    bool fitsSeveralKinds = false;
    /// The headings take the rows from `headingRow` up to `firstRow`, which may be none.
    int headingRow = 0;
    int firstRow = 1;
    std::vector<ColumnLayout> columns;
    Source source = Source::Unknown;

    /// Reads the column as `field`, in the unit of its heading.
    void assign(int column, const Field* field, ColumnLayout::Basis basis = ColumnLayout::Basis::User);
    /// The first column that is read as the field, or `none`.
    int columnOf(std::string_view fieldKey) const;
    /// Those that the kind needs and no column is read as.
    std::vector<const Field*> missingFields() const;
    /// As a message names it: its letters and its heading.
    std::string nameOf(int column) const;
};

/// What the user has said about a sheet.
struct LayoutHints {
    struct Mapping {
        /// A heading, or the letters of a column.
        std::string column;
        /// A field's key or one of its usual headings, which may hold a unit; or "ignore".
        std::string field;
        bool names(std::string_view heading, int index) const;
    };

    const TableKind* kind = nullptr;
    /// From 0; -1 for a sheet without headings.
    std::optional<int> headingRow;
    std::vector<Mapping> mappings;
};

/// Finds the headings, the kind of table and the meaning of each column.
SheetLayout recogniseLayout(const Sheet& sheet, const LayoutHints& hints = {});

} // namespace rw
