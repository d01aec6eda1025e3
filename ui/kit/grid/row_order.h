#pragma once

#include "ui/kit/grid/table.h"

namespace rw {

/// Those of `rows` that hold every word of `filter` in some cell, in any letter case.
Rows rowsHolding(const QString& filter, const Table& table, const Project& project, Rows rows);

/// Numbers by value, and text as people count: OP2 before OP10. Blank cells go last either way.
void sortRows(Rows& rows, const Column& column, const Project& project, Qt::SortOrder order);

} // namespace rw
