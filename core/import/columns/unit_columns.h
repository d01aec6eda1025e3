#pragma once

#include "core/import/sheet_layout.h"

#include <map>

namespace rw {

/// For each column of figures that has one, the column whose cells name their units.
std::map<int, int> findUnitColumns(const Sheet& sheet, const SheetLayout& layout);

/// The unit that a cell of such a column gives to a quantity. "inch" also means feet a minute for a speed.
const Unit* unitInCell(std::string_view text, Quantity quantity);

} // namespace rw
