#pragma once

#include "ui/kit/grid/columns.h"

namespace rw {

// Columns whose cells name entries of another table.

/// The id of the operation that typed text means. Throws InputError.
std::string operationMeant(const Project& project, const QString& text);
/// The same for each item of a typed list, without repeats.
std::vector<std::string> operationsMeant(const Project& project, const QString& list);
/// Throws InputError, naming the cycle, if an edge from one of `befores` to `after` would close one.
void refuseCycle(const Project& project, const std::vector<std::string>& befores, const std::string& after);

/// One machine, tool or setup of the project, or blank.
Column resourceColumn(Heading heading, ResourceKind kind, const CellField<std::string>& field);
/// A check list of them. An id that the project lacks is added to it.
Column candidatesColumn(Heading heading, ResourceKind kind, const CellField<std::vector<std::string>>& field);
/// A check list of operations, with their names as its hint.
Column operationsColumn(Heading heading, const CellField<std::vector<std::string>>& field);

} // namespace rw
