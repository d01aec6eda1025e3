#pragma once

#include "core/io/sheets/sheet.h"

namespace rw {

inline constexpr int columnsSearchedForHeadings = 256;

/// Whether the row below holds units, or parts a heading as 准终 and 单件 do 工时.
bool headingsContinue(const Sheet& sheet, int row);
/// The heading of each of `width` columns, from one row or from that and the next.
std::vector<std::string> headingsAt(const Sheet& sheet, int row, bool twoRows, int width);

} // namespace rw
