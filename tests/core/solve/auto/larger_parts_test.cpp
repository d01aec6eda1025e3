// Parts past the reach of brute force, against a dynamic programme that prunes nothing.

#include "core/solve/auto/exact/proof.h"
#include "core/solve/random.h"
#include "tests/support/brute_force.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>

namespace rw::automatic {
namespace {

void expectProof(const Project& part, std::uint64_t seed) {
    const Problem problem(part);
    const ProblemAnalysis analysis(problem);
    Incumbent incumbent(analysis, Incumbent::Clock::now(), 1e9, {}, {});
    prove(
        analysis, incumbent, [&](std::int64_t /*work*/) { return !incumbent.over(); },
        std::size_t{256} << 20);
    const Solution solution = incumbent.finish();
    EXPECT_TRUE(solution.optimal) << "seed " << seed;
    EXPECT_NEAR(solution.value, test::subsetOptimum(problem), 1e-9 * (1 + solution.value)) << "seed " << seed;
}

TEST(LargerParts, TheReferenceAgreesWithBruteForce) {
    for (std::uint64_t seed = 1; seed <= 200; ++seed) {
        const Problem problem(test::randomPart(seed));
        ASSERT_NEAR(test::subsetOptimum(problem), test::bruteForceOptimum(problem), 1e-8) << "seed " << seed;
    }
}

TEST(LargerParts, WideGraphsAreProven) {
    for (std::uint64_t seed = 1; seed <= 100; ++seed) {
        expectProof(test::randomPart(seed, 14), seed);
    }
}

TEST(LargerParts, AProofThatRunsOutOfMemoryOrTimeClaimsNothingFalse) {
    int unproven = 0;
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        const Problem problem(test::shopPart(seed, 13, 4));
        const ProblemAnalysis analysis(problem);
        Incumbent incumbent(analysis, Incumbent::Clock::now(), 1e9, {}, {});
        std::int64_t workLeft = 20'000 * static_cast<std::int64_t>(seed);
        prove(
            analysis, incumbent,
            [&](std::int64_t work) { return (workLeft -= work) > 0 && !incumbent.over(); },
            std::size_t{seed % 2 == 0 ? 32U : 32'000U} << 10);
        EXPECT_LE(incumbent.bound(), test::subsetOptimum(problem) + 1e-6) << "seed " << seed;
        unproven += incumbent.over() ? 0 : 1;
    }
    EXPECT_GT(unproven, 10);
}

TEST(LargerParts, LongGraphsOfMoreThanOneWordAreProven) {
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
        Project part = test::randomPart(seed, 140);
        part.precedence.clear();
        Random random(seed);
        for (int late = 2; late < std::ssize(part.operations); ++late) {
            for (const int early : {late - 2, late - 5 - random.below(8)}) {
                if (early >= 0) {
                    part.precedence.push_back({part.operations[early].id, part.operations[late].id});
                }
            }
        }
        expectProof(part, seed);
    }
}

} // namespace
} // namespace rw::automatic
