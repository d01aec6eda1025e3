#pragma once

#include "core/io/sheets/sheet.h"
#include "core/io/sheets/xlsx_package.h"

namespace rw {

/// The worksheets of an XLSX workbook. A formula gives its stored result, and a merged cell repeats down
/// the rows that it spans. There are none if the parts are not a workbook's. Throws InputError.
std::vector<Sheet> readXlsx(const WorkbookParts& parts);

} // namespace rw
