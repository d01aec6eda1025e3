#include "tests/core/process/clamping_reading.h"
#include "tests/core/process/deriving.h"
#include "tests/support/drawn_parts.h"

#include <algorithm>

namespace rw::test {
namespace {

Project discFrom(BlankKind kind, const std::string& material) {
    Project part = partWith({outerDiameter("D", 80, 0, 20, 6), outerDiameter("H", 50, 20, 40),
                             throughBore("B", 30, 0, 40), endFace("L", 80, 0, -1), endFace("R", 50, 40, 1)});
    part.blank = {.kind = kind, .diameter = 86, .length = 46};
    part.material = material;
    part.batchSize = 50;
    return part;
}

/// The stages of a route by their ids, with "cut" or "grind" for each run of steps between them.
std::string stagesOf(const Project& part) {
    const ReadRoute route(derived(part));
    std::vector<std::string> names;
    for (const Step& step : route.steps()) {
        const Operation& operation = *findById(route.part().operations, step.operation);
        names.push_back(operation.feature.empty()          ? operation.id
                        : operation.stage == "superfinish" ? "grind"
                                                           : "cut");
    }
    names.erase(std::unique(names.begin(), names.end()), names.end());
    return joined(names, " ");
}

TEST(Stages, TheBlanksOwnOperationsComeFirst) {
    EXPECT_EQ(stagesOf(discFrom(BlankKind::Bar, "45")), "SAW cut DEBURR grind WASH INSPECT");
    EXPECT_EQ(stagesOf(discFrom(BlankKind::Forging, "40Cr")),
              "SAW FORGE NORMALISE cut DEBURR grind WASH INSPECT");
    EXPECT_EQ(stagesOf(discFrom(BlankKind::Casting, "HT200")),
              "CAST FETTLE AGE cut DEBURR grind WASH INSPECT");
}

TEST(Stages, AHardenedPartIsDeburredBeforeAndOnlyGroundAfter) {
    Project part = discFrom(BlankKind::Bar, "45");
    part.stages = {{.id = "ZINC", .kind = StageKind::Plating},
                   {.id = "HARD", .kind = StageKind::Hardening},
                   {.id = "QT"}};
    EXPECT_EQ(stagesOf(part), "SAW cut QT cut DEBURR HARD HARDNESS grind ZINC WASH INSPECT");
}

TEST(Stages, ThePlannersOwnTakeThePlaceOfStandardOnes) {
    Project part = discFrom(BlankKind::Casting, "HT200");
    part.stages = {{.id = "ANNEAL", .onBlank = true},
                   {.id = "PRIME", .kind = StageKind::BenchWork, .onBlank = true},
                   {.id = "CHECK", .kind = StageKind::Inspection, .after = Cut::Superfinish},
                   {.id = "OIL", .kind = StageKind::BenchWork, .after = Cut::Superfinish}};
    EXPECT_EQ(stagesOf(part), "CAST FETTLE ANNEAL PRIME cut DEBURR grind WASH CHECK OIL");
}

TEST(Stages, ALeakTestIsNoFinalInspection) {
    Project part = discFrom(BlankKind::Bar, "45");
    part.stages = {
        {.id = "LEAK", .name = "Test for leaks", .kind = StageKind::Inspection, .after = Cut::Superfinish}};
    EXPECT_EQ(stagesOf(part), "SAW cut DEBURR grind LEAK WASH INSPECT");
}

TEST(Stages, ACastBlockIsMarkedOutLastAndInSmallBatchesOnly) {
    Project part = partWith({planeAt("P", {}, {0, 0, -1}, 200, 100)});
    part.blank = {.kind = BlankKind::Casting, .length = 200, .width = 100, .height = 80};
    part.material = "HT200";
    part.stages = {{.id = "PRIME", .kind = StageKind::BenchWork, .onBlank = true}};
    EXPECT_EQ(stagesOf(part), "CAST FETTLE AGE PRIME MARK cut DEBURR WASH INSPECT");
    part.batchSize = 500;
    EXPECT_EQ(stagesOf(part), "CAST FETTLE AGE PRIME cut DEBURR WASH INSPECT");
}

TEST(Stages, AShopsTableReplacesTheStandardOnesAndTimesThem) {
    Project part = discFrom(BlankKind::Bar, "45");
    part.blank->weight = 2;
    part.knowledge.standardStages = {
        {.id = "CUT", .process = "sawing", .seconds = 10, .secondsPerKg = 5, .secondsPerArea = 1}};
    EXPECT_EQ(stagesOf(part), "CUT cut grind");
    part = derived(part);
    EXPECT_EQ(operationIn(part, "CUT").methods.at(0).seconds, 10 + 10 + 58);
}

TEST(Stages, OneThatTheShopCannotDoIsLeftOutAndSaid) {
    Project part = discFrom(BlankKind::Bar, "45");
    std::erase_if(part.machines, [](const Machine& machine) { return machine.id == "Saw"; });
    EXPECT_SAYS(reportOn(part),
                "The standard stage \"Saw\" is left out: no machine that lists the process sawing.");
    EXPECT_EQ(stagesOf(part), "cut DEBURR grind WASH INSPECT");
}

TEST(Stages, TheirNamesStayInTheLanguageInWhichTheyWereDerived) {
    const auto shouted = [](const std::string& text) { return text == "Saw" ? "SAW!" : text; };
    Project part = derived(derive(discFrom(BlankKind::Bar, "45"), bundledKnowledge(), shouted).project);
    EXPECT_EQ(operationIn(part, "SAW").name, "SAW!");
}

TEST(Stages, APartWithoutADrawingGetsNone) {
    EXPECT_EQ(derived(partWith({plane("P")})).operations.size(), 1U);
}

TEST(Stages, AllRoughingPrecedesFinishingButForTheFirstDatum) {
    Project part = partWith({plane("A", 8), plane("B", 8), plane("C", 8)});
    part.features[0].datumOrder = 1;
    part = derived(part);
    EXPECT_TRUE(ordered(part, "B.1", "C.2"));
    EXPECT_TRUE(ordered(part, "C.1", "B.2"));
    EXPECT_FALSE(ordered(part, "B.1", "A.2"));
}

TEST(Stages, MainFirstGivesWayWhereItWouldCostAClamping) {
    Project part = partWith(
        {plane("A"),
         plane("B"),
         {.id = "C", .type = FeatureType::Chamfer, .length = 50, .width = 1, .setups = {"+Z"}, .face = "A"}});
    part.features[0].datumOrder = 1;
    part.features[1].main = true;
    EXPECT_TRUE(ordered(derived(part), "B.1", "C.1"));
    part.features[1].setups = {"-Z"};
    EXPECT_EQ(reportOn(part), "");
    EXPECT_EQ(ReadRoute(derived(part)).clampings(), 2);
}

TEST(Stages, AHandMadeOperationWithNoEdgeIsFlagged) {
    Project part = derived(discFrom(BlankKind::Bar, "45"));
    part.operations.push_back({.id = "Stamp", .methods = {{.machines = {"Bench"}}}});
    EXPECT_SAYS(reportOn(part), "Operation Stamp has no edge, so a route could put it anywhere.");
    part.precedence.push_back({"INSPECT", "Stamp"});
    EXPECT_EQ(reportOn(part), "");
}

} // namespace
} // namespace rw::test
