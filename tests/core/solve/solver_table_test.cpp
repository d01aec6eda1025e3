// What every row of the table must do. A new solver is tested here without a line being added.

#include "core/solve/solver_table.h"

#include "core/model/route_check.h"
#include "core/solve/pricing.h"
#include "core/solve/solver.h"
#include "tests/support/brute_force.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>

namespace rw {
namespace {

class EverySolver : public testing::TestWithParam<const char*> {
protected:
    static SolverSettings brief(std::uint64_t seed) {
        SolverSettings settings{.seed = seed, .threads = 1, .searchIterations = 200};
        settings.swarm.particles = 12;
        settings.swarm.iterations = 20;
        return settings;
    }

    const std::size_t row =
        std::ranges::find(algorithmKeys, std::string_view(GetParam())) - algorithmKeys.begin();
    const SolverDescriptor& solver = solverTable()[row];
};

TEST_P(EverySolver, StandsInTheRowOfItsKey) {
    EXPECT_EQ(keyOf(solver.algorithm), GetParam());
    EXPECT_EQ(std::ranges::count(solverTable(), solver.title, &SolverDescriptor::title), 1);
}

TEST_P(EverySolver, GivesAFeasibleRouteItsTruePriceAndNoFalseProof) {
    for (std::uint64_t seed = 1; seed <= 120; ++seed) {
        const Project part = test::randomPart(seed, 12);
        const Problem problem(part);
        const Solution solution = solve(problem, solver.algorithm, brief(seed));
        const Steps steps = problem.steps(solution.route);
        ASSERT_FALSE(hasErrors(checkRoute(part, steps))) << "seed " << seed;
        ASSERT_NEAR(solution.value, priceRoute(part, steps).total.value(part.objective), 1e-7);
        ASSERT_FALSE(solver.swarm && solution.optimal);
        if (solution.optimal || solution.lowerBound) {
            ASSERT_LE(solution.optimal ? solution.value : *solution.lowerBound,
                      test::subsetOptimum(problem) + 1e-7)
                << "seed " << seed;
        }
    }
}

TEST_P(EverySolver, GivesAFeasibleRouteHoweverEarlyItStops) {
    const Problem problem(test::shopPart(4, 300, 20));
    const std::stop_source source;
    source.request_stop();
    for (const Solution& solution : {solve(problem, solver.algorithm, {.timeLimit = 1e6}, source.get_token()),
                                     solve(problem, solver.algorithm, {.timeLimit = 0})}) {
        EXPECT_FALSE(hasErrors(checkRoute(problem.project(), problem.steps(solution.route))));
        EXPECT_FALSE(solution.optimal);
    }
}

TEST_P(EverySolver, RepeatsItsRouteAndSaysWhoFoundIt) {
    const Problem problem(test::shopPart(2, 40, 6));
    const Solution solution = solve(problem, solver.algorithm, brief(7));
    EXPECT_EQ(solution.route, solve(problem, solver.algorithm, brief(7)).route);
    EXPECT_EQ(solution.algorithm, solver.algorithm);
    EXPECT_EQ(solution.seed, 7U);
}

INSTANTIATE_TEST_SUITE_P(Table, EverySolver, testing::ValuesIn(algorithmKeys), [](const auto& test) {
    std::string name = test.param;
    std::erase(name, '-');
    return name;
});

} // namespace
} // namespace rw
