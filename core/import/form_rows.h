#pragma once

#include "core/sheets/sheet.h"

namespace rw {

// The rows that a printed form has besides its table.

/// Whether the row belongs to the head or the foot of a form, such as "Prepared by | Checked by".
bool isFormRow(const Cells& row);
/// The part that such a row names, as in "Part: PIN-12"; or empty.
std::string partNamedIn(const Cells& row);
/// Whether a cell of the row says "Total" or the like.
bool mentionsTotal(const Cells& row);

} // namespace rw
