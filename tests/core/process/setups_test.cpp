#include "core/io/files/project_file.h"
#include "core/model/editing.h"
#include "core/model/validation.h"
#include "core/process/setups/practice_words.h"
#include "tests/core/process/clamping_reading.h"
#include "tests/core/process/deriving.h"
#include "tests/support/drawn_parts.h"

#include <gmock/gmock.h>

namespace rw::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::Not;

Project drawnPart(Blank blank, std::vector<Feature> features) {
    Project part = partWith(std::move(features));
    part.blank = std::move(blank);
    part.batchSize = 50;
    return part;
}

Project bush() {
    Project part = drawnPart({.diameter = 66, .length = 46},
                             {outerDiameter("D", 60, 0, 40, 7), throughBore("B", 40, 0, 40, 7),
                              endFace("L", 60, 0, -1), endFace("R", 60, 40, 1)});
    part.features[0].tolerances = {{ToleranceKind::Coaxiality, 0.02, {"B"}}};
    return part;
}

Project shaft() {
    Project part = drawnPart({.diameter = 55, .length = 206},
                             {outerDiameter("A", 35, 0, 50, 6), outerDiameter("M", 50, 50, 150, 9),
                              outerDiameter("B", 35, 150, 200, 6), endFace("L", 35, 0, -1),
                              endFace("R", 35, 200, 1), centreHole("CL", 0, -1), centreHole("CR", 200, 1)});
    part.features[2].tolerances = {{ToleranceKind::Coaxiality, 0.015, {"A"}}};
    return part;
}

/// Two crossed bores above a base.
Project housing() {
    Project part = drawnPart({.kind = BlankKind::Casting, .length = 200, .width = 160, .height = 150},
                             {planeAt("FRONT", {0, -80, 70}, {0, -1, 0}, 200, 150, 8),
                              planeAt("SIDE", {100, 0, 70}, {1, 0, 0}, 160, 150, 8),
                              planeAt("BASE", {0, 0, 0}, {0, 0, -1}, 200, 120, 8),
                              holeAt("B1", {0, -80, 50}, {0, -1, 0}, 62, 7),
                              holeAt("B2", {100, 0, 100}, {1, 0, 0}, 47, 7)});
    part.material = "HT200";
    part.features[3].blankDiameter = 54;
    part.features[4].blankDiameter = 39;
    part.features[4].tolerances = {{ToleranceKind::Perpendicularity, 0.04, {"B1"}}};
    return part;
}

Workholding& deviceIn(Project& part, const std::string& id) {
    part.knowledge.workholding = workholdingOf(part, bundledKnowledge());
    return *findById(part.knowledge.workholding, id);
}

std::string notesOn(const Project& part) {
    std::string text;
    for (const Message& note : derive(part, bundledKnowledge()).notes) {
        text += note.text() + "\n";
    }
    return text;
}

TEST(Setups, ABushIsFinishedOnAMandrelInItsBore) {
    const ReadRoute route(derived(bush()));
    EXPECT_THAT(route.lastSetupOf("D").locatesOn, Contains("B"));
    EXPECT_EQ(route.lastSetupOf("D").workholding, "Mandrel");
    EXPECT_EQ(route.objections(), "");
    EXPECT_SAYS(notesOn(bush()),
                "D, coaxiality 0.02 to B: met by locating on B (Mandrel, repeats to 0.005 mm).");
}

TEST(Setups, WorkholdingThatIsOffOrTooCoarseIsNotCountedOn) {
    Project part = bush();
    deviceIn(part, "Mandrel").available = false;
    EXPECT_THAT(notesOn(part), Not(testing::HasSubstr("Mandrel")));
    for (Workholding& device : part.knowledge.workholding) {
        device.repeat = 0.05;
    }
    EXPECT_SAYS(notesOn(part), "met by finishing them in one clamping");
    EXPECT_SAYS(reportOn(part), "the blank needs 13 mm more than the part's length");
}

TEST(Setups, WorkholdingThatMakesNoSenseIsSaidAndNotUsed) {
    Project part = bush();
    deviceIn(part, "Mandrel").repeat = -1;
    part.setups.push_back({.id = "Jig", .workholding = "Clamp"});
    EXPECT_SAYS(reportOn(part), "of the workholding is not used. Its repeat must be above zero.");
    EXPECT_SAYS(reportOn(part), "Setup Jig names the unknown workholding Clamp.");
    EXPECT_THAT(notesOn(part), Not(testing::HasSubstr("Mandrel")));
}

