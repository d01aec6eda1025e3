#include "tests/core/process/planning.h"

namespace rw::test {
namespace {

TEST(PartSizes, ComeFromTheBlank) {
    Project part;
    part.blank = {.diameter = 50, .length = 182};
    PartSize size = sizeOf(part, "steel");
    EXPECT_EQ(size.sides, (Vector3{182, 50, 50}));
    EXPECT_NEAR(size.sectionArea, 19.63, 0.01);
    EXPECT_NEAR(size.weight, 2.805, 0.001);

    part.blank = {.kind = BlankKind::Tube, .diameter = 100, .length = 20, .bore = 80};
    size = sizeOf(part, "aluminium");
    EXPECT_EQ(std::pair(size.swingDiameter, size.length), std::pair(100.0, 20.0));
    EXPECT_NEAR(size.weight, 0.1527, 0.0001);

    part.blank = {.kind = BlankKind::Plate, .length = 300, .width = 400, .height = 20};
    size = sizeOf(part, "cast iron");
    EXPECT_EQ(std::pair(size.swingDiameter, size.length), std::pair(500.0, 20.0));
    EXPECT_NEAR(size.weight, 17.28, 1e-9);
    part.blank->weight = 9;
    EXPECT_EQ(sizeOf(part, "cast iron").weight, 9);
}

TEST(PartSizes, OrElseFromTheFeatures) {
    Project part = partWith({journal(30, 9), journal(35, 9)});
    EXPECT_EQ(sizeOf(part, "steel").sides, (Vector3{40, 35, 35}));
    part.features[0].origin = {0, 0, 0};
    part.features[0].axis = {-1, 0, 0};
    part.features[1].origin = {80, 0, 0};
    part.features[1].axis = {1, 0, 0};
    EXPECT_EQ(sizeOf(part, "steel").length, 80);
    EXPECT_EQ(sizeOf(part, "steel").swingDiameter, 35);
}

TEST(MachineChoice, AnUnstatedControlIsGuessed) {
    EXPECT_TRUE(isCnc({.name = "CNC lathe"}));
    EXPECT_TRUE(isCnc({.name = "立式加工中心"}));
    EXPECT_TRUE(isCnc({.name = "Haas", .toolChange = {.seconds = 15}}));
    EXPECT_FALSE(isCnc({.name = "Centre lathe", .toolChange = {.seconds = 20}}));
    EXPECT_FALSE(isCnc({.name = "Bench"}));
    EXPECT_FALSE(isCnc({.name = "CNC lathe", .control = Control::Manual}));
}

TEST(MachineChoice, SwingAndTravelAdmitThePart) {
    Project part = partWith({journal(615, 11)});
    EXPECT_EQ(machinesOf(lastStepOf(part)), "VertLathe");
    part.blank = {.diameter = 1300, .length = 50};
    EXPECT_SAYS(leadOf(part), "no machine for turning that swings a part of Ø1300");
    part.features = {journal(40, 11)};
    part.blank = {.diameter = 45, .length = 900};
    EXPECT_EQ(machinesOf(lastStepOf(part)), "Lathe");
    part.features = {plane("P")};
    part.blank = {.kind = BlankKind::Plate, .length = 580, .width = 550, .height = 20};
    EXPECT_EQ(machinesOf(lastStepOf(part)), "HMC");
}

TEST(MachineChoice, ALatheWorksOffTheAxisOnlyWithDrivenTools) {
    Project part = partWith({hole("H", 8)});
    EXPECT_EQ(machinesOf(lastStepOf(part, onTheAxis)), "VMC, HMC, Drill, CNCLathe, Lathe");
    EXPECT_EQ(machinesOf(lastStepOf(part, offTheAxis)), "VMC, HMC, Drill");
    findById(part.machines, "CNCLathe")->drivenTools = true;
    EXPECT_EQ(machinesOf(lastStepOf(part, offTheAxis)), "VMC, HMC, Drill, CNCLathe");
    part.features = {plane("P")};
    EXPECT_EQ(machinesOf(lastStepOf(part, offTheAxis)), "VMC, HMC, Mill, CNCLathe");
    part.features = {hole("B", 40)};
    EXPECT_EQ(machinesOf(lastStepOf(part, offTheAxis)), "VMC, HMC");
}

TEST(MachineChoice, ADrillPressTakesNoHugeDrill) {
    Project part = partWith({hole("H", 48)});
    part.tools.push_back({.id = "D48", .type = "drill", .diameter = 48});
    EXPECT_EQ(machinesOf(lastStepOf(part, offTheAxis)), "VMC, HMC");
    part.knowledge.figures = {{"drill_press_diameter", 50}};
    EXPECT_EQ(machinesOf(lastStepOf(part, offTheAxis)), "VMC, HMC, Drill");
}

TEST(MachineChoice, TheTightestToleranceDecidesTheLastCut) {
    Project part = partWith({plane("P", 9)});
    part.features[0].tolerances = {{ToleranceKind::Position, 0.1}, {ToleranceKind::Parallelism, 0.015}};
    const PlannedChain chain = planOfLast(part).chains.at(0);
    EXPECT_EQ(machinesOf(chain.steps.at(0)), "VMC, HMC, Mill");
    EXPECT_EQ(machinesOf(chain.steps.at(1)), "HMC");
    part.features[0].tolerances[1].value = 0.005;
    EXPECT_EQ(leadOf(part), "Rough mill, Finish mill, Grind");
    part.features[0].tolerances[1].value = 0.001;
    EXPECT_SAYS(leadOf(part), "no machine for milling that holds a geometric tolerance of 0.001 mm");
}

TEST(MachineChoice, AProfileNeedsCnc) {
    Project part = partWith({{.id = "F", .type = FeatureType::Profile, .area = 4000}});
    EXPECT_EQ(machinesOf(lastStepOf(part)), "VMC, HMC");
    std::erase_if(part.machines, [](const Machine& machine) { return machine.id.ends_with("MC"); });
    EXPECT_SAYS(leadOf(part), "no CNC machine for milling with 3 axes or more");
}

} // namespace
} // namespace rw::test
