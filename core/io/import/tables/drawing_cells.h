#pragma once

#include "core/io/import/table_reader.h"
#include "core/io/import/table_writer.h"

namespace rw {

// The cells of a feature that are written as on a drawing: "Ø30H7", "1/4-20 UNC", "runout 0.02 A B", "+X".

/// With the diameter, the width and the grade. The datums of its tolerances are left as they were written.
void readDrawingCells(TableReader& table, Feature& feature);
/// Without those three, which are written as plain numbers.
void writeDrawingCells(TableWriter& table, Feature& feature);

} // namespace rw
