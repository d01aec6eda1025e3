#pragma once

#include "core/io/import/table_reader.h"

namespace rw {

/// Reads the field "roughness" as Ra in µm, whether it is written as Ra, in microinches, as a grade
/// from N1 to N12, or as Rz. An empty cell leaves the value alone.
void readRoughness(TableReader& table, std::optional<double>& ra);

} // namespace rw
