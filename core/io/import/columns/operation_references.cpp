#include "core/io/import/columns/operation_references.h"

#include "core/io/import/text/lists.h"

#include <algorithm>

namespace rw {

OperationReferences referencesIn(const ColumnValues& column, const ColumnValues& ids,
                                 const ColumnValues& names) {
    NameIndex rowOf;
    for (int row = 0; row < std::ssize(ids.texts()); ++row) {
        if (const std::string& id = ids.texts()[row]; !id.empty() && rowOf.exactly(id) == none) {
            rowOf.add(id, names.texts().empty() ? "" : names.texts()[row], row);
        }
    }
    OperationReferences found;
    for (int row = 0; row < std::ssize(column.texts()); ++row) {
        const std::vector<std::string> named = splitOperationList(column.texts()[row], rowOf);
        if (named.empty() || meansNoOperation(column.texts()[row], rowOf)) {
            continue;
        }
        ++found.cells;
        const auto isOther = [&](const std::string& name) {
            return rowOf.find(name) != none && rowOf.find(name) != rowOf.find(ids.texts()[row]);
        };
        if (std::ranges::all_of(named, isOther)) {
            ++found.resolved;
            for (const std::string& name : named) {
                ++(rowOf.find(name) < row ? found.toEarlierRows : found.toLaterRows);
            }
        }
    }
    return found;
}

} // namespace rw
