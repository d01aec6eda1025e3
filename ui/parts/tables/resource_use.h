#pragma once

#include "ui/kit/grid/table.h"

namespace rw {

/// What uses these machines, tools or setups, in sentences; nothing if they are unused.
QString resourceUseNote(const Project& project, ResourceKind kind, const Rows& rows);
/// Removes them with every mention of them.
void removeResourceRows(Project& project, ResourceKind kind, const Rows& rows);

} // namespace rw
