#pragma once

#include "core/io/import/import_run.h"

namespace rw {

/// Once every sheet is read: where none gives predecessors, ties the operations together in the
/// sheet's own order, unless the planner frees them. Then keeps that order as the current route.
void settleSheetOrder(ImportRun& run);

/// Keeps the operations, in this order, as the shop's current route, or notes why they are none.
void keepCurrentRoute(ImportRun& run, const std::vector<ListedOperation>& operations, bool setsOrder);

} // namespace rw
