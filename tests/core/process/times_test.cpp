#include "core/model/resources.h"
#include "tests/core/process/deriving.h"

#include <numbers>

namespace rw::test {
namespace {

double speedFor(double rpm, double diameter) {
    return std::numbers::pi * diameter * rpm / 1000;
}

TEST(PublishedTimes, Turning) {
    const Cutting cut{.formula = Formula::Turning,
                      .diameter = 50,
                      .endDiameter = 46,
                      .length = 100,
                      .speed = speedFor(1000, 50),
                      .feed = 0.2,
                      .depthOfCut = 2};
    EXPECT_NEAR(secondsOf(cut), 30, 1e-9);
    Cutting deeper = cut;
    deeper.endDiameter = 41;
    EXPECT_NEAR(secondsOf(deeper), 90, 1e-9);
}

TEST(PublishedTimes, FaceMilling) {
    const Cutting cut{.formula = Formula::FaceMilling,
                      .diameter = 125,
                      .length = 375,
                      .width = 100,
                      .speed = speedFor(500, 125),
                      .feed = 0.1,
                      .teeth = 10};
    EXPECT_EQ(workingsOf(cut)[1].text(), "vf = fz·z·n = 0.1 × 10 × 500 = 500 mm/min");
    EXPECT_NEAR(secondsOf(cut), 60, 1e-9);
}

TEST(PublishedTimes, DrillingFromAFeature) {
    Project part = partWith({hole("H", 15)});
    part.tools.push_back({.id = "D15", .type = "drill", .diameter = 15});
    part.knowledge.cuttingData = {{.material = "steel", .process = "drilling", .speed = 50, .feed = 0.15}};
    Project one = derived(part);
    EXPECT_EQ(operationIn(one, "H.1").methods[0].seconds, 11.3);
    const Cutting cut = optionsOf(one, bundledKnowledge(), one.operations[0]).at(0).cutting;
    EXPECT_EQ(workingsOf(cut)[1].text(), "t = L / (f·n) = 30 / (0.15 × 1061) = 0.1885 min");

    part.features[0].quantity = 4;
    findById(part.machines, "Drill")->maxRpm = 500;
    const Method method = derived(part).operations[0].methods[0];
    EXPECT_EQ(cuttingSeconds(method, "VMC", "D15"), 45.2);
    EXPECT_EQ(cuttingSeconds(method, "Drill", "D15"), 96);
}

TEST(CuttingTimes, TheOtherFormulas) {
    Cutting cut{.diameter = 40,
                .endDiameter = 10,
                .length = 60,
                .width = 5,
                .stock = 0.9,
                .speed = speedFor(100, 40),
                .feed = 0.5,
                .depthOfCut = 0.3,
                .teeth = 2};
    const auto minutes = [&](Formula formula) {
        cut.formula = formula;
        return secondsOf(cut) / 60;
    };
    EXPECT_NEAR(minutes(Formula::Facing), 0.9, 1e-9);
    EXPECT_NEAR(minutes(Formula::Tapping), 2.4, 1e-9);
    EXPECT_NEAR(minutes(Formula::EndMilling), 1.8, 1e-9);
    EXPECT_NEAR(minutes(Formula::Grooving), 17 * 1.2, 1e-9);
    EXPECT_NEAR(minutes(Formula::TraverseGrinding), 4.68, 1e-9);
    cut.speed = 10;
    EXPECT_NEAR(minutes(Formula::SurfaceGrinding), 0.234, 1e-9);
}

TEST(CuttingTimes, AToolsOwnFiguresGoBeforeTheTable) {
    Project part = partWith({hole("H", 15)});
    part.tools.push_back(
        {.id = "D15", .type = "Twist Drill", .diameter = 15, .cuttingSpeed = 50, .feedPerTooth = 0.075});
    EXPECT_EQ(derived(part).operations[0].methods[0].seconds, 11.3);
}

} // namespace
} // namespace rw::test
