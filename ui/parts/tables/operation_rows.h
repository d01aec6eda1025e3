#pragma once

#include "ui/kit/grid/table.h"

namespace rw {

// Edits of whole rows of the operation table. A row is a method, and rows come in ascending order.

/// An operation goes with its last method.
void removeOperationRows(Project& project, const Rows& rows);
/// What else refers to the operations that would go, or nothing.
QString operationRemovalNote(const Project& project, const Rows& rows);
/// Gives each operation a copy of its first selected method, to be altered.
Rows addMethods(Project& project, const Rows& rows);
/// Copies without edges, under new ids.
Rows duplicateOperations(Project& project, const Rows& rows);

} // namespace rw
