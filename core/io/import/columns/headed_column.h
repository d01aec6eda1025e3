#pragma once

#include "core/io/import/columns/column_values.h"
#include "core/io/import/columns/headings.h"

#include <algorithm>

namespace rw {

/// A column while its meaning is being worked out.
struct HeadedColumn {
    std::string heading;
    std::vector<HeadingMatch> matches;
    ColumnValues values;
    /// The user has said what it is, if only that it is to be ignored.
    bool mapped = false;

    bool mayBe(const Field* field) const {
        return std::ranges::find(matches, field, &HeadingMatch::field) != matches.end();
    }
};
using HeadedColumns = std::vector<HeadedColumn>;

/// No values for a column that is not there.
inline const ColumnValues& valuesAt(const HeadedColumns& columns, int at) {
    static const ColumnValues absent;
    return at < 0 ? absent : columns[at].values;
}

} // namespace rw
