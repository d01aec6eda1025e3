#pragma once

#include "core/whatif/answer.h"

namespace rw {

/// A route and the whole batch sizes for which it is the best that was found.
struct BatchRange {
    double from = 1;
    double to = 1;
    Steps steps;
    /// By the project's objective: what each part bears alone, and the preparation that a batch shares.
    double perPart = 0;
    double perBatch = 0;
    /// Whether it is proven best for every size of the range.
    bool proven = false;

    double valueAt(double batchSize) const { return perPart + perBatch / batchSize; }
};

struct BatchSweep {
    /// For each size that was asked for, in that order, and priced at that size.
    std::vector<Answer> routes;
    /// From the least size to the greatest, without a gap. A route gives way only to a cheaper one.
    std::vector<BatchRange> ranges;
};

inline constexpr std::size_t mostBatchSizes = 1000;

/// Throws InputError unless they are 1 to mostBatchSizes whole numbers, each a valid batch size.
void checkBatchSizes(const std::vector<double>& sizes);

/// The best route for each size, and the exact sizes between them at which it changes.
/// Throws InputError for an invalid project, and as checkBatchSizes() does.
BatchSweep sweepBatchSizes(const Project& project, const std::vector<double>& sizes, const Steps& start,
                           const Budget& budget);

} // namespace rw
