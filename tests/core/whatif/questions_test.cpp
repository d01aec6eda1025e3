#include "core/model/resources.h"
#include "core/model/route_check.h"
#include "core/route/route_difference.h"
#include "core/route/saving.h"
#include "core/whatif/explanation.h"
#include "tests/support/every_route.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <limits>

namespace rw::test {
namespace {

/// The steps of `after` outside a longest common subsequence, by the textbook table.
int movedByTable(const Steps& before, const Steps& after) {
    std::vector<std::vector<int>> longest(before.size() + 1, std::vector<int>(after.size() + 1));
    for (std::size_t i = 0; i < before.size(); ++i) {
        for (std::size_t j = 0; j < after.size(); ++j) {
            const bool same =
                before[i].operation == after[j].operation && countOtherResources(before[i], after[j]) == 0;
            longest[i + 1][j + 1] =
                std::max({longest[i][j + 1], longest[i + 1][j], longest[i][j] + (same ? 1 : 0)});
        }
    }
    return static_cast<int>(after.size()) - longest.back().back();
}

TEST(WhatIf, IsTheBestRouteThatMovesFewestSteps) {
    int asked = 0;
    for (const auto& project : listableParts(80)) {
        const Steps old = bestRoute(project, {}, ampleBudget()).steps;
        for (const TrialEdit& question : questionsAboutResources(*project)) {
            const auto edited = std::make_shared<const Project>(withEdits(*project, {question}));
            const Answer answer = whatIf(edited, old, ampleBudget());
            const std::optional<double> optimum = optimumOf(*edited);
            ASSERT_EQ(answer.feasible(), optimum.has_value());
            if (!optimum) {
                EXPECT_FALSE(answer.stranded.empty()) << whyNoRoute(answer).text();
                continue;
            }
            const Problem problem(edited);
            int fewest = std::numeric_limits<int>::max();
            forEveryRoute(problem, [&](const Route& route) {
                if (problem.value(route) <= *optimum + toleranceAt(*optimum)) {
                    fewest = std::min(fewest, movedByTable(old, problem.steps(route)));
                }
            });
            EXPECT_TRUE(checkRoute(*edited, answer.steps).empty());
            EXPECT_NEAR(answer.value, *optimum, toleranceAt(*optimum));
            EXPECT_TRUE(answer.optimal && answer.fewestMoves);
            EXPECT_EQ(movedByTable(old, answer.steps), fewest);
            EXPECT_EQ(compareRoutes(old, answer.steps).moved, fewest);
            asked += fewest > 0 ? 1 : 0;
        }
    }
    EXPECT_GT(asked, 50);
}

// Sums of so many steps differ by more than the tolerance of one, if they are added from opposite ends.
TEST(WhatIf, KeepsTheResourcesOfALongRouteWhenOthersCostTheSame) {
    Project project;
    project.machines = {{.id = "A", .costPerMinute = 1.7}, {.id = "B", .costPerMinute = 1.7}};
    Steps old;
    for (int i = 0; i < 5000; ++i) {
        const std::string id = std::to_string(i);
        const int extraSeconds = i % 97 + i / 1000 * 40;
        project.operations.push_back(
            {.id = id, .methods = {{.machines = {"A", "B"}, .seconds = 11.3 + extraSeconds}}});
        if (i > 0) {
            project.precedence.push_back({old.back().operation, id});
        }
        old.push_back({id, 0, i % 2 == 0 ? "A" : "B"});
    }
    const Answer answer =
        whatIf(std::make_shared<const Project>(project), old, {{.threads = 1, .searchIterations = 0}, 1});
    EXPECT_EQ(compareRoutes(old, answer.steps).moved, 0);
}

TEST(WhatIf, NamesTheOperationsLeftWithoutAResource) {
    Project project;
    project.machines = {{.id = "Lathe"}, {.id = "Mill"}};
    project.operations = {{.id = "Turn", .methods = {{.machines = {"Lathe"}}}},
                          {.id = "Drill", .methods = {{.machines = {"Lathe", "Mill"}}}},
                          {.id = "Part", .methods = {{.machines = {"Lathe"}}}}};
    const auto edited =
        std::make_shared<const Project>(withEdits(project, {SwitchOff{ResourceKind::Machine, "Lathe"}}));
    const Answer answer = whatIf(edited, {}, ampleBudget());
    EXPECT_EQ(answer.stranded, (std::vector<std::string>{"Turn", "Part"}));
    EXPECT_EQ(whyNoRoute(answer).text(), "No route: Turn, Part would have no resource.");
}

TEST(WhatIf, GivesAFeasibleRouteWhenStoppedAtOnce) {
    const auto project = std::make_shared<const Project>(shopPart(3, 100, 8));
    std::stop_source stop;
    stop.request_stop();
    const Answer answer = whatIf(project, {}, Budget({}, 1000, stop.get_token()));
    EXPECT_TRUE(checkRoute(*project, answer.steps).empty());
    EXPECT_FALSE(answer.optimal);
}

/// Whether a route is what the question asks for, judged by its steps alone.
bool meets(const Project& project, const Steps& steps, const TrialEdit& question) {
    return std::ranges::any_of(steps, [&](const Step& step) {
               if (const auto* run = std::get_if<RunOn>(&question)) {
                   return step.operation == run->operation && step.machine == run->machine;
               }
               if (const auto* take = std::get_if<TakeChain>(&question)) {
                   return step.operation ==
                          findById(project.alternatives, take->alternative)->chains[take->chain][0];
               }
               const auto* off = std::get_if<SwitchOff>(&question);
               return off && resourceOf(step, off->kind) == off->id;
           }) == (std::holds_alternative<RunOn>(question) || std::holds_alternative<TakeChain>(question));
}

TEST(Explain, EveryAnswerAgreesWithBruteForce) {
    std::array<int, std::variant_size_v<TrialEdit>> differing{};
    for (std::uint64_t seed = 1; seed <= 120; ++seed) {
        SCOPED_TRACE(seed);
        const auto project = std::make_shared<const Project>(randomPart(seed, 6));
        const Answer best = bestRoute(project, {}, ampleBudget());
        const Explanations all =
            explain(*project, best, allQuestions(*project, best.steps), Budget({.threads = 2}, 120));
        for (const Explanation& entry : all.list) {
            SCOPED_TRACE(describe(*project, entry.question).text());
            const Project edited = withEdits(*project, {entry.question});
            const std::optional<double> optimum = optimumOf(edited);
            ASSERT_TRUE(entry.answer);
            ASSERT_EQ(entry.answer->feasible(), optimum.has_value());
            EXPECT_TRUE(all.proven(*entry.answer));
            if (optimum) {
                EXPECT_NEAR(entry.answer->value, *optimum, toleranceAt(*optimum));
                EXPECT_TRUE(checkRoute(edited, entry.answer->steps).empty());
                EXPECT_TRUE(meets(*project, entry.answer->steps, entry.question));
                differing[entry.question.index()] += all.difference(*entry.answer) != 0 ? 1 : 0;
            }
        }
    }
    for (std::size_t kind = 0; kind < TrialEdit(MakeBatchOf{}).index(); ++kind) {
        EXPECT_GT(differing[kind], 5) << "the parts hardly try questions of kind " << kind;
    }
}

TEST(Explain, LeavesQuestionsOpenAndUnprovenWhenStopped) {
    const auto project = std::make_shared<const Project>(shopPart(3, 100, 8));
    std::stop_source stop;
    stop.request_stop();
    const Budget stopped({}, 1000, stop.get_token());
    const Answer best = bestRoute(project, {}, stopped);
    const Explanations all = explain(*project, best, allQuestions(*project, best.steps), stopped);
    EXPECT_TRUE(std::ranges::any_of(all.list, [](const Explanation& entry) { return !entry.answer; }));
    EXPECT_TRUE(std::ranges::none_of(
        all.list, [&](const Explanation& entry) { return entry.answer && all.proven(*entry.answer); }));
}

TEST(Saving, IsToldForAPartAndABatch) {
    const Charge dear{{10, 2, 0, 0, 0}, 60};
    const Charge cheap{{7.5, 2, 0, 0, 0}, 90};
    EXPECT_EQ(saving(dear, cheap, 50, Objective::Cost).text(),
              "It saves 2.5 of cost per part, and 125 per batch of 50.");
    EXPECT_EQ(saving(dear, cheap, 50, Objective::Time).text(),
              "It takes 30 s longer per part, and 1500 s per batch of 50.");
    EXPECT_EQ(saving(dear, dear, 50, Objective::Cost).text(), "The cost is the same.");
}

TEST(Resources, AreNamedByIdOrByKindAndId) {
    Project project;
    project.machines = {{.id = "1"}};
    project.tools = {{.id = "1"}};
    EXPECT_EQ(resourcesNamed(project, "1").size(), 2U);
    EXPECT_EQ(resourcesNamed(project, "tool:1"), (std::vector{SwitchOff{ResourceKind::Tool, "1"}}));
    EXPECT_TRUE(resourcesNamed(project, "setup:1").empty());
}

} // namespace
} // namespace rw::test
