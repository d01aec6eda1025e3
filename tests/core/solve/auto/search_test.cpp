#include "core/model/route_check.h"
#include "core/solve/auto/search/search.h"
#include "core/solve/feasibility/first_route.h"
#include "core/solve/solver.h"
#include "tests/support/brute_force.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>

namespace rw::automatic {
namespace {

bool passesCheck(const Problem& problem, const Route& route) {
    return !hasErrors(checkRoute(problem.project(), problem.steps(route)));
}

SolverSettings limitedTo(std::int64_t moves, int threads = 1) {
    return {.threads = threads, .searchIterations = moves};
}

/// For every other seed, with clamping rules that some route keeps.
Project partToSearch(std::uint64_t seed, int mostOperations) {
    const Problem plain(test::randomPart(seed, mostOperations));
    if (seed % 2 == 0) {
        return plain.project();
    }
    const Route kept = rw::solve(plain, Algorithm::Pso, {.timeLimit = 0}).route;
    return test::withRulesKeptBy(plain.project(), plain.steps(kept), 3, seed);
}

TEST(Search, EveryMoveKeepsTheRouteFeasibleAndItsPriceTrue) {
    for (std::uint64_t seed = 1; seed <= 500; ++seed) {
        const Problem problem(partToSearch(seed, 16));
        const ProblemAnalysis analysis(problem);
        LinkedRoute route(problem);
        route.assign(firstRoute(problem, 100, {}));
        Random random(seed);
        RuinAndRecreate moves(analysis, route, random);
        for (int move = 0; move < 200; ++move) {
            moves.tryMove(route.value() * (1 + random.uniform()));
            ASSERT_NEAR(route.value(), problem.value(route.route()), 1e-7) << "seed " << seed;
            ASSERT_TRUE(passesCheck(problem, route.route())) << "seed " << seed;
        }
    }
}

TEST(Search, ReachesTheOptimumOfSmallPartsAlone) {
    for (std::uint64_t seed = 1; seed <= 600; ++seed) {
        const Problem problem(partToSearch(seed, 7));
        const ProblemAnalysis analysis(problem);
        Incumbent incumbent(analysis, Incumbent::Clock::now(), 1e9, {}, {});
        RoutePool pool(problem);
        Search(analysis, incumbent, pool, Random(seed), 4000, firstRoute(problem, 100, {}), {}).advance(4000);
        ASSERT_NEAR(incumbent.best(), test::optimumUnderRules(problem.project()).value(), 1e-7)
            << "seed " << seed;
    }
}

TEST(Auto, ProvesTheOptimumOnAnyNumberOfThreads) {
    for (std::uint64_t seed = 1; seed <= 1000; ++seed) {
        const Problem problem(test::randomPart(seed, 7));
        const double optimum = test::bruteForceOptimum(problem);
        double highestBound = 0;
        const Solution solution = rw::solve(
            problem, Algorithm::Auto, {.timeLimit = 100, .threads = static_cast<int>(1 + seed % 3)}, {},
            [&](const Progress& progress) { highestBound = progress.lowerBound.value_or(highestBound); });
        ASSERT_TRUE(solution.optimal && passesCheck(problem, solution.route)) << "seed " << seed;
        ASSERT_NEAR(solution.value, optimum, 1e-7) << "seed " << seed;
        ASSERT_EQ(solution.lowerBound, solution.value);
        ASSERT_LE(highestBound, optimum + 1e-7) << "seed " << seed;
    }
}

TEST(Auto, RepeatsItsResultOnOneThread) {
    const Problem problem(test::shopPart(3, 80, 10));
    const Solution first = rw::solve(problem, Algorithm::Auto, limitedTo(20'000));
    const Solution second = rw::solve(problem, Algorithm::Auto, limitedTo(20'000));
    EXPECT_FALSE(first.optimal);
    EXPECT_EQ(first.evaluations, 20'000);
    EXPECT_EQ(first.route, second.route);
    EXPECT_EQ(first.lowerBound, second.lowerBound);
    EXPECT_EQ(first.history.back().best, first.value);
}

// Its bounds alone need at least twice as many moves for each of these.
TEST(Auto, ProvesALooselyOrderedPartOfTwentyOperationsSoon) {
    for (const std::uint64_t seed : {1, 7, 8}) {
        EXPECT_TRUE(
            rw::solve(Problem(test::shopPart(seed, 20, 5)), Algorithm::Auto, limitedTo(15'000)).optimal)
            << "seed " << seed;
    }
}

TEST(Auto, NeverEndsAboveItsStartAndRepairsABrokenOne) {
    const Problem problem(test::shopPart(5, 80, 10));
    const Solution good = rw::solve(problem, Algorithm::Auto, limitedTo(20'000));
    EXPECT_LE(rw::solve(problem, Algorithm::Auto, limitedTo(10), {}, {}, good.route).value, good.value);

    const Route broken(good.route.rbegin(), good.route.rend() - 10);
    EXPECT_TRUE(
        passesCheck(problem, rw::solve(problem, Algorithm::Auto, limitedTo(100, 2), {}, {}, broken).route));
}

} // namespace
} // namespace rw::automatic
