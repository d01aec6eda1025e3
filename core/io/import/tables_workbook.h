#pragma once

#include "core/io/sheets/sheet.h"
#include "core/model/project.h"

namespace rw {

// Both throw InputError for a project that its tables cannot stand for, such as one with a repeated id.

/// All the tables of a project, as sheets that import back to the same project.
std::vector<Sheet> tableSheets(const Project& project);
/// The same as the bytes of an XLSX workbook.
std::string tablesWorkbook(const Project& project);

} // namespace rw