TEST(Setups, AFeatureThatNothingHoldsIsNamed) {
    Project part = bush();
    part.knowledge.workholding = {deviceIn(part, "Vise")};
    EXPECT_SAYS(
        reportOn(part),
        "Feature D cannot be made: no workholding of the shop holds the part for \"Rough turn\" on CNCLathe");
}

TEST(Setups, WorkholdingIsOfferedOnlyOnItsMachines) {
    Project part = bush();
    deviceIn(part, "Mandrel").machines = {"Lathe"};
    EXPECT_EQ(ReadRoute(derived(part)).lastStepOf("D").machine, "Lathe");
    deviceIn(part, "Mandrel").machines = {"CNCLathe"};
    EXPECT_EQ(ReadRoute(derived(part)).lastStepOf("D").machine, "CNCLathe");
}

TEST(Setups, AShaftIsGroundBetweenCentresThatAreLappedAfterHardening) {
    Project part = shaft();
    part.stages = {{.id = "HARD", .kind = StageKind::Hardening}};
    const ReadRoute route(derived(part));
    for (const char* journal : {"A", "B"}) {
        EXPECT_THAT(route.lastSetupOf(journal).locatesOn, ElementsAre("CL", "CR"));
        EXPECT_THAT(route.lastSetupOf(journal).after, ElementsAre("CL.2", "CR.2"));
    }
    EXPECT_TRUE(ordered(route.part(), "HARD", "CL.2"));
    EXPECT_EQ(route.objections(), "");
    EXPECT_SAYS(notesOn(part), "B, coaxiality 0.015 to A: met from the common datum CL, CR");
}

TEST(Setups, TheAxisOfAPartAndTheEndThatNamesADiameterDoNotMatter) {
    Project part = shaft();
    const int clampings = ReadRoute(derived(part)).clampings();
    for (Feature& feature : part.features) {
        if (feature.type == FeatureType::OuterDiameter) {
            (*feature.origin)[0] -= *feature.length;
            (*feature.axis)[0] = -1;
        }
        feature.origin = {7, 0.6 * (*feature.origin)[0], 3 - 0.8 * (*feature.origin)[0]};
        feature.axis = {0, 3 * (*feature.axis)[0], -4 * (*feature.axis)[0]};
    }
    EXPECT_EQ(reportOn(part), "");
    EXPECT_EQ(ReadRoute(derived(part)).clampings(), clampings);
}

TEST(Setups, CrossedBoresAreFinishedInOneClampingOnTheIndexTable) {
    const ReadRoute route(derived(housing()));
    EXPECT_EQ(route.clampings(), 2);
    EXPECT_THAT(route.lastSetupOf("BASE").locatesOn, ElementsAre(rawSurface));
    EXPECT_THAT(route.lastSetupOf("B1").locatesOn, ElementsAre("BASE"));
    EXPECT_EQ(route.lastStepOf("B2").machine, "HMC");
    EXPECT_EQ(route.objections(), "");
}

TEST(Setups, WithoutAnIndexTableTheCrossedBoresAreReported) {
    Project part = housing();
    findById(part.machines, "HMC")->indexTable = false;
    findById(part.machines, "HMC")->axes = 3;
    EXPECT_SAYS(reportOn(part),
                "No way was found to meet a tolerance. B2, perpendicularity 0.04 to B1: not met.");
    EXPECT_SAYS(reportOn(part), "workholding that repeats to 0.0133 mm");
    findById(part.machines, "VMC")->axes = 4;
    EXPECT_EQ(reportOn(part), "");
}

TEST(Setups, AFaceInsideAHousingIsBackFacedThroughItsBore) {
    Project part = housing();
    part.features.insert(part.features.end(), {holeAt("B3", {0, 80, 50}, {0, 1, 0}, 62, 7),
                                               planeAt("IN", {0, -60, 50}, {0, 1, 0}, 80, 80)});
    part = derived(part);
    EXPECT_EQ(operationIn(part, "IN.1").name, "Rough back-face: IN");
    EXPECT_TRUE(ordered(part, "B1.1", "IN.1"));
    EXPECT_EQ(operationIn(part, "FRONT.1").name, "Rough mill: FRONT");
}

