#include "tests/core/process/deriving.h"

#include <algorithm>

namespace rw::test {
namespace {

using Names = std::vector<std::string>;

Names namesOf(const Project& part) {
    Names names;
    std::ranges::transform(part.operations, std::back_inserter(names), &Operation::name);
    return names;
}

TEST(Chains, TheBundledTablesAreSound) {
    const Project part;
    const ProcessTables tables(part, bundledKnowledge());
    EXPECT_EQ(textOf(tables.faults()), "");
    EXPECT_EQ(tables.materials(), (Names{"steel", "cast iron", "aluminium", "stainless steel", "alloy steel",
                                         "bronze", "brass", "plastics"}));
}

TEST(Chains, ALooseHoleIsOnlyDrilled) {
    const Project part = derived(partWith({hole("H", 12)}));
    EXPECT_EQ(namesOf(part), Names{"Drill Ø12: H"});
    EXPECT_EQ(machinesOf(part.operations[0]), (Names{"VMC", "HMC", "Drill"}));
}

TEST(Chains, SeveralBecomeAnAlternative) {
    const Project part = derived(partWith({hole("H", 16, 8)}));
    EXPECT_EQ(namesOf(part), (Names{"Drill Ø15.75: H", "Ream Ø16: H", "Drill Ø12: H", "Rough bore Ø14.5: H",
                                    "Finish bore Ø16: H"}));
    EXPECT_EQ(part.alternatives.at(0).chains, (std::vector<Names>{{"H.1", "H.2"}, {"H.3", "H.4", "H.5"}}));
}

TEST(Chains, OnlyTheLastCutNeedsAnAccurateMachine) {
    Project part = derived(partWith({plane("P", 7)}));
    EXPECT_EQ(machinesOf(operationIn(part, "P.1")), (Names{"VMC", "HMC", "Mill"}));
    EXPECT_EQ(machinesOf(operationIn(part, "P.2")), (Names{"VMC", "HMC"}));
}

TEST(Chains, AThreadGetsItsTapDrill) {
    Project part = partWith({hole("T", 16)});
    part.features[0].type = FeatureType::ThreadedHole;
    EXPECT_EQ(namesOf(derived(part)), (Names{"Drill Ø14: T", "Tap M16: T"}));
    part.features[0].pitch = 1.5;
    EXPECT_EQ(namesOf(derived(part)), (Names{"Drill Ø14.5: T", "Tap M16×1.5: T"}));
    part.features[0].pitch = 1;
    EXPECT_SAYS(reportOn(part), "no tap of 16 mm with a pitch of 1 mm");
}

TEST(Chains, WhatIsMissingIsNamed) {
    Project part = partWith({hole("H", 12, 7)});
    std::erase_if(part.tools, [](const Tool& tool) { return tool.id == "Ream12"; });
    EXPECT_SAYS(reportOn(part), "Feature H cannot be made: no reamer of 12 mm");
    part.features = {hole("H", 6)};
    part.features[0].depth = 200;
    EXPECT_SAYS(reportOn(part), "no drill of 6 mm that reaches 200 mm deep");
    part.features = {plane("P", 3)};
    EXPECT_SAYS(reportOn(part), "reaches IT3");
    part.features = {plane("P")};
    part.features[0].length = 2000;
    EXPECT_SAYS(reportOn(part), "no machine for milling that takes a part of 2000 mm");
    part.material = "titanium";
    EXPECT_SAYS(reportOn(part), "no cutting data for the material titanium");
}

TEST(Chains, AnImpossibleSizeNamesItsFeature) {
    for (const double diameter : {0.0, -5.0, 1e11}) {
        EXPECT_SAYS(reportOn(partWith({hole("H7", diameter)})), "Feature H7: a diameter of");
    }
    Project part = partWith({hole("H", 10), plane("P")});
    part.features[0].type = FeatureType::CounterboredHole;
    EXPECT_SAYS(reportOn(part), "Feature H: its counterbore diameter is missing.");
    part.features[0].counterboreDiameter = 8;
    part.features[0].counterboreDepth = 3;
    EXPECT_SAYS(reportOn(part), "Feature H: the counterbore must be wider than the hole.");
    EXPECT_EQ(namesOf(derive(part, bundledKnowledge()).project), Names{"Rough mill: P"});
}

TEST(Chains, ACircularDatumNamesItsFeatures) {
    Project part = partWith({plane("A"), plane("B")});
    part.features[0].datums = {"B"};
    part.features[1].datums = {"A"};
    EXPECT_TRUE(hasErrors(derive(part, bundledKnowledge()).findings));
    EXPECT_SAYS(reportOn(part), "its datums are circular: ");
    EXPECT_SAYS(reportOn(part), "A → B");
    part.features[1].datums = {"B"};
    EXPECT_SAYS(reportOn(part), "Feature B: its datums are circular: B → B.");
}

TEST(Chains, ASenselessChainIsPassedOver) {
    Project part = partWith({plane("P")});
    part.knowledge.chains = {
        {"plane", {"tap"}}, {"plane", {"finish mill", "rough mill"}}, {"plane", {"finish mill"}}};
    EXPECT_EQ(namesOf(derived(part)), Names{"Finish mill: P"});
    EXPECT_SAYS(reportOn(part), "Chain 2 is not used. Rough mill cannot follow Finish mill.");
}

TEST(Chains, AGradeIsKnownByItsFamily) {
    const std::vector<std::pair<const char*, std::vector<const char*>>> families{
        {"steel", {"Steel", "45", "45钢", "20", "Q235A", "C45", "1018", "ZG310-570", "Cast steel", "钢"}},
        {"alloy steel",
         {"40Cr", "42CrMo", "42CrMo4", "20CrMnTi", "38CrMoAl", "65Mn", "GCr15", "4140", "合金钢"}},
        {"cast iron", {"HT200", "QT500-7", "Grey iron HT200"}},
        {"stainless steel", {"304", "316L", "2Cr13", "1Cr18Ni9Ti"}},
        {"aluminium", {"6061", "7075-T6", "2A12", "ZL104", "Aluminum"}},
        {"bronze", {"ZCuSn10Zn2", "Tin bronze ZCuSn10Zn2", "ZCuAl10Fe3", "CuSn8", "QSn6.5-0.1", "青铜"}},
        {"brass", {"H62", "HPb59-1", "CuZn39Pb3", "黄铜"}},
        {"plastics", {"POM", "PA66", "PTFE", "Nylon 1010", "尼龙", "Plastic"}},
        {"Inconel 718", {"Inconel 718"}}};
    Project part;
    for (const auto& [family, grades] : families) {
        for (const char* grade : grades) {
            part.material = grade;
            EXPECT_EQ(ProcessTables(part, bundledKnowledge()).material(), family) << grade;
        }
    }
    part.material = "40Cr";
    part.knowledge.cuttingData = {{.material = "steel"}};
    EXPECT_EQ(ProcessTables(part, bundledKnowledge()).material(), "steel");
    part.knowledge.cuttingData.push_back({.material = "40Cr"});
    EXPECT_EQ(ProcessTables(part, bundledKnowledge()).material(), "40Cr");
}

} // namespace
} // namespace rw::test
