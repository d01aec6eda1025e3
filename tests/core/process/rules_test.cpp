#include "tests/core/process/clamping_reading.h"
#include "tests/core/process/deriving.h"

#include <algorithm>

namespace rw::test {
namespace {

TEST(Rules, AHoleNeedsItsFaceCutButNotGround) {
    Project part = partWith({plane("P", 6), hole("H", 10, 12, "P")});
    part.features[0].roughness = 0.4;
    part = derived(part);
    EXPECT_EQ(operationIn(part, "P.3").name, "Grind: P");
    EXPECT_EQ(std::ranges::count(part.precedence, Edge{"P.1", "H.1", "face-before-hole"}), 1);
    EXPECT_FALSE(ordered(part, "P.2", "H.1"));
    part.rules.on[FaceBeforeHole] = part.rules.on[RoughBeforeFinish] = false;
    EXPECT_FALSE(ordered(derived(part), "P.1", "H.1"));
}

TEST(Rules, ACutWaitsForTheSameCutOfItsDatum) {
    Project part = partWith({plane("A", 8), plane("B", 8)});
    part.features[1].datums = {"A"};
    part = derived(part);
    EXPECT_TRUE(ordered(part, "A.1", "B.1"));
    EXPECT_TRUE(ordered(part, "A.2", "B.2"));
    EXPECT_FALSE(ordered(part, "A.2", "B.1"));
}

TEST(Rules, TheWeakerRuleGivesWayAndIsReported) {
    Project part = partWith({plane("P"), hole("H", 10, 12, "P")});
    part.features[1].main = true;
    const Derived result = derive(part, bundledKnowledge());
    EXPECT_EQ(result.gaveWay, (std::vector<Edge>{{"H.1", "P.1", "main-first"}}));
    EXPECT_EQ(
        textOf(result.findings),
        "The edge H.1 → P.1 of \"Main before secondary\" gave way to \"Face before hole\", in P.1 → H.1.\n");
}

TEST(Rules, WithAllOffAHoleIsStillDrilledBeforeItIsTapped) {
    Project part = partWith({hole("T", 8), plane("P", 8)});
    part.features[0].type = FeatureType::ThreadedHole;
    part.rules.on = {};
    EXPECT_EQ(derived(part).precedence, (std::vector<Edge>{{"T.1", "T.2", ""}}));
}

TEST(Rules, ABoreIsKeptWithItsFaceAndMayStillBeGround) {
    Project part = derived(partWith({plane("P", 8), hole("H", 25, 7, "P")}));
    const std::vector<std::vector<std::string>> chains = part.alternatives.at(0).chains;
    ASSERT_GE(chains.size(), 3U);
    for (int chain = 0; chain < std::ssize(chains); ++chain) {
        part.alternatives[0].pin = chain;
        const ReadRoute route(part);
        const bool ground = operationIn(part, chains[chain].back()).stage == "superfinish";
        EXPECT_EQ(route.lastStepOf("H").machine == route.lastStepOf("P").machine, !ground) << chain;
    }
}

TEST(Rules, ADeletedEdgeStaysWaived) {
    Project part = derived(partWith({plane("P"), hole("H", 10, 12, "P")}));
    const std::vector<Edge> edges = std::exchange(part.precedence, {});
    part = derived(part);
    EXPECT_TRUE(part.precedence.empty());
    EXPECT_EQ(part.rules.waived, edges);
    part.rules.waived.clear();
    EXPECT_EQ(derived(part).precedence, edges);
}

TEST(Rules, HandMadeOperationsAreOrderedAroundStages) {
    Project part = partWith({{.id = "P"}, {.id = "H", .type = FeatureType::BlindHole, .face = "P"}});
    const std::vector<Method> bench{{.machines = {"Bench"}}};
    part.operations = {{"lap", "", "P", "finish", bench},
                       {"pierce", "", "H", "rough", bench},
                       {"file", "", "P", "rough", bench},
                       {"wash", "", "", "", bench}};
    part.stages = {{.id = "HT"}};
    EXPECT_EQ(derived(part).precedence, (std::vector<Edge>{{"HT", "lap", "rough-before-finish"},
                                                           {"pierce", "HT", "rough-before-finish"},
                                                           {"file", "pierce", "face-before-hole"}}));
}

TEST(Rules, ACloseToleranceIsGroundAfterHardening) {
    Project part = partWith({plane("P", 7)});
    part.stages = {{.id = "HARD", .kind = StageKind::Hardening}};
    part = derived(part);
    EXPECT_EQ(operationIn(part, "P.3").name, "Grind: P");
    EXPECT_TRUE(ordered(part, "P.2", "HARD"));
    EXPECT_TRUE(ordered(part, "HARD", "P.3"));
    part.features.push_back(hole("H", 8, 7));
    EXPECT_SAYS(reportOn(part), "Feature H is finished before hardening");
}

} // namespace
} // namespace rw::test