TEST(Setups, AThreadWithNoDiameterUnderItIsTurnedToSizeFirst) {
    Project part = shaft();
    part.features[2].type = FeatureType::ExternalThread;
    part.features[2].diameter = 24;
    part.features[2].grade.reset();
    part.features[2].tolerances.clear();
    Project bare = derived(part);
    EXPECT_THAT(operationIn(bare, "B.1").name, testing::StartsWith("Rough turn"));
    part.features.push_back(outerDiameter("U", 24, 150, 200));
    part.features.back().grade.reset();
    part = derived(part);
    EXPECT_EQ(operationIn(part, "B.1").name, "Turn thread M24: B");
    EXPECT_TRUE(ordered(part, "U.2", "B.1"));
}

TEST(Setups, ANeckIsPlungedAndAnInsideCornerEndMilled) {
    const auto toolOf = [](Project part, const char* operation) {
        part = derived(part);
        return findById(part.tools, operationIn(part, operation).methods.at(0).tools.at(0))->type;
    };
    Project spool = shaft();
    spool.features[1].diameter = 20;
    spool.features.push_back(endFace("WALL", 35, 50, 1));
    EXPECT_EQ(toolOf(spool, "M.1"), "grooving tool");
    EXPECT_EQ(toolOf(spool, "WALL.1"), "grooving tool");
    EXPECT_EQ(toolOf(spool, "A.1"), "turning tool");
    EXPECT_TRUE(ordered(derived(spool), "M.1", "WALL.1"));

    Project block = housing();
    block.features.push_back(planeAt("FOOT", {115, 0, 20}, {0, 0, 1}, 160, 30));
    EXPECT_EQ(toolOf(block, "FOOT.1"), "end mill");
    EXPECT_EQ(toolOf(block, "FRONT.1"), "face mill");
    block.features.push_back(planeAt("BACK", {-100, 0, 70}, {-1, 0, 0}, 160, 150));
    EXPECT_EQ(toolOf(block, "BACK.1"), "face mill");
    findById(block.features, "FOOT")->quantity = 2;
    EXPECT_EQ(toolOf(block, "BACK.1"), "end mill");
}

TEST(Setups, APlateIsSquaredInItsFirstClampingAndThenLocatedOnThreeSides) {
    Project part = drawnPart(
        {.kind = BlankKind::Plate, .length = 165, .width = 105, .height = 30},
        {planeAt("TOP", {0, 0, 25}, {0, 0, 1}, 160, 100, 9), planeAt("BOTTOM", {}, {0, 0, -1}, 160, 100, 9),
         planeAt("SIDE", {0, -50, 12}, {0, -1, 0}, 160, 25, 9),
         planeAt("END", {80, 0, 12}, {1, 0, 0}, 100, 25, 9), holeAt("PIN", {10, 10, 25}, {0, 0, 1}, 8, 7)});
    part.features[4].tolerances = {{ToleranceKind::Position, 0.1, {"BOTTOM", "SIDE", "END"}}};
    const ReadRoute route(derived(part));
    EXPECT_EQ(route.clampings(), 2);
    EXPECT_THAT(route.lastSetupOf("PIN").locatesOn, ElementsAre("BOTTOM", "SIDE", "END"));
    EXPECT_EQ(findById(part.tools, route.lastStepOf("SIDE").tool)->type, "end mill");
    EXPECT_EQ(reportOn(part), "");
}

TEST(Setups, AHexagonIsIndexed) {
    Project part = drawnPart({.diameter = 36, .length = 40},
                             {outerDiameter("HEAD", 31, 0, 10), outerDiameter("STEM", 24, 10, 34),
                              endFace("L", 31, 0, -1), endFace("R", 24, 34, 1),
                              planeAt("FLATS", {5, 0, 13.5}, {0, 0, 1}, 15.6, 10)});
    EXPECT_EQ(ReadRoute(derived(part)).lastSetupOf("FLATS").workholding, "Vee");
    part.features[4].quantity = 6;
    EXPECT_EQ(ReadRoute(derived(part)).lastSetupOf("FLATS").workholding, "Divider");
}

