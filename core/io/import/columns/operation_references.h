#pragma once

#include "core/io/import/columns/column_values.h"

namespace rw {

/// How the cells of a column name the operations of other rows.
struct OperationReferences {
    /// Cells that hold anything, and those of them that hold nothing but other rows' operations.
    int cells = 0;
    int resolved = 0;
    int toEarlierRows = 0;
    int toLaterRows = 0;

    bool areMost() const { return resolved > 0 && 2 * resolved > cells; }
    /// As the predecessors, or the successors, of rows that stand in order do.
    bool allPointOneWay() const {
        return resolved > 0 && resolved == cells && (toEarlierRows == 0 || toLaterRows == 0);
    }
};

/// `names` may be empty.
OperationReferences referencesIn(const ColumnValues& column, const ColumnValues& ids,
                                 const ColumnValues& names);

} // namespace rw
