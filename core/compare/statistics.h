#pragma once

#include <span>
#include <vector>

namespace rw {

/// Interpolates between the order statistics, as R, NumPy and spreadsheets do. `sorted` is not empty.
double quantile(std::span<const double> sorted, double share);

struct Summary {
    double best = 0;
    double lowerQuartile = 0;
    double median = 0;
    double upperQuartile = 0;
    double worst = 0;
    double mean = 0;
    /// The sample's standard deviation; zero for a single value.
    double deviation = 0;
};
/// All zero for no values.
Summary summarise(std::vector<double> values);

/// Wilcoxon's two-sided signed-rank test. Equal pairs are dropped, and tied differences share a rank.
struct SignedRankTest {
    /// The pairs in which the first value is the higher, the lower, and neither.
    int higher = 0;
    int lower = 0;
    int equal = 0;
    /// The rank sums of the first two of those.
    double higherRanks = 0;
    double lowerRanks = 0;
    /// By the normal approximation with the correction for ties, and none for continuity.
    double approximateP = 1;
    /// Exact up to 50 unequal pairs, with ties too; above that it is `approximateP`.
    double p = 1;
    /// The rank-biserial correlation: 1 if the first value is always the higher, -1 if always the lower.
    double effect = 0;

    bool significant() const { return p < 0.05; }
};
SignedRankTest signedRankTest(std::span<const double> first, std::span<const double> second);

} // namespace rw
