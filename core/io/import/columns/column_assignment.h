#pragma once

#include "core/io/import/columns/headed_column.h"
#include "core/io/import/sheet_layout.h"

namespace rw {

/// What the id of an operation adds to a score. A routing names machines and tools too, while their
/// sheets name no operation.
inline constexpr int operationIdScore = 8;

/// Gives each field of the layout's kind its likeliest free column, by the known headings. Returns how
/// well the kind fits: 0 for not at all.
int assignColumns(const HeadedColumns& cells, SheetLayout& layout);

} // namespace rw
