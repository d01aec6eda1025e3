#pragma once

#include "core/io/import/sheet_layout.h"

#include <map>

namespace rw {

/// For each column of figures that has one, the column whose cells name their units.
std::map<int, int> findUnitColumns(const Sheet& sheet, const SheetLayout& layout);

} // namespace rw
