#pragma once

#include "core/io/import/table_reader.h"

namespace rw {

/// The time of one part in a row that was read, where its cell gave one.
struct RowTime {
    int row = 0;
    std::optional<double> seconds;
};

/// Says aloud what a planner should look at before trusting a routing that has been read: times that
/// are missing or unlike machining, and columns that look like times or order and were not read.
void warnOfDoubts(TableReader& table, const std::vector<RowTime>& times);

} // namespace rw
