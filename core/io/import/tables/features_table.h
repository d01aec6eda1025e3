#pragma once

#include "core/io/import/table_kind.h"

namespace rw {

TableKind featuresTable();

} // namespace rw
