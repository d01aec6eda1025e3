#include "core/model/problem_identity.h"

#include "core/io/files/project_file.h"
#include "core/model/editing.h"
#include "core/route/stored_results.h"
#include "core/solve/solver.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>

namespace rw {
namespace {

using PartEdit = std::function<void(Project&)>;

/// Its last route, at 10, is the best one.
Project bushing() {
    return parseProject(R"({"format": "routewright-project", "version": 1,
        "machines": [{"id": "Lathe", "cost_per_minute": 2}, {"id": "Mill", "cost_per_minute": 3}],
        "tools": [{"id": "Bar", "cost_per_use": 1}], "setups": [{"id": "Chuck"}],
        "changes": {"machine": {"cost": 4, "pairs": [{"from": "Mill", "to": "Lathe", "cost": 6}]}},
        "operations": [
            {"id": "Turn", "methods": [{"machines": ["Lathe"], "tools": ["Bar"], "setups": ["Chuck"], "seconds": 60}]},
            {"id": "Slot", "methods": [{"machines": ["Mill", "Lathe"], "seconds": 60,
                                        "seconds_on": [{"machine": "Lathe", "seconds": 600}]}]},
            {"id": "Broach", "methods": [{"machines": ["Mill"], "seconds": 300}]}],
        "alternatives": [{"id": "Key", "chains": [["Slot"], ["Broach"]]}],
        "precedence": [["Turn", "Slot"], ["Turn", "Broach"]],
        "last_route": [{"operation": "Turn", "machine": "Lathe", "tool": "Bar", "setup": "Chuck"},
                       {"operation": "Slot", "machine": "Mill"}]})");
}

Project bushingAfter(const PartEdit& edit) {
    Project part = bushing();
    edit(part);
    return part;
}

Project provenBushing(double bound = 10) {
    return bushingAfter([&](Project& part) { part.proof = {ProblemIdentity(part).digest(), bound}; });
}

TEST(Identity, LeavesOutWhatNoSolverReads) {
    const std::vector<PartEdit> edits{
        [](Project& part) { part.operations[0].name = "Turn the outside"; },
        [](Project& part) { part.operations[0].feature = part.operations[0].stage = "rough"; },
        [](Project& part) {
            part.operations[0].methods[0].extras = {{"coolant", "true"}};
        },
        [](Project& part) { part.machines[0].name = part.machines[0].workshop = "Hall 2"; },
        [](Project& part) { part.machines[0].maxRpm = 4000; },
        [](Project& part) { part.tools[0].diameter = 12; },
        [](Project& part) { part.setups[0].name = "Three jaws"; },
        [](Project& part) { part.alternatives[0].name = "Keyway"; },
        [](Project& part) { part.precedence[0].rule = "datum-first"; },
        [](Project& part) { std::swap(part.precedence[0], part.precedence[1]); },
        [](Project& part) { part.changes.tool.cost = -0.0; },
    };
    for (std::size_t i = 0; i < edits.size(); ++i) {
        EXPECT_TRUE(samePlan(bushing(), bushingAfter(edits[i]))) << i;
    }
    const Project withSpare =
        bushingAfter([](Project& part) { part.tools.insert(part.tools.begin(), {"Spare"}); });
    EXPECT_EQ(ProblemIdentity(withSpare), ProblemIdentity(bushing()));
}

TEST(Identity, HasAllThatASolverReads) {
    const std::vector<PartEdit> edits{
        [](Project& part) { part.objective = Objective::Time; },
        [](Project& part) { part.batchSize = 2; },
        [](Project& part) { part.weights.factors[ToolChange] = 2; },
        [](Project& part) { part.machines[1].available = false; },
        [](Project& part) { part.machines[1].costPerUse = 1; },
        [](Project& part) { part.machines[1].costPerMinute = 1; },
        [](Project& part) { part.machines[1].preparationSeconds = 1; },
        [](Project& part) { part.machines[0].setupChange.cost = 1; },
        [](Project& part) { part.machines[0].toolChange.seconds = 1; },
        [](Project& part) { part.tools[0].available = false; },
        [](Project& part) { part.tools[0].costPerUse = 2; },
        [](Project& part) { part.tools[0].costPerMinute = 1; },
        [](Project& part) { part.tools.clear(); },
        [](Project& part) { part.setups[0].available = false; },
        [](Project& part) { part.changes.machine.seconds = 1; },
        [](Project& part) { part.changes.setup.cost = 1; },
        [](Project& part) { part.changes.tool.seconds = 1; },
        [](Project& part) { part.changes.firstStep.machine = true; },
        [](Project& part) { part.changes.firstStep.setup = true; },
        [](Project& part) { part.changes.firstStep.tool = true; },
        [](Project& part) { part.changes.pairs[0].rate.cost = 1; },
        [](Project& part) { std::swap(part.changes.pairs[0].from, part.changes.pairs[0].to); },
        [](Project& part) { part.operations[0].methods[0].seconds = 61; },
        [](Project& part) { part.operations[0].methods[0].machines = {"Mill"}; },
        [](Project& part) { part.operations[1].methods[0].tools = {"Bar"}; },
        [](Project& part) { part.operations[1].methods[0].setups = {"Chuck"}; },
        [](Project& part) { part.operations[1].methods[0].secondsOn[0].seconds = 1; },
        [](Project& part) { part.operations[1].methods[0].secondsOn[0].machine = "Mill"; },
        [](Project& part) { part.operations[1].pin.machine = "Lathe"; },
        [](Project& part) { part.alternatives[0].pin = 0; },
        [](Project& part) { part.alternatives.clear(); },
        [](Project& part) { part.precedence.pop_back(); },
        [](Project& part) { std::swap(part.precedence[0].before, part.precedence[0].after); },
    };
    for (std::size_t i = 0; i < edits.size(); ++i) {
        EXPECT_NE(ProblemIdentity(bushing()), ProblemIdentity(bushingAfter(edits[i]))) << i;
        EXPECT_FALSE(samePlan(bushing(), bushingAfter(edits[i]))) << i;
    }
}

TEST(Identity, ARouteFollowsNewIdsAtItsPrice) {
    for (std::uint64_t seed = 1; seed <= 30; ++seed) {
        Project part = test::randomPart(seed);
        const Problem problem(part);
        part.lastRoute =
            problem.steps(solve(problem, Algorithm::Auto, {.threads = 1, .searchIterations = 0}).route);
        Project renamed = part;
        renameOperation(renamed, part.lastRoute.front().operation, "工步");
        renameResource(renamed, ResourceKind::Machine, part.lastRoute.back().machine, "车床");
        ASSERT_EQ(ProblemIdentity(renamed), ProblemIdentity(part)) << seed;
        EXPECT_FALSE(samePlan(renamed, part));
        EXPECT_EQ(ProblemIdentity(renamed).renamed(part.lastRoute, ProblemIdentity(part)), renamed.lastRoute);
        EXPECT_EQ(feasibleValue(renamed, renamed.lastRoute), feasibleValue(part, part.lastRoute));
    }
}

TEST(Identity, TheDigestThatFilesHoldNeverChanges) {
    EXPECT_EQ(ProblemIdentity(bushing()).digest(), "115b91c89907d6aa16dd9399decc25af");
}

TEST(StoredProof, HoldsAfterSavingAndOnlyForItsProblem) {
    Project part = parseProject(projectText(provenBushing()));
    EXPECT_EQ(part, provenBushing());
    EXPECT_EQ(storedBound(part), 10);
    part.operations[2].methods[0].seconds = 1;
    EXPECT_EQ(storedBound(part), std::nullopt);
}

TEST(StoredProof, IsNotBelievedAgainstAFeasibleRoute) {
    Project part = provenBushing(11);
    EXPECT_EQ(storedBound(part), std::nullopt);
    part.routes.push_back({"Kept", false, std::exchange(part.lastRoute, {})});
    EXPECT_EQ(storedBound(part), std::nullopt);
    part.routes[0].steps.pop_back();
    EXPECT_EQ(storedBound(part), 11) << "an incomplete route refutes nothing";
}

TEST(StoredProof, AnotherProgramsKeyOfThatNameSurvives) {
    for (const char* value :
         {R"("signed by QA")", "[1,2]", "{}", R"({"problem":7})", R"({"lower_bound":3,"problem":"burrs"})"}) {
        Project part = bushingAfter([&](Project& edited) { edited.extras = {{"proof", value}}; });
        const std::string text = projectText(part);
        EXPECT_EQ(parseProject(text), part) << value;
        part.proof = provenBushing().proof;
        EXPECT_EQ(projectText(part), text) << value;
    }
}

} // namespace
} // namespace rw
