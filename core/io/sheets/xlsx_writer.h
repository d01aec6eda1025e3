#pragma once

#include "core/io/sheets/sheet.h"

#include <functional>

struct lxw_format;
struct lxw_workbook;
struct lxw_worksheet;

namespace rw {

// All of these throw InputError.

/// The bytes of a workbook of plain tables: the first row of each is a frozen heading, and columns are
/// as wide as their text.
std::string xlsxBytes(const std::vector<Sheet>& sheets);

/// The bytes of a workbook that `fill` lays out with libxlsxwriter, whatever the user's locale.
std::string buildXlsx(const std::function<void(lxw_workbook*)>& fill);
/// Adds a sheet under the nearest name that Excel allows.
lxw_worksheet* addXlsxSheet(lxw_workbook* workbook, const std::string& name);
/// Writes a number as a number and all else as text. `format` may be null.
void writeXlsxCell(lxw_worksheet* sheet, int row, int column, const Cell& cell, lxw_format* format);

} // namespace rw