TEST(Setups, TeethAreCutOnTheBore) {
    Project part = bush();
    part.features.push_back({.id = "Z",
                             .type = FeatureType::GearTeeth,
                             .width = 40,
                             .origin = Vector3{40, 0, 0},
                             .axis = Vector3{1, 0, 0},
                             .module = 2,
                             .teeth = 28});
    const ReadRoute route(derive(part, bundledKnowledge(), {}, {.addTools = true}).project);
    EXPECT_EQ(route.lastSetupOf("Z").locatesOn.at(0), "B");
    EXPECT_TRUE(ordered(route.part(), "GEARCHECK", route.lastStepOf("Z").operation));
}

TEST(Setups, TheFirstDatumIsThePlannersIfThereIsOne) {
    Project part = housing();
    part.features[1].datumOrder = 1;
    EXPECT_THAT(ReadRoute(derived(part)).lastSetupOf("SIDE").locatesOn, ElementsAre(rawSurface));
}

TEST(Setups, AChamferCostsNoClamping) {
    Project part = drawnPart({.diameter = 55, .length = 66},
                             {outerDiameter("A", 50, 0, 30), outerDiameter("B", 30, 30, 60, 8),
                              endFace("L", 50, 0, -1), endFace("R", 30, 60, 1)});
    part.features[1].main = true;
    EXPECT_EQ(ReadRoute(derived(part)).clampings(), 2);
    part.features.insert(part.features.end(),
                         {turnedChamfer("CL", 50, 0, -1), turnedChamfer("CR", 30, 60, 1)});
    EXPECT_EQ(reportOn(part), "");
    EXPECT_EQ(ReadRoute(derived(part)).clampings(), 2);
}

TEST(Setups, APinNeedsSpareBarToBeGrippedBy) {
    Project part =
        drawnPart({.diameter = 24, .length = 44},
                  {outerDiameter("D", 20, 0, 40), endFace("L", 20, 0, -1), endFace("R", 20, 40, 1)});
    EXPECT_SAYS(reportOn(part), "the blank needs 9 mm more than the part's length to be gripped by.");
    part.blank->length = 50;
    EXPECT_EQ(reportOn(part), "");
    EXPECT_EQ(ReadRoute(derived(part)).clampings(), 2);
}

TEST(Setups, LoadingTakesLongerForAHeavyPart) {
    Project part = housing();
    part.blank->weight = 8;
    EXPECT_EQ(ReadRoute(derived(part)).lastSetupOf("B1").change.seconds, 120);
    part.blank->weight = 40;
    EXPECT_EQ(ReadRoute(derived(part)).lastSetupOf("B1").change.seconds, 120 + 2 * 30);
}

TEST(Setups, ThoseThatThePlannerNamesStayAsTheyAre) {
    Project part = housing();
    const rw::Setup jig{.id = "Jig", .name = "Boring jig", .workholding = "Pins", .locatesOn = {"BASE"}};
    part.setups.push_back(jig);
    part.features[3].setups = part.features[4].setups = {"Jig"};
    const ReadRoute route(derived(part));
    EXPECT_EQ(route.lastSetupOf("B1"), jig);
    EXPECT_EQ(route.lastSetupOf("B2"), jig);
    EXPECT_EQ(route.lastStepOf("B1").machine, route.lastStepOf("B2").machine);
    EXPECT_SAYS(notesOn(part), "met by finishing them in one clamping");
}

TEST(Setups, ThePlannersChangesSurviveDerivingAgain) {
    Project part = derived(bush());
    renameResource(part, ResourceKind::Setup, ReadRoute(part).lastSetupOf("D").id, "Arbor");
    rw::Setup& arbor = *findById(part.setups, "Arbor");
    arbor.name = "Arbor 7";
    arbor.change.seconds = 99;
    arbor.after.emplace_back("SAW");
    const rw::Setup changed = arbor;
    part.allowancePercent = 0;
    operationIn(part, "WASH").skip = true;
    operationIn(part, "D.1").methods.back().auxiliarySeconds = 77;
    part.features.push_back(holeAt("H", {20, 30, 0}, {0, 1, 0}, 8, 7));
    part = derived(parseProject(projectText(part)));
    ASSERT_EQ(part.together.back().operations, (std::vector<std::string>{"H.1", "H.2"}));
    part.together.pop_back();
    const std::vector<OperationGroup> groups = part.together;

    part = derived(part);
    EXPECT_EQ(*findById(part.setups, "Arbor"), changed);
    EXPECT_EQ(ReadRoute(part).lastSetupOf("D").id, "Arbor");
    EXPECT_EQ(part.together, groups);
    EXPECT_EQ(part.allowancePercent, 0);
    EXPECT_TRUE(operationIn(part, "WASH").skip);
    EXPECT_EQ(operationIn(part, "D.1").methods.back().auxiliarySeconds, 77);
}

