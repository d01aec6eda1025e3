#include "core/compare/statistics.h"

#include "core/solve/random.h"

#include <gtest/gtest.h>

#include <cmath>

namespace rw {

// Hollander and Wolfe's depression scores, the example of R's wilcox.test: V = 40, p = 0.03906.
TEST(SignedRank, AgreesWithHollanderAndWolfe) {
    const std::vector x{1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30};
    const std::vector y{0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29};
    const SignedRankTest test = signedRankTest(x, y);
    EXPECT_EQ(test.higherRanks, 40);
    EXPECT_NEAR(test.p, 0.03906, 5e-6);
    EXPECT_TRUE(test.significant());
    EXPECT_EQ(signedRankTest(y, x).p, test.p);
    EXPECT_EQ(signedRankTest(y, x).effect, -test.effect);
}

// The ten pairs of Wikipedia's example have a zero and a tie. R gives V = 27, and without the correction
// for continuity a one-sided p of 0.7031847.
TEST(SignedRank, AgreesWithAnExampleThatHasATieAndAZero) {
    const std::vector<double> x{125, 115, 130, 140, 140, 115, 140, 125, 140, 135};
    const std::vector<double> y{110, 122, 125, 120, 140, 124, 123, 137, 135, 145};
    const SignedRankTest test = signedRankTest(x, y);
    EXPECT_EQ(test.equal, 1);
    EXPECT_EQ(test.higherRanks, 27);
    EXPECT_EQ(test.lowerRanks, 18);
    EXPECT_DOUBLE_EQ(test.effect, 0.2);
    EXPECT_NEAR(test.approximateP, 2 * (1 - 0.7031847), 1e-6);
    EXPECT_FALSE(test.significant());
}

// R: wilcox.test(rep(0.1, 10), exact = FALSE, correct = FALSE) gives 0.001565402.
TEST(SignedRank, AgreesWithRWhenAllDifferencesTie) {
    const SignedRankTest test = signedRankTest(std::vector(10, 0.1), std::vector(10, 0.0));
    EXPECT_NEAR(test.approximateP, 0.001565402, 1e-9);
    EXPECT_DOUBLE_EQ(test.p, 2.0 / 1024);
    EXPECT_EQ(test.effect, 1);
}

TEST(SignedRank, FindsNothingWhenAllDifferencesAreZeroOrRounding) {
    const SignedRankTest test = signedRankTest(std::vector{0.0, 7.0, 0.1 + 0.2}, std::vector{0.0, 7.0, 0.3});
    EXPECT_EQ(test.equal, 3);
    EXPECT_EQ(test.p, 1);
    EXPECT_EQ(test.effect, 0);
}

TEST(SignedRank, ItsExactPIsTheShareOfAllSignsThatAreAsExtreme) {
    Random random(1);
    for (int trial = 0; trial < 60; ++trial) {
        std::vector<double> differences(random.between(1, 8));
        for (double& difference : differences) {
            difference = random.between(1, 4) * (random.chance(0.7) ? 1 : -1);
        }
        const auto lead = [&](unsigned flipped) {
            double sum = 0;
            for (std::size_t i = 0; i < differences.size(); ++i) {
                double rank = 0.5;
                for (const double other : differences) {
                    const double above = std::abs(differences[i]) - std::abs(other);
                    rank += above > 0 ? 1 : above == 0 ? 0.5 : 0;
                }
                sum += (differences[i] > 0) == ((flipped >> i) % 2 == 0) ? rank : -rank;
            }
            return std::abs(sum);
        };
        const unsigned patterns = 1U << differences.size();
        double extreme = 0;
        for (unsigned flipped = 0; flipped < patterns; ++flipped) {
            extreme += lead(flipped) >= lead(0) ? 1 : 0;
        }
        EXPECT_DOUBLE_EQ(signedRankTest(differences, std::vector(differences.size(), 0.0)).p,
                         extreme / patterns);
    }
}

TEST(SignedRank, TheApproximationTakesOverWhereItIsClose) {
    std::vector<double> differences;
    for (int i = 1; i <= 51; ++i) {
        differences.push_back(i % 3 == 0 ? -i : i);
    }
    const std::vector zeros(51, 0.0);
    const SignedRankTest exact = signedRankTest(std::span(differences).first(50), zeros);
    EXPECT_NE(exact.p, exact.approximateP);
    EXPECT_NEAR(exact.p, exact.approximateP, 0.002);
    const SignedRankTest approximate = signedRankTest(differences, zeros);
    EXPECT_EQ(approximate.p, approximate.approximateP);
}

TEST(Summary, HasQuartilesAndTheSampleDeviation) {
    const Summary summary = summarise({9, 2, 4, 4, 5, 4, 7, 5});
    EXPECT_EQ(summary.best, 2);
    EXPECT_EQ(summary.lowerQuartile, 4);
    EXPECT_EQ(summary.median, 4.5);
    EXPECT_EQ(summary.upperQuartile, 5.5);
    EXPECT_EQ(summary.worst, 9);
    EXPECT_EQ(summary.mean, 5);
    EXPECT_DOUBLE_EQ(summary.deviation, std::sqrt(32.0 / 7));
    EXPECT_EQ(summarise({3}).deviation, 0);
    EXPECT_EQ(summarise(std::vector(30, 0.1)).mean, 0.1);
}

} // namespace rw
