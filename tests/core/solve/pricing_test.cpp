#include "core/model/route_check.h"
#include "core/solve/pricing.h"
#include "core/solve/problem.h"
#include "core/solve/random.h"
#include "tests/support/brute_force.h"
#include "tests/support/flange.h"
#include "tests/support/parts.h"

#include <gmock/gmock.h>

namespace rw {
namespace {

Steps flangeOnLathe() {
    return {{"Face", 0, "Lathe", "Turn", "Chuck"},
            {"Drill", 0, "Lathe", "D19.8", "Chuck"},
            {"Ream", 0, "Lathe", "R20", "Chuck"},
            {"Deburr", 0, "Bench"}};
}

TEST(Pricing, ChargesThePapersChangesAsMachineTime) {
    Project part;
    part.machines = {{.id = "M", .costPerMinute = 3}};
    part.tools = {{.id = "T"}};
    part.setups = {{.id = "S"}};
    part.changes = {
        {.cost = 5}, {.cost = 3, .seconds = 15}, {.cost = 1, .seconds = 5}, {}, {false, true, true}};
    part.operations = {{.id = "F1", .methods = {{{"M"}, {"T"}, {"S"}, 90}}}};
    const Charge total = priceRoute(part, {{"F1", 0, "M", "T", "S"}}).total;
    EXPECT_DOUBLE_EQ(total.seconds, 90 + 5 + 15);
    EXPECT_DOUBLE_EQ(total.terms[MachineUse], 3 * 110 / 60.0);
    EXPECT_DOUBLE_EQ(total.cost(), 5.5 + 3 + 1);
}

// The lathe is busy for 30 s of preparation, 10 s of clamping, three tool changes and 85 s of cutting.
TEST(Pricing, AgreesWithAWorkedRoute) {
    const Charge total = priceRoute(test::flange(), flangeOnLathe()).total;
    EXPECT_THAT(total.terms, testing::Pointwise(testing::DoubleNear(1e-12), Terms{14 + 1, 1 + 0.5, 4, 2, 3}));
    EXPECT_DOUBLE_EQ(total.seconds, 140 + 20 + 50);
}

TEST(Pricing, UsesPairCostsAndAMachinesOwnFigures) {
    Steps steps = flangeOnLathe();
    steps[1].machine = "Drill";
    const StepPrice step = priceRoute(test::flange(), steps).steps[1];
    EXPECT_TRUE(step.machineChange && step.setupChange && step.toolChange);
    EXPECT_DOUBLE_EQ(step.total.terms[MachineChange], 7);
    EXPECT_DOUBLE_EQ(step.total.terms[MachineUse], 3 * (50 + 10 + 30) / 60.0);
    EXPECT_DOUBLE_EQ(step.total.seconds, 20 + 50 + 10 + 30);
}

TEST(Pricing, WeighsEachTerm) {
    Project part = test::flange();
    part.weights.factors = {2, 0, 1, 1, 10};
    EXPECT_NEAR(priceRoute(part, flangeOnLathe()).total.cost(), 30 + 4 + 2 + 30, 1e-12);
}

TEST(Pricing, TheCompiledProblemAgreesOnRandomRoutes) {
    for (std::uint64_t seed = 1; seed <= 300; ++seed) {
        const Project part = test::randomPart(seed, 4);
        const Problem problem(part);
        Random random(seed);
        test::forEachOrder(problem, [&](const std::vector<int>& order) {
            Route route;
            for (const int operation : order) {
                route.push_back(
                    random.between(problem.firstOption(operation), problem.endOption(operation) - 1));
            }
            const Steps steps = problem.steps(route);
            ASSERT_FALSE(hasErrors(checkRoute(part, steps))) << "seed " << seed;
            ASSERT_NEAR(problem.value(route), priceRoute(part, steps).total.value(part.objective), 1e-8)
                << "seed " << seed;
        });
    }
}

TEST(RouteCheck, NamesEachKindOfFault) {
    const auto faultAfter = [](auto spoil) {
        Steps steps = flangeOnLathe();
        spoil(steps);
        return test::errorOf([&] { throwErrors(checkRoute(test::flange(), steps)); });
    };
    using testing::HasSubstr;
    EXPECT_EQ(faultAfter([](Steps&) {}), "");
    EXPECT_THAT(faultAfter([](Steps& s) { std::swap(s[1], s[2]); }), HasSubstr("Ream must come after Drill"));
    EXPECT_THAT(faultAfter([](Steps& s) { s.pop_back(); }), HasSubstr("leaves out operation Deburr"));
    EXPECT_THAT(faultAfter([](Steps& s) { s.push_back(s[3]); }), HasSubstr("performed twice"));
    EXPECT_THAT(faultAfter([](Steps& s) { s[0].machine = "Drill"; }), HasSubstr("cannot use machine Drill"));
    EXPECT_THAT(faultAfter([](Steps& s) { s[0].tool = ""; }), HasSubstr("needs a tool"));
    EXPECT_THAT(faultAfter([](Steps& s) {
                    s.insert(s.begin() + 1, {"Bore", 0, "Lathe", "Bore", "Chuck"});
                }),
                HasSubstr("exactly one chain"));
}

} // namespace
} // namespace rw
