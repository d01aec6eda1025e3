#include "core/model/resources.h"
#include "tests/core/process/planning.h"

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
    part.knowledge.figures = {{"lead_in", 0}, {"overrun", 0}, {"drill_point", 0}};
    Project one = derived(part);
    EXPECT_EQ(operationIn(one, "H.1").methods[0].seconds, 11.3);
    const Cutting cut = optionsOf(one, bundledKnowledge(), one.operations[0]).at(0).cutting;
    EXPECT_EQ(workingsOf(cut)[1].text(), "t = L / (f·n) = 30 / (0.15 × 1061) = 0.1885 min");

    part.features[0].quantity = 4;
    findById(part.machines, "Drill")->maxRpm = 500;
    const std::vector<Method> methods = derived(part).operations[0].methods;
    EXPECT_EQ(cuttingSeconds(methods.at(0), "VMC", "D15"), 45.2);
    EXPECT_EQ(cuttingSeconds(methods.at(1), "Drill", "D15"), 96);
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
    // 30 deep, with a point of 4.5 and 2 at each end.
    EXPECT_EQ(derived(part).operations[0].methods[0].seconds, 14.5);
}

TEST(CuttingTimes, ThreadsKeywaysAndTeeth) {
    Cutting cut{.diameter = 40,
                .length = 50,
                .width = 12,
                .stock = 4,
                .speed = speedFor(100, 40),
                .feed = 0.5,
                .depthOfCut = 2};
    const auto minutes = [&](Formula formula) {
        cut.formula = formula;
        return secondsOf(cut) / 60;
    };
    EXPECT_NEAR(minutes(Formula::Threading), 2, 1e-9);
    cut.reversesOut = true;
    EXPECT_NEAR(minutes(Formula::Threading), 4, 1e-9);
    cut.speed = 5;
    EXPECT_NEAR(minutes(Formula::Slotting), 0.96, 1e-9);
    EXPECT_EQ(spindleRpm(cut), 50);
    EXPECT_NEAR(minutes(Formula::GearShaping), 10.053, 1e-3);
    EXPECT_NEAR(minutes(Formula::Broaching), 0.01, 1e-9);

    // The hob of Ø100 leads in by 31.6, at 95.5 r/min.
    const Project gear =
        partWith({{.id = "Z", .type = FeatureType::GearTeeth, .width = 40, .module = 5, .teeth = 121}});
    EXPECT_NEAR(secondsOf(lastStepOf(gear).options.at(0).cutting) / 60, 47.9, 0.05);
}

TEST(CuttingTimes, AGearedMachineTakesTheNextLowerSpeed) {
    Project part = partWith({hole("H", 10)});
    const auto onTheDrill = [&] { return optionOn(lastStepOf(part), "Drill").cutting; };
    EXPECT_EQ(spindleRpm(onTheDrill()), 630);
    EXPECT_EQ(workingsOf(onTheDrill()).at(1).text(),
              "n = 630 r/min, the next lower of the machine's speeds, so vc = 19.8 m/min");
    EXPECT_EQ(workingsOf(onTheDrill()).at(2).text(), "L = 30 + lead-in 5 + overrun 2 = 37 mm");
    findById(part.tools, "Drill10")->spindleRpm = 800;
    EXPECT_EQ(spindleRpm(onTheDrill()), 800);
    findById(part.machines, "Drill")->speeds = {1400, 1000};
    EXPECT_SAYS(workingsOf(onTheDrill()).at(1).text(), "n = 1000 r/min, the lowest");
}

TEST(CuttingTimes, HandlingDependsOnTheControlAndNotOnTheTool) {
    Project part = partWith({plane("P")});
    part.features[0].depth = 8;
    part.features[0].width = 70;
    part.features[0].quantity = 2;
    const PlannedStep rough = lastStepOf(part);
    for (const TimedOption& option : rough.options) {
        // The larger mill takes three layers in one strip.
        EXPECT_EQ(option.auxiliarySeconds, option.machine == "Mill" ? 12 + 6 * 8 : 4 + 6 * 2);
        EXPECT_EQ(option.preparationSeconds, option.machine == "Mill" ? 45 : 90);
    }
    const Cutting& small = rough.options.back().cutting;
    EXPECT_EQ(passesOf(small), 6);
    EXPECT_NEAR(depthOfPass(small), 8.0 / 3, 1e-9);
    EXPECT_NEAR(feedPerRevolution(small), 0.9, 1e-9);

    const TimedOption ground = lastStepOf(partWith({journal(40, 6)})).options.at(0);
    EXPECT_EQ(workingsOf(ground.handling).at(0).text(),
              "Auxiliary time (by hand) = beginning 12 + passes 1 × 8 + gauging 18 = 38 s");
}

} // namespace
} // namespace rw::test
