#pragma once

#include "core/io/import/columns/headed_column.h"
#include "core/io/import/sheet_layout.h"

namespace rw {

/// Settles which column of a routing tells its parts, or the revisions of one part, apart.
void settlePartColumn(const HeadedColumns& columns, SheetLayout& layout);

} // namespace rw
