#include "core/model/route_check.h"
#include "core/route/route_difference.h"
#include "core/solve/pricing.h"
#include "core/whatif/batch_sweep.h"
#include "core/whatif/explanation.h"
#include "core/whatif/trade_off.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/every_route.h"

#include <gtest/gtest.h>

namespace rw::test {
namespace {

void forRuledParts(std::uint64_t count,
                   const std::function<void(const std::shared_ptr<const Project>&, const Answer&)>& visit) {
    for (std::uint64_t seed = 1; seed <= count; ++seed) {
        SCOPED_TRACE(seed);
        const auto project = std::make_shared<const Project>(ruledPart(seed, 5));
        if (const Answer best = bestRoute(project, {}, ampleBudget()); best.feasible()) {
            visit(project, best);
        }
    }
}

void expectProvenOptimum(const Project& project, const Answer& answer) {
    const std::optional<double> optimum =
        hasErrors(validate(project)) ? std::nullopt : optimumUnderRules(project);
    ASSERT_EQ(answer.feasible(), optimum.has_value());
    EXPECT_TRUE(answer.proven());
    if (optimum) {
        EXPECT_NEAR(answer.value, *optimum, toleranceAt(*optimum));
        EXPECT_TRUE(checkRoute(project, answer.steps).empty());
    }
}

/// The price of each route that checkRoute() accepts, with its steps.
void forEveryRuledRoute(const Project& project,
                        const std::function<void(const Steps&, const Charge&)>& visit) {
    const Problem plain(withoutClampingRules(project));
    forEveryRoute(plain, [&](const Route& route) {
        if (const Steps steps = plain.steps(route); checkRoute(project, steps).empty()) {
            visit(steps, priceRoute(project, steps).total);
        }
    });
}

bool hasFewRoutes(const Project& project) {
    return countRoutes(Problem(withoutClampingRules(project))) <= 1500;
}

TEST(QuestionsUnderRules, EveryAnswerAgreesWithBruteForce) {
    int rulesThatCost = 0;
    int conflicts = 0;
    forRuledParts(200, [&](const auto& project, const Answer& best) {
        const Explanations all = explain(*project, best, allQuestions(*project, best.steps), ampleBudget());
        for (const Explanation& entry : all.list) {
            SCOPED_TRACE(describe(*project, entry.question).text());
            ASSERT_TRUE(entry.answer);
            expectProvenOptimum(withEdits(*project, {entry.question}), *entry.answer);
            rulesThatCost += !entry.keeping.empty() && all.difference(*entry.answer) < 0;
            conflicts += entry.answer->noRoute.has_value();
        }
    });
    EXPECT_GT(rulesThatCost, 10);
    EXPECT_GT(conflicts, 10);
}

TEST(QuestionsUnderRules, AskingForAMachineOverridesThePinsOfTheGroup) {
    const Project part = sleeveInConflict();
    const auto edited = std::make_shared<const Project>(withEdits(part, {RunOn{"Face", "Lathe"}}));
    EXPECT_TRUE(bestRoute(edited, {}, ampleBudget()).feasible());
    EXPECT_EQ(describe(overriddenPins(part, *edited)).text(),
              "This overrides the pin of Bore to machine Grinder.");
}

TEST(QuestionsUnderRules, AWhatIfIsTheBestRouteThatMovesFewestSteps) {
    int moved = 0;
    forRuledParts(100, [&](const auto& project, const Answer& best) {
        for (const TrialEdit& question : questionsAboutResources(*project)) {
            const auto edited = std::make_shared<const Project>(withEdits(*project, {question}));
            const Answer answer = whatIf(edited, best.steps, ampleBudget());
            expectProvenOptimum(*edited, answer);
            const int moves = compareRoutes(best.steps, answer.steps).moved;
            if (answer.feasible() && answer.fewestMoves && moves > 0 && hasFewRoutes(*edited)) {
                ++moved;
                forEveryRuledRoute(*edited, [&](const Steps& steps, const Charge& price) {
                    EXPECT_TRUE(price.value(edited->objective) > answer.value + toleranceAt(answer.value) ||
                                compareRoutes(best.steps, steps).moved >= moves);
                });
            }
        }
    });
    EXPECT_GT(moved, 10);
}

TEST(QuestionsUnderRules, ASweepOfBatchSizesCountsEveryKindOfPreparation) {
    forRuledParts(60, [](const auto& project, const Answer& best) {
        for (const BatchRange& range : sweepBatchSizes(*project, {1, 12}, best.steps, ampleBudget()).ranges) {
            for (int size = static_cast<int>(range.from); size <= range.to; ++size) {
                const double optimum =
                    optimumUnderRules(withEdits(*project, {MakeBatchOf{static_cast<double>(size)}})).value();
                EXPECT_NEAR(range.valueAt(size), optimum, toleranceAt(optimum));
            }
        }
    });
}

TEST(QuestionsUnderRules, TheFrontOfCostAndTimeMatchesEveryRoute) {
    int fronts = 0;
    forRuledParts(150, [&](const auto& project, const Answer& best) {
        if (!hasFewRoutes(*project)) {
            return;
        }
        const TradeOff front = tradeOff(project, best.steps, ampleBudget());
        ASSERT_TRUE(front.exact);
        fronts += front.routes.size() > 1;
        for (const Answer& point : front.routes) {
            EXPECT_TRUE(checkRoute(*project, point.steps).empty());
        }
        forEveryRuledRoute(*project, [&](const Steps&, const Charge& price) {
            EXPECT_TRUE(std::ranges::any_of(front.routes, [&](const Answer& point) {
                return point.price.cost() <= price.cost() + toleranceAt(price.cost()) &&
                       point.price.seconds <= price.seconds + toleranceAt(price.seconds);
            }));
        });
    });
    EXPECT_GT(fronts, 10);
}

} // namespace
} // namespace rw::test