TEST(Setups, ThoseOfAnotherDrawingGo) {
    Project part = derived(housing());
    const Project wanted = bush();
    part.features = wanted.features;
    part.blank = wanted.blank;
    part.material = wanted.material;
    EXPECT_THAT(derived(part).setups, testing::UnorderedElementsAreArray(derived(wanted).setups));
    EXPECT_EQ(derived(part).together, derived(wanted).together);
}

TEST(Setups, ADatumWithAnErrorLeavesTheRestARoute) {
    Project part = shaft();
    part.features[5].diameter = -1;
    const Derived result = derive(part, bundledKnowledge());
    EXPECT_THAT(textOf(result.findings), Not(testing::HasSubstr("no order of clampings")));
    EXPECT_EQ(ReadRoute(result.project).lastSetupOf("A").workholding, "Centres");
}

TEST(Setups, FaultsOfTheDrawingNameTheirFeature) {
    const auto reportAfter = [](const std::function<void(Project&)>& change) {
        Project part = shaft();
        change(part);
        return reportOn(part);
    };
    EXPECT_SAYS(reportAfter([](Project& part) { part.features[0].axis = Vector3{}; }),
                "Feature A: its axis has no direction.");
    EXPECT_SAYS(reportAfter([](Project& part) { part.features[0].axis.reset(); }),
                "Feature A: it has an origin, so give its axis too.");
    EXPECT_SAYS(reportAfter([](Project& part) { part.features[0].origin.reset(); }),
                "Feature A: it is turned, so give its origin");
    EXPECT_SAYS(reportAfter([](Project& part) { part.features[2].tolerances[0].to = {"X"}; }),
                "Feature B: its datum X is no feature");
    EXPECT_SAYS(reportAfter([](Project& part) { part.features[2].tolerances[0].value = 0; }),
                "Feature B: a geometric tolerance of 0 mm");
    EXPECT_SAYS(reportAfter([](Project& part) { part.features[5].quantity = 2; }),
                "Feature CL: the two ends of a part are cut in different");
    EXPECT_SAYS(reportAfter([](Project& part) { part.blank->length = 150; }),
                "The blank is 150 mm long, but the part is 200 mm long.");
    EXPECT_SAYS(reportAfter([](Project& part) { part.blank->diameter = 45; }),
                "Feature M: the blank must be thicker");
    EXPECT_SAYS(reportAfter([](Project& part) { part.blank.reset(); }), "The part has no blank");
}

class RandomDrawings : public testing::TestWithParam<Project (*)(std::uint64_t, int)> {};

TEST_P(RandomDrawings, HaveARouteThatAPlannerAccepts) {
    int tolerances = 0;
    int flawless = 0;
    constexpr int parts = 40;
    for (int seed = 1; seed <= parts; ++seed) {
        SCOPED_TRACE(seed);
        const Derived result =
            derive(GetParam()(seed, 6 + seed % 14), bundledKnowledge(), {}, {.addTools = true});
        ASSERT_FALSE(hasErrors(result.findings)) << textOf(result.findings);
        ASSERT_EQ(textOf(validate(result.project)), "");
        EXPECT_TRUE(derive(parseProject(projectText(result.project)), bundledKnowledge()).project ==
                    result.project);
        const ReadRoute route(result.project, seed);
        if (result.findings.empty()) {
            EXPECT_EQ(route.objections(), "");
            tolerances += static_cast<int>(result.notes.size());
            ++flawless;
        }
    }
    EXPECT_GT(flawless, 2 * parts / 3);
    EXPECT_GT(tolerances, 5);
}
INSTANTIATE_TEST_SUITE_P(Setups, RandomDrawings, testing::Values(randomTurnedPart, randomBlock));

TEST(Setups, TheReaderNoticesABadRoute) {
    Project part = derived(bush());
    for (rw::Setup& setup : part.setups) {
        setup.locatesOn = {"D"};
    }
    EXPECT_SAYS(ReadRoute(part).objections(), "locates on D before it is cut");
    EXPECT_SAYS(ReadRoute(part).objections(), "cuts D while locating on it");
    EXPECT_SAYS(ReadRoute(part).objections(), "not met");
}

} // namespace
} // namespace rw::test
