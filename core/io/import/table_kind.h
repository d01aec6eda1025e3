#pragma once

#include "core/io/import/text/units.h"
#include "core/model/message.h"
#include "core/model/project.h"

namespace rw {

class TableReader;
class TableWriter;

/// What a column can be read as.
struct Field {
    std::string_view key;
    /// In English it heads the column in our own workbook.
    Message label;
    Quantity quantity = Quantity::Text;
    /// Headings besides the label and the key, likeliest first, parted by bars. Case, spaces and
    /// traditional characters do not matter. "~id" says little about the kind of table, and
    /// "hourly rate=hour" implies a unit.
    std::string_view headings;
    bool required = false;
    /// It says nothing of the kind of table, and a figure that cannot be read is left out and said,
    /// where another would stop the import.
    bool incidental = false;
    /// Other kinds of list often have such a column too, so it says nothing of the kind of table.
    bool common = false;
};

/// The same field, with `common` set.
Field commonField(Field field);
/// A column whose cells name the unit of the figures in their row. A sheet may have several.
Field unitField();

/// A kind of sheet, with both directions. To add one, list it in tableKinds().
struct TableKind {
    enum class Sign {
        /// Known by its headings, with the sheet's name to settle a tie.
        Headings,
        /// Its headings are too like another kind's, so the sheet must have its name as well.
        Name,
        /// Known by its shape, and without fields.
        Shape
    };

    std::string_view key;
    /// In English it names the sheet in our own workbook.
    Message label;
    /// Words in the name of such a sheet or file, folded and parted by bars.
    std::string_view sheetNames;
    /// Columns go to the fields in this order.
    std::vector<Field> fields;
    void (*read)(TableReader&) = nullptr;
    /// Null for a kind that is only read.
    void (*write)(const Project&, TableWriter&) = nullptr;
    Sign sign = Sign::Headings;
    /// Keys, parted by bars. A sheet with all these fields needs no ids: they are made for it.
    std::string_view insteadOfId;

    const Field* field(std::string_view fieldKey) const;
};

/// In the order in which they are read: a table comes after those that it refers to.
const std::vector<TableKind>& tableKinds();
const TableKind* tableKind(std::string_view key);

} // namespace rw
