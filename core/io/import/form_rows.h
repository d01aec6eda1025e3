#pragma once

#include "core/io/sheets/sheet.h"

namespace rw {

// The rows that a printed form has besides its table.

/// Whether the row belongs to the head or the foot of a form, such as "Prepared by | Checked by".
bool isFormRow(const Cells& row);
/// The part that such a row names, as in "Part: PIN-12"; or empty.
std::string partNamedIn(const Cells& row);
/// Whether a cell of the row says "Total" or the like.
bool mentionsTotal(const Cells& row);

/// Follows the rows down a sheet. A form's foot, and the head of its next page, last until the table goes on.
class FormRows {
public:
    /// Whether the row belongs to the form. `id` is its cell of that field, if it has data beside it.
    bool take(int row, const Cells& cells, const std::string& id);
    void end() { inForm_ = false; }
    const std::vector<int>& rows() const { return rows_; }

private:
    std::vector<int> rows_;
    bool inForm_ = false;
    /// A remark is one row long.
    bool afterRemark_ = false;
    char lastIdStart_ = 0;
};

} // namespace rw
