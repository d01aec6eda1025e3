#pragma once

#include "core/io/import/table_reader.h"

namespace rw {

/// The column that says which part a row belongs to.
Field partField();

/// The rows with data, of one part only. Where the sheet has several it asks which, and gives none until it
/// knows.
std::vector<int> rowsOfOnePart(TableReader& table);

} // namespace rw
