#include "core/model/editing.h"
#include "core/model/validation.h"
#include "core/process/plan_changes.h"
#include "tests/core/process/deriving.h"

#include <algorithm>

namespace rw::test {
namespace {

TEST(PlannersWork, SurvivesAChangeOfTheFeatures) {
    Project part = derived(partWith({plane("P"), hole("H", 16, 8, "P")}));
    renameOperation(part, "P.1", "OP10");
    operationIn(part, "OP10").methods[0].seconds = 123;
    operationIn(part, "OP10").name = "Skim";
    operationIn(part, "H.1").pin.machine = "Drill";
    std::erase(operationIn(part, "H.2").methods[0].machines, "HMC");
    part.alternatives[0].pin = 1;
    part.operations.push_back({.id = "Wash", .methods = {{.machines = {"Bench"}}}});
    part.precedence.push_back({"H.2", "Wash"});
    const double drilling = operationIn(part, "H.1").methods[0].seconds;

    const Project before = part;
    part.features[0].grade = 8;
    part.features[1].quantity = 2;
    part = derived(part);
    EXPECT_EQ(operationIn(part, "OP10").methods[0].seconds, 123);
    EXPECT_EQ(operationIn(part, "OP10").name, "Skim");
    EXPECT_TRUE(ordered(part, "OP10", "P.1"));
    EXPECT_EQ(operationIn(part, "H.1").pin.machine, "Drill");
    EXPECT_NEAR(operationIn(part, "H.1").methods[0].seconds, 2 * drilling, 0.2);
    EXPECT_EQ(machinesOf(operationIn(part, "H.2")), (std::vector<std::string>{"VMC", "Drill"}));
    EXPECT_EQ(part.alternatives[0].pin, 1);
    EXPECT_TRUE(ordered(part, "H.2", "Wash"));
    EXPECT_EQ(summaryOf(changesBetween(before, part)).text(),
              "Operations: 1 added, 5 changed, 0 removed. Edges: 1 added, 0 removed.");
}

TEST(PlannersWork, ChangesToOneMethodFollowItsMachinesIntoSeveral) {
    Project part = partWith({hole("H", 10)});
    findById(part.machines, "Drill")->control = Control::Cnc;
    part = derived(part);
    ASSERT_EQ(part.operations[0].methods.size(), 1U);
    part.operations[0].methods[0].seconds = 50;
    part.operations[0].methods.push_back({.machines = {"Bench"}, .seconds = 600});

    findById(part.machines, "Drill")->control = Control::Manual;
    part = derived(part);
    std::vector<Method>& methods = part.operations[0].methods;
    ASSERT_EQ(methods.size(), 3U);
    EXPECT_EQ(methods[1].machines, std::vector<std::string>{"Drill"});
    EXPECT_EQ(methods[1].seconds, 50);
    EXPECT_GT(methods[1].auxiliarySeconds, methods[0].auxiliarySeconds);

    methods.erase(methods.begin() + 1);
    EXPECT_EQ(derived(part).operations[0].methods, methods);
}

TEST(PlannersWork, TheirEdgeBeatsEveryRule) {
    Project part = derived(partWith({plane("P"), hole("H", 10)}));
    part.precedence.clear();
    part.rules.derived.clear();
    part.precedence.push_back({"H.1", "P.1"});
    part.features[1].face = "P";
    EXPECT_EQ(derived(part).precedence, part.precedence);
    EXPECT_SAYS(reportOn(part), "gave way to an edge of your own");
}

TEST(PlannersWork, TheirChainStaysInADerivedAlternative) {
    Project part = derived(partWith({hole("H", 16, 8)}));
    part.operations.push_back({.id = "Broach", .methods = {{.machines = {"Bench"}}}});
    part.alternatives[0].chains.push_back({"Broach"});
    part.alternatives[0].pin = 2;
    part.features[0].grade = 12;
    part = derived(part);
    EXPECT_EQ(part.alternatives.at(0).chains, (std::vector<std::vector<std::string>>{{"H.1"}, {"Broach"}}));
    EXPECT_EQ(part.alternatives[0].pin, 1);
}

TEST(PlannersWork, TheirAlternativeMayHoldDerivedOperations) {
    Project part = derived(partWith({hole("H", 16)}));
    part.operations.push_back({.id = "Punch", .methods = {{.machines = {"Bench"}}}});
    part.alternatives = {{.id = "A", .chains = {{"H.1"}, {"Punch"}}}};
    part.features[0].grade = 8;
    part = derived(part);
    EXPECT_EQ(part.alternatives.at(0).chains[0], (std::vector<std::string>{"H.1", "H.2"}));
    EXPECT_FALSE(hasErrors(validate(part)));
}

TEST(PlannersWork, AFaultyFeatureKeepsItsOperationsAndADeletedOneLosesThem) {
    Project part = derived(partWith({plane("P"), hole("H", 10, 12, "P")}));
    operationIn(part, "H.1").pin.machine = "VMC";
    part.features[1].depth = -1;
    EXPECT_TRUE(derive(part, bundledKnowledge()).project == part);
    removeFeatures(part, {"H"});
    EXPECT_SAYS(reportOn(part), "Operation H.1 is no longer needed");
    EXPECT_EQ(derived(part).operations.size(), 1U);
}

TEST(PlannersWork, ARuleThatLosesAnOperationIsNamed) {
    Project part = derived(partWith({plane("P"), hole("H", 10, 12, "P")}));
    part.together = {{.id = "G", .operations = {"P.1", "H.1"}}};
    removeFeatures(part, {"H"});
    EXPECT_SAYS(reportOn(part), "Group G keeps P.1, H.1 in one clamping.");
}

TEST(PlannersWork, NamesKeepTheirLanguage) {
    const auto chinese = [](const std::string& source) { return source == "Drill" ? "钻" : source; };
    const Project part = derive(partWith({hole("H", 10)}), bundledKnowledge(), chinese).project;
    EXPECT_EQ(part.operations[0].name, "钻 Ø10: H");
    EXPECT_TRUE(derived(part) == part);
}

TEST(PlannersWork, APlanThatIsBehindSaysSo) {
    Project part = derived(partWith({plane("P")}));
    EXPECT_EQ(textOf(derivingWarnings(part, bundledKnowledge())), "");
    part.material = "Aluminum";
    EXPECT_SAYS(textOf(derivingWarnings(part, bundledKnowledge())), "The operations are behind");
}

} // namespace
} // namespace rw::test
