// Each bound and exact method alone under clamping rules, with no route to start from, against a plain
// dynamic programme.

#include "core/model/clamping_rule.h"
#include "core/model/route_check.h"
#include "core/solve/auto/exact/bounded_dp.h"
#include "core/solve/auto/exact/symmetry.h"
#include "core/solve/space/cost_to_go.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>

namespace rw::automatic {
namespace {

struct RuledTrial {
    explicit RuledTrial(const Project& part) : problem(part), optimum(test::optimumUnderRules(part)) {}

    bool allows(double bound) const { return !optimum || bound <= *optimum + 1e-9 * (1 + *optimum); }
    testing::AssertionResult isBest(const Route& route) const {
        if (route.empty() != !optimum || std::abs(problem.value(route) - optimum.value_or(0)) > 1e-7) {
            return testing::AssertionFailure() << problem.value(route) << " against " << optimum.value_or(-1);
        }
        return testing::AssertionResult(route.empty() ||
                                        checkRoute(problem.project(), problem.steps(route)).empty());
    }

    Problem problem;
    std::optional<double> optimum;
    ProblemAnalysis analysis{problem};
    BitMatrix order = symmetryBreakingOrder(problem);
    Incumbent incumbent{analysis, Incumbent::Clock::now(), 1e9, {}, {}};
    KeepGoing always = [](std::int64_t /*work*/) { return true; };
};

/// In every third part some operations are copies of the first, which the proofs treat specially.
Project ruledPartWithCopies(std::uint64_t seed) {
    const Project part = test::ruledPart(seed, 8);
    return seed % 3 == 0 ? test::withCopiesOfFirstOperation(part) : part;
}

TEST(ClampingProof, TheExactMethodIsRightUnderEveryCeilingAndCompletionBound) {
    for (std::uint64_t seed = 1; seed <= 5000; ++seed) {
        RuledTrial trial(ruledPartWithCopies(seed));
        Random random(seed);
        LagrangianDecomposition decomposition(trial.analysis, trial.order, trial.incumbent, trial.always);
        decomposition.join(random.below(400), {random.uniform(), random.uniform()});
        decomposition.tune(random.between(1, 20), 0.4);
        const StateSpace space(trial.problem, trial.order, performableOperations(trial.problem));
        CompletionBound completion(trial.analysis, space, decomposition, trial.always);
        const double optimum = trial.optimum.value_or(1e300);
        for (const double ceiling : {optimum * random.uniform(), optimum * 1.0001 + 1e-6}) {
            BoundedDp programme(trial.analysis, space, completion, trial.incumbent, trial.always,
                                {ceiling, 1'000'000'000, std::size_t{64} << 20});
            ASSERT_EQ(programme.run(), BoundedDp::Outcome::Complete);
            ASSERT_TRUE(trial.allows(trial.incumbent.bound())) << "seed " << seed;
        }
        ASSERT_TRUE(trial.isBest(trial.incumbent.finish().route)) << "seed " << seed;
    }
}

TEST(ClampingProof, TheCostToGoIsExact) {
    for (std::uint64_t seed = 10'001; seed <= 14'000; ++seed) {
        const RuledTrial trial(ruledPartWithCopies(seed));
        const auto graph = StateGraph::ofAllOrders(trial.problem, trial.order, StateGraph::mostSlots, {});
        ASSERT_TRUE(trial.isBest(CostToGo(trial.problem, graph.value()).bestRoute())) << "seed " << seed;
    }
}

TEST(ClampingProof, SubproblemsGiveTrueBoundsThatSeeTheRules) {
    int abovePlainOptimum = 0;
    for (std::uint64_t seed = 20'001; seed <= 23'000; ++seed) {
        RuledTrial trial(ruledPartWithCopies(seed));
        LagrangianDecomposition decomposition(trial.analysis, trial.order, trial.incumbent, trial.always);
        for (const int size : {0, 20, 100, 2000}) {
            decomposition.join(size, {});
            decomposition.tune(20, 0.4);
            ASSERT_TRUE(trial.allows(trial.incumbent.bound())) << "seed " << seed << ", size " << size;
        }
        const double plain = test::optimumUnderRules(withoutClampingRules(trial.problem.project())).value();
        abovePlainOptimum += trial.optimum && trial.incumbent.bound() > plain + 1e-6 ? 1 : 0;
    }
    EXPECT_GT(abovePlainOptimum, 200);
}

} // namespace
} // namespace rw::automatic
