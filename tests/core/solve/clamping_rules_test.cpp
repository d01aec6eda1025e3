#include "core/model/route_check.h"
#include "core/solve/constraints/constraints.h"
#include "core/solve/feasibility/order_repair.h"
#include "core/solve/pricing.h"
#include "core/solve/resource_chooser.h"
#include "core/solve/solver.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/every_route.h"

#include <gmock/gmock.h>

namespace rw {
namespace {

std::optional<Solution> solvedOrProvenNone(const Problem& problem, Algorithm algorithm,
                                           const SolverSettings& settings) {
    try {
        return solve(problem, algorithm, settings);
    } catch (const NoRouteError& error) {
        EXPECT_TRUE(error.proven());
        return std::nullopt;
    }
}

Project withOnly(const Project& part, const std::vector<ClampingRule>& kept) {
    Project fewer = part;
    for (const ClampingRule& rule : clampingRulesOf(part)) {
        if (std::ranges::count(kept, rule) == 0) {
            removeRule(fewer, rule);
        }
    }
    return fewer;
}

/// The least price of the routes in one order that checkRoute() accepts. It compares the solvers' test with
/// that.
double leastByChecking(const Problem& ruled, const Problem& plain, const std::vector<int>& order) {
    double least = std::numeric_limits<double>::infinity();
    test::forEachRoute(plain, order, [&](const Route& route) {
        const Steps steps = plain.steps(route);
        const bool feasible = checkRoute(ruled.project(), steps).empty();
        EXPECT_EQ(isFeasible(ruled, ruled.routeOf(steps)), feasible);
        if (feasible) {
            least =
                std::min(least, priceRoute(ruled.project(), steps).total.value(ruled.project().objective));
        }
    });
    return least;
}

TEST(ClampingRules, EveryRouteOfATinyPartIsJudgedAndPricedAlikeByAll) {
    int binding = 0;
    for (std::uint64_t seed = 1; seed <= 500; ++seed) {
        SCOPED_TRACE(seed);
        const Project part = test::ruledPart(seed, 4);
        const Problem ruled(part);
        const Problem plain(withoutClampingRules(part));
        ResourceChooser chooser(ruled);
        std::optional<double> best;
        test::forEachOrder(plain, [&](const std::vector<int>& order) {
            const double least = leastByChecking(ruled, plain, order);
            const Route route = chooser.route(order);
            ASSERT_EQ(route.empty(), std::isinf(least));
            if (!route.empty()) {
                EXPECT_TRUE(isFeasible(ruled, route));
                EXPECT_NEAR(ruled.value(route), least, 1e-7);
                best = std::min(least, best.value_or(least));
            }
        });
        ASSERT_NEAR(test::optimumUnderRules(part).value_or(-1), best.value_or(-1), 1e-7);
        binding += best > test::bruteForceOptimum(plain) + 1e-6 ? 1 : 0;
    }
    EXPECT_GT(binding, 30);
}

TEST(ClampingRules, AutoProvesTheBestRouteOrThatThereIsNone) {
    int impossible = 0;
    for (std::uint64_t seed = 1; seed <= 4000; ++seed) {
        const Project part = test::ruledPart(seed, 9);
        const Problem problem(part);
        const std::optional<double> optimum = test::optimumUnderRules(part);
        const auto solution = solvedOrProvenNone(problem, Algorithm::Auto, {.timeLimit = 100, .threads = 1});
        ASSERT_EQ(solution.has_value(), optimum.has_value()) << "seed " << seed;
        if (solution) {
            ASSERT_TRUE(solution->optimal) << "seed " << seed;
            ASSERT_NEAR(solution->value, optimum.value(), 1e-7) << "seed " << seed;
            ASSERT_TRUE(checkRoute(part, problem.steps(solution->route)).empty()) << "seed " << seed;
        }
        impossible += solution ? 0 : 1;
    }
    EXPECT_GT(impossible, 500);
    EXPECT_LT(impossible, 2000);
}

TEST(ClampingRules, BothSwarmsFindARouteWhereverThereIsOne) {
    SolverSettings brief;
    brief.swarm.particles = 12;
    brief.swarm.iterations = 8;
    int best = 0;
    int possible = 0;
    for (std::uint64_t seed = 1; seed <= 1500; ++seed) {
        const Project part = test::ruledPart(seed, 8);
        const Problem problem(part);
        const std::optional<double> optimum = test::optimumUnderRules(part);
        const auto solution =
            solvedOrProvenNone(problem, seed % 2 == 0 ? Algorithm::Pso : Algorithm::SaPso, brief);
        ASSERT_EQ(solution.has_value(), optimum.has_value()) << "seed " << seed;
        if (solution) {
            ASSERT_TRUE(checkRoute(part, problem.steps(solution->route)).empty()) << "seed " << seed;
            ++possible;
            best += solution->value < optimum.value() + 1e-7 ? 1 : 0;
        }
    }
    EXPECT_GT(best, possible * 9 / 10);
}

TEST(ClampingRules, RepairLeavesAnOrderThatHasARouteAndMendsAnyOther) {
    int mended = 0;
    for (std::uint64_t seed = 1; seed <= 1000; ++seed) {
        const Problem problem(test::ruledPart(seed, 6));
        const auto known = solvedOrProvenNone(problem, Algorithm::Auto, {.timeLimit = 0, .threads = 1});
        if (!known || problem.rules().empty()) {
            continue;
        }
        OrderRepair repair(problem, known->route);
        ResourceChooser chooser(problem);
        test::forEachOrder(problem, [&](const std::vector<int>& order) {
            std::vector<int> repaired = order;
            repair.repair(repaired);
            ASSERT_TRUE(isFeasible(problem, chooser.route(repaired))) << "seed " << seed;
            ASSERT_EQ(repaired == order, !chooser.route(order).empty()) << "seed " << seed;
            mended += repaired == order ? 0 : 1;
        });
    }
    EXPECT_GT(mended, 1000);
}

TEST(ClampingRules, AConflictHasNoRouteAndNoFewerRulesConflict) {
    int severalRules = 0;
    for (std::uint64_t seed = 1; seed <= 2500; ++seed) {
        const Project part = test::ruledPart(seed, 7);
        try {
            solve(Problem(part), Algorithm::Auto, {.threads = 1, .searchIterations = 0});
        } catch (const NoRouteError& error) {
            const Conflict& conflict = *error.conflict();
            ASSERT_TRUE(conflict.smallest) << "seed " << seed;
            ASSERT_FALSE(test::optimumUnderRules(withOnly(part, conflict.rules))) << "seed " << seed;
            ASSERT_FALSE(conflict.causes.empty()) << "seed " << seed;
            const std::vector<ClampingRule> all = clampingRulesOf(part);
            for (unsigned subset = 0; subset < 1U << all.size(); ++subset) {
                std::vector<ClampingRule> kept = all;
                std::erase_if(
                    kept, [bits = subset << 1U](const auto&) mutable { return ((bits >>= 1U) & 1U) == 0; });
                ASSERT_TRUE(kept.size() + 1 != conflict.rules.size() ||
                            test::optimumUnderRules(withOnly(part, kept)))
                    << "seed " << seed;
            }
            severalRules += conflict.rules.size() > 1 ? 1 : 0;
        }
    }
    EXPECT_GT(severalRules, 50);
}

Project shaftWithHeatTreatment() {
    Project part;
    part.machines = {{"Lathe"}, {"Furnace"}};
    part.setups = {{"Chuck"}, {.id = "Centres", .after = {"Centre"}}};
    const Method turning{.machines = {"Lathe"}, .setups = {"Chuck", "Centres"}};
    part.operations = {{.id = "Centre", .methods = {turning}},
                       {.id = "Bore", .name = "Finish bore", .methods = {turning}},
                       {.id = "Harden", .methods = {{.machines = {"Furnace"}}}},
                       {.id = "Face", .methods = {turning}}};
    part.precedence = {{"Centre", "Bore"}, {"Bore", "Harden"}, {"Harden", "Face"}};
    part.together = {{.id = "Other", .operations = {"Centre", "Bore"}},
                     {.id = "Square", .operations = {"Bore", "Face"}}};
    return part;
}

TEST(NoRoute, NamesTheRuleAndItsCausesEachWithItsPlace) {
    try {
        solve(Problem(shaftWithHeatTreatment()), Algorithm::SaPso, {});
        FAIL();
    } catch (const NoRouteError& error) {
        std::vector<std::pair<std::string, Place>> told;
        for (const Finding& finding : error.findings()) {
            told.emplace_back(finding.message.text(), finding.place);
        }
        using testing::Pair;
        const Place group{Section::Groups, 1, "operations"};
        EXPECT_THAT(told, testing::ElementsAre(
                              Pair(testing::StartsWith("No route exists"), group),
                              Pair("Group Square keeps Bore, Face in one clamping.", group),
                              Pair("Operation Bore (Finish bore) runs only on Lathe, in Chuck / Centres.",
                                   Place{Section::Operations, 1, "setups", 0}),
                              Pair("Operation Harden runs only on Furnace, with no setup.",
                                   Place{Section::Operations, 2, "setups", 0}),
                              Pair("Operation Face runs only on Lathe, in Chuck / Centres.",
                                   Place{Section::Operations, 3, "setups", 0}),
                              Pair("Operation Bore comes before Harden.", Place{Section::Precedence, 1}),
                              Pair("Operation Harden comes before Face.", Place{Section::Precedence, 2})));
    }
}

TEST(NoRoute, SkippingTheOperationInTheWayGivesARouteInTheOldOrder) {
    Project part = shaftWithHeatTreatment();
    part.operations[2].skip = true;
    const Problem problem(part);
    EXPECT_THAT(problem.orderOf(solve(problem, Algorithm::Auto, {}).route), testing::ElementsAre(0, 1, 3));
}

TEST(ClampingRules, LargePartsGetARouteHoweverEarlyTheRunIsStopped) {
    std::stop_source stopped;
    stopped.request_stop();
    for (std::uint64_t seed = 1; seed <= 12; ++seed) {
        const Problem plain(test::shopPart(seed, 120, 6));
        const Route kept = solve(plain, Algorithm::Auto, {.threads = 1, .searchIterations = 300}).route;
        const Problem ruled(test::withRulesKeptBy(plain.project(), plain.steps(kept), 15, seed));
        for (const Algorithm algorithm : {Algorithm::Auto, Algorithm::SaPso}) {
            EXPECT_TRUE(checkRoute(ruled.project(),
                                   ruled.steps(solve(ruled, algorithm, {}, stopped.get_token()).route))
                            .empty());
        }
    }
}

} // namespace
} // namespace rw
