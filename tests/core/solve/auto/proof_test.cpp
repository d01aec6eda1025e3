// The search finds the optimum of a small part at once, which would hide a proof that prunes too much.
// So these tests run each bound and the exact method alone, with no route to start from.

#include "core/model/route_check.h"
#include "core/solve/auto/exact/bounded_dp.h"
#include "core/solve/auto/exact/proof.h"
#include "core/solve/auto/exact/symmetry.h"
#include "tests/support/brute_force.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>

namespace rw::automatic {
namespace {

struct Trial {
    explicit Trial(const Project& part) : problem(part) {}

    bool allows(double bound) const { return bound <= optimum + 1e-9 * (1 + optimum); }

    Problem problem;
    ProblemAnalysis analysis{problem};
    double optimum = test::bruteForceOptimum(problem);
    BitMatrix order = symmetryBreakingOrder(problem);
    Incumbent incumbent{analysis, Incumbent::Clock::now(), 1e9, {}, {}};
    KeepGoing unhurried = [this](std::int64_t /*work*/) { return !incumbent.over(); };
};

/// Every third part has operations that are copies of each other, which the proofs treat specially.
Project partFor(std::uint64_t seed) {
    const Project part = test::randomPart(seed, 7);
    return seed % 3 == 0 ? test::withCopiesOfFirstOperation(part) : part;
}

TEST(Proof, FindsAndProvesTheOptimumAlone) {
    for (std::uint64_t seed = 1; seed <= 3000; ++seed) {
        Trial trial(partFor(seed));
        prove(trial.analysis, trial.incumbent, trial.unhurried, std::size_t{64} << 20);
        const Solution solution = trial.incumbent.finish();
        ASSERT_TRUE(solution.optimal) << "seed " << seed;
        ASSERT_NEAR(solution.value, trial.optimum, 1e-9 * (1 + trial.optimum)) << "seed " << seed;
        ASSERT_FALSE(hasErrors(checkRoute(trial.problem.project(), trial.problem.steps(solution.route))));
    }
}

TEST(Proof, SubproblemsOfEverySizeGiveTrueBounds) {
    int tight = 0;
    for (std::uint64_t seed = 10'001; seed <= 13'000; ++seed) {
        Trial trial(partFor(seed));
        LagrangianDecomposition decomposition(trial.analysis, trial.order, trial.incumbent, trial.unhurried);
        for (const int size : {0, 20, 100, 2000}) {
            decomposition.join(size, {});
            decomposition.tune(20, 0.4);
            ASSERT_TRUE(trial.allows(trial.incumbent.bound())) << "seed " << seed << ", size " << size;
        }
        tight += trial.incumbent.bound() > 0.999 * trial.optimum ? 1 : 0;
    }
    EXPECT_GT(tight, 1000);
}

TEST(Proof, TheExactMethodIsRightUnderEveryCeilingAndCompletionBound) {
    for (std::uint64_t seed = 20'001; seed <= 23'000; ++seed) {
        Trial trial(partFor(seed));
        Random random(seed);
        LagrangianDecomposition decomposition(trial.analysis, trial.order, trial.incumbent, trial.unhurried);
        decomposition.join(random.below(200), {random.uniform(), random.uniform()});
        decomposition.tune(random.between(1, 20), 0.4);
        const StateSpace space(trial.problem, trial.order, performableOperations(trial.problem));
        CompletionBound completion(trial.analysis, space, decomposition, trial.unhurried);
        for (const double ceiling : {trial.optimum * random.uniform(), trial.optimum * 1.0001 + 1e-6}) {
            BoundedDp programme(trial.analysis, space, completion, trial.incumbent, trial.unhurried,
                                {ceiling, 1'000'000'000, std::size_t{64} << 20});
            ASSERT_EQ(programme.run(), BoundedDp::Outcome::Complete);
            ASSERT_TRUE(trial.allows(trial.incumbent.bound())) << "seed " << seed;
        }
        ASSERT_NEAR(trial.incumbent.best(), trial.optimum, 1e-9 * (1 + trial.optimum)) << "seed " << seed;
    }
}

TEST(Proof, ABeamGivesATrueBound) {
    int missed = 0;
    for (std::uint64_t seed = 40'001; seed <= 42'000; ++seed) {
        Trial trial(partFor(seed));
        const LagrangianDecomposition decomposition(trial.analysis, trial.order, trial.incumbent,
                                                    trial.unhurried);
        const StateSpace space(trial.problem, trial.order, performableOperations(trial.problem));
        CompletionBound completion(trial.analysis, space, decomposition, trial.unhurried);
        BoundedDp(trial.analysis, space, completion, trial.incumbent, trial.unhurried,
                  {1e300, 1'000'000'000, std::size_t{64} << 20, static_cast<int>(1 + seed % 4)})
            .run();
        ASSERT_TRUE(trial.allows(trial.incumbent.bound())) << "seed " << seed;
        missed += trial.allows(trial.incumbent.best()) ? 0 : 1;
    }
    EXPECT_GT(missed, 20);
}

TEST(Proof, ABoundHoldsWhereverTheProofIsCutShort) {
    for (std::uint64_t seed = 30'001; seed <= 32'000; ++seed) {
        Trial trial(partFor(seed));
        Random random(seed);
        int calls = random.below(1 << random.between(1, 11));
        const KeepGoing hurried = [&](std::int64_t work) { return --calls > 0 && trial.unhurried(work); };
        prove(trial.analysis, trial.incumbent, hurried, std::size_t{1} << random.between(8, 24));
        ASSERT_TRUE(trial.allows(trial.incumbent.bound())) << "seed " << seed;
    }
}

TEST(Proof, GivesTheBoundsOfTheManualsWorkedExample) {
    Project part;
    part.machines = {{.id = "Lathe", .costPerMinute = 60}, {.id = "Mill", .costPerMinute = 60}};
    part.changes.machine.cost = 10;
    part.operations = {
        {.id = "A", .methods = {{.machines = {"Lathe"}, .seconds = 5}}},
        {.id = "B",
         .methods = {{.machines = {"Lathe"}, .seconds = 30}, {.machines = {"Mill"}, .seconds = 4}}},
        {.id = "C", .methods = {{.machines = {"Lathe"}, .seconds = 6}}}};
    part.precedence = {{"A", "B"}, {"B", "C"}};
    Trial trial(part);
    EXPECT_EQ(trial.optimum, 35);
    LagrangianDecomposition decomposition(trial.analysis, trial.order, trial.incumbent, trial.unhurried);
    EXPECT_NEAR(decomposition.tune(1, 0.5), 31.667, 1e-3);
    EXPECT_EQ(trial.incumbent.bound(), 22);
    EXPECT_NEAR(decomposition.tune(100, 0.5), 35, 1e-9);
    EXPECT_EQ(trial.incumbent.bound(), 25);
    ASSERT_TRUE(decomposition.join(100, {}));
    decomposition.tune(1, 0.5);
    EXPECT_EQ(trial.incumbent.bound(), 35);
}

TEST(Proof, FallsBackToABoundAtTheMemoryCap) {
    const Problem problem(test::shopPart(1, 40, 6));
    const ProblemAnalysis analysis(problem);
    Incumbent incumbent(analysis, Incumbent::Clock::now(), 1e9, {}, {});
    prove(
        analysis, incumbent, [](std::int64_t /*work*/) { return true; }, std::size_t{256} << 10);
    EXPECT_FALSE(incumbent.over());
    EXPECT_GT(incumbent.bound(), 0);
}

} // namespace
} // namespace rw::automatic
