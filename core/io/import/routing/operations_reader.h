#pragma once

#include "core/io/import/table_reader.h"

namespace rw {

/// Reads a sheet of operations, with the machines, tools, setups and order that its rows name.
void readOperations(TableReader& table);

} // namespace rw
