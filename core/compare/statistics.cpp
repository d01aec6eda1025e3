#include "core/compare/statistics.h"

#include "core/solve/price_tolerance.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rw {
namespace {

struct Difference {
    double size = 0;
    bool positive = false;
    /// How far rounding may have moved `size`.
    double noise = 0;
};

/// The chance of a rank sum this far from the middle, when every sign is the toss of a coin.
/// Ranks are doubled, which makes shared ranks whole.
double exactSignedRankP(const std::vector<int>& doubledRanks, int smallerSum) {
    std::vector<double> chance(smallerSum + 1);
    chance.front() = 1;
    for (const int rank : doubledRanks) {
        for (int sum = smallerSum; sum >= 0; --sum) {
            chance[sum] = (chance[sum] + (sum >= rank ? chance[sum - rank] : 0)) / 2;
        }
    }
    return std::min(1.0, 2 * std::accumulate(chance.begin(), chance.end(), 0.0));
}

} // namespace

double quantile(std::span<const double> sorted, double share) {
    const double place = share * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(sorted[below], sorted[std::min(below + 1, sorted.size() - 1)],
                     place - std::floor(place));
}

Summary summarise(std::vector<double> values) {
    if (values.empty()) {
        return {};
    }
    std::ranges::sort(values);
    const auto count = static_cast<double>(values.size());
    // Summing from the best keeps the mean of equal values equal to them.
    double above = 0;
    for (const double value : values) {
        above += value - values.front();
    }
    const double mean = values.front() + above / count;
    double squares = 0;
    for (const double value : values) {
        squares += (value - mean) * (value - mean);
    }
    return {.best = values.front(),
            .lowerQuartile = quantile(values, 0.25),
            .median = quantile(values, 0.5),
            .upperQuartile = quantile(values, 0.75),
            .worst = values.back(),
            .mean = mean,
            .deviation = count > 1 ? std::sqrt(squares / (count - 1)) : 0};
}

SignedRankTest signedRankTest(std::span<const double> first, std::span<const double> second) {
    SignedRankTest test;
    std::vector<Difference> differences;
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (samePrice(first[i], second[i])) {
            ++test.equal;
        } else {
            differences.push_back({std::abs(first[i] - second[i]), first[i] > second[i],
                                   priceTolerance * std::max(std::abs(first[i]), std::abs(second[i]))});
        }
    }
    if (differences.empty()) {
        return test;
    }
    std::ranges::sort(differences, {}, &Difference::size);

    std::vector<int> doubledRanks;
    double variance = 0;
    for (int begin = 0, end = 0; begin < std::ssize(differences); begin = end) {
        while (end < std::ssize(differences) &&
               differences[end].size - differences[begin].size <= differences[end].noise) {
            ++end;
        }
        const double rank = (begin + 1 + end) / 2.0;
        for (int i = begin; i < end; ++i) {
            doubledRanks.push_back(begin + 1 + end);
            (differences[i].positive ? test.higherRanks : test.lowerRanks) += rank;
            ++(differences[i].positive ? test.higher : test.lower);
            variance += rank * rank;
        }
    }
    const double lead = test.higherRanks - test.lowerRanks;
    test.effect = lead / (test.higherRanks + test.lowerRanks);
    test.approximateP = std::erfc(std::abs(lead) / std::sqrt(2 * variance));
    constexpr std::size_t mostExactPairs = 50;
    test.p = differences.size() > mostExactPairs
                 ? test.approximateP
                 : exactSignedRankP(doubledRanks,
                                    static_cast<int>(2 * std::min(test.higherRanks, test.lowerRanks)));
    return test;
}

} // namespace rw
