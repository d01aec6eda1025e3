#pragma once

#include "core/io/import/table_kind.h"
#include "core/io/sheets/sheet.h"

namespace rw {

TableKind partTable();
TableKind machinesTable();
TableKind toolsTable();
TableKind setupsTable();
TableKind operationsTable();
TableKind specialTimesTable();
TableKind alternativesTable();
TableKind groupsTable();
TableKind edgesTable();
TableKind matrixTable();
TableKind changesTable();
TableKind machinePairsTable();
TableKind otherDataTable();

/// Where the marks of a constraint matrix start. Labels, if any, stand above and to the left.
struct MatrixPlace {
    int row = 0;
    int column = 0;
    int size = 0;
    bool labelled = false;
};
std::optional<MatrixPlace> findMatrix(const Sheet& sheet);

/// The sheet that turns `fromTables`, which is what the other sheets read as, into `project`.
Sheet otherDataSheet(const Project& fromTables, const Project& project);

} // namespace rw
