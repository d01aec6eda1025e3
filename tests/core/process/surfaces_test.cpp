// The chain that each kind of surface gets first.

#include "core/process/feature_checks.h"
#include "core/process/feature_sizes.h"
#include "core/solve/random.h"
#include "tests/core/process/planning.h"

#include <cmath>

namespace rw::test {
namespace {

TEST(Surfaces, DiametersFollowEconomicAccuracy) {
    EXPECT_EQ(leadOf(journal(40, 12, 12.5)), "Rough turn Ø40");
    EXPECT_EQ(leadOf(journal(40, 12, 6.3)), "Rough turn Ø41.5, Semi-finish turn Ø40");
    EXPECT_EQ(leadOf(journal(40, 8, 3.2)), "Rough turn Ø41.5, Finish turn Ø40");
    EXPECT_EQ(leadOf(journal(40, 7, 1.6)), "Rough turn Ø42, Semi-finish turn Ø40.5, Finish turn Ø40");
    const std::string ground = "Rough turn Ø41.9, Semi-finish turn Ø40.4, Grind Ø40";
    EXPECT_EQ(leadOf(journal(40, 6)), ground);
    EXPECT_EQ(leadOf(journal(40, 9, 0.8), {}, "HT200"), ground);
    EXPECT_EQ(leadOf(journal(40, 9), {true, true}), ground);
    EXPECT_EQ(leadOf(journal(40, 5)),
              "Rough turn Ø42, Semi-finish turn Ø40.5, Rough grind Ø40.1, Finish grind Ø40");
    EXPECT_EQ(leadOf(journal(615, 9, 3.2)), "Rough turn Ø617.6, Finish turn Ø615");
}

TEST(Surfaces, ShortStockSparesTheGrinding) {
    Feature seat = journal(40, 6);
    seat.blankDiameter = 42;
    EXPECT_EQ(leadOf(seat), "Rough turn Ø41.4, Semi-finish turn Ø40.4, Grind Ø40");
}

TEST(Surfaces, SoftMaterialsAreNeverGround) {
    for (const char* material : {"ZCuSn10Zn2", "H62", "6061", "POM"}) {
        EXPECT_EQ(leadOf(journal(39, 6), {true, true}, material),
                  "Rough turn Ø41, Semi-finish turn Ø39.5, Fine turn Ø39");
        EXPECT_EQ(leadOf(hole("B", 35, 6), onTheAxis, material),
                  "Drill Ø30, Rough bore Ø33, Semi-finish bore Ø34.5, Fine bore Ø35");
    }
}

TEST(Surfaces, HolesAreReamedOrBored) {
    EXPECT_EQ(leadOf(hole("H", 10, 7)), "Drill Ø9.8, Ream Ø10");
    EXPECT_EQ(leadOf(hole("H", 20, 7)), "Drill Ø18, Enlarge hole Ø19.8, Ream Ø20");
    EXPECT_EQ(leadOf(hole("H", 30, 7)), "Drill Ø28, Enlarge hole Ø29.8, Ream Ø30");
    Feature cored = hole("B", 90, 6);
    cored.blankDiameter = 80;
    EXPECT_EQ(leadOf(cored, offTheAxis),
              "Rough bore Ø87.9, Semi-finish bore Ø89.4, Finish bore Ø89.9, Fine bore Ø90");
    EXPECT_EQ(planOfLast(partWith({cored}), offTheAxis).chains.size(), 1U);
    EXPECT_EQ(planOfLast(partWith({cored}), onTheAxis).chains.size(), 2U);
}

TEST(Surfaces, AReamedHoleWithAPlaceIsDrilledLate) {
    Project part = partWith({hole("H", 20, 7)});
    part.features[0].datumOrder = 1;
    const FeaturePlan plan = planOfLast(part, offTheAxis);
    EXPECT_EQ(plan.chains.at(0).actions[0]->key, lateDrilling);
    EXPECT_EQ(plan.chains.at(1).actions[0]->key, "drill");
    EXPECT_EQ(planOfLast(part).chains.at(0).actions[0]->key, "drill");
}

TEST(Surfaces, WhatLiesOffTheAxisIsMilledOrRefused) {
    const Feature face{.type = FeatureType::EndFace, .diameter = 230, .width = 25, .roughness = 3.2};
    EXPECT_EQ(leadOf(face, onTheAxis), "Rough turn, Finish turn");
    EXPECT_EQ(leadOf(face, offTheAxis), "Rough mill, Finish mill");
    EXPECT_EQ(leadOf(journal(30, 8), offTheAxis), "Rough mill Ø31.5, Finish mill Ø30");
    EXPECT_SAYS(leadOf(journal(30, 6), offTheAxis), "no chain that mills it reaches IT6");
    EXPECT_SAYS(leadOf({.type = FeatureType::Groove, .diameter = 30, .width = 3, .depth = 1}, offTheAxis),
                "it lies off the axis");
    const Feature fillet{.type = FeatureType::Radius, .diameter = 30, .cornerRadius = 2};
    EXPECT_EQ(leadOf(fillet), "Turn radius R2");
    EXPECT_EQ(leadOf(fillet, offTheAxis), "Mill radius R2");
}

TEST(Surfaces, AFineSlotIsGroundAndAFinePocketRefused) {
    Feature recess{.type = FeatureType::Slot, .length = 60, .width = 12, .depth = 5, .roughness = 0.4};
    EXPECT_EQ(leadOf(recess), "Rough mill, Finish mill, Grind");
    recess.type = FeatureType::Pocket;
    EXPECT_SAYS(leadOf(recess), "no grinding wheel can enter it");
}

TEST(Surfaces, ACentreHoleIsLappedAfterEachHeatTreatment) {
    Project part = partWith({{.id = "C", .type = FeatureType::CentreHole, .diameter = 3.15}});
    EXPECT_EQ(sizeOrUsual(part.features[0], &Feature::depth), 5.9);
    part.stages = {{.id = "N", .onBlank = true}, {.id = "L", .after = Cut::Superfinish}};
    EXPECT_EQ(leadOf(part), "Drill centre hole Ø3.15");
    part.stages = {{.id = "H", .kind = StageKind::Hardening}, {.id = "Q"}};
    const FeaturePlan plan = planOfLast(part);
    EXPECT_EQ(textOf(plan.findings), "");
    EXPECT_EQ(plan.chains.at(0).steps.back().key, "centre drill, semi-finish lap, lap #3");
    EXPECT_EQ(machinesOf(lastStepOf(part)), "CNCLathe, Lathe, CylGrinder");
}

TEST(Surfaces, Tapers) {
    Feature taper{.type = FeatureType::Taper, .diameter = 30, .length = 50, .grade = 8, .endDiameter = 40};
    EXPECT_EQ(leadOf(taper), "Rough turn Ø31.5–Ø41.5, Finish turn Ø30–Ø40");
    taper.internal = true;
    std::swap(taper.diameter, taper.endDiameter);
    EXPECT_EQ(leadOf(taper), "Drill Ø25, Rough bore Ø38.5–Ø28.5, Finish bore Ø40–Ø30");
}

TEST(Surfaces, AnExternalThreadTurnsItsDiameterUnlessThatIsAFeature) {
    Project part =
        partWith({journal(20, 11),
                  {.id = "T", .type = FeatureType::ExternalThread, .length = 25, .thread = "M20x1.5-6g"}});
    EXPECT_EQ(leadOf(part), "Rough turn Ø21.5, Finish turn Ø20, Turn thread M20x1.5-6g");
    part.features[1].face = "D";
    EXPECT_EQ(leadOf(part), "Turn thread M20x1.5-6g");
    const Cutting cnc = optionOn(lastStepOf(part), "CNCLathe").cutting;
    EXPECT_EQ(passesOf(cnc), 6);
    EXPECT_FALSE(cnc.reversesOut);
    EXPECT_TRUE(optionOn(lastStepOf(part), "Lathe").cutting.reversesOut);
}

TEST(Surfaces, TeethAreHobbedShapedOrGround) {
    Project part = partWith({{.id = "Z",
                              .type = FeatureType::GearTeeth,
                              .diameter = 126,
                              .length = 20,
                              .grade = 8,
                              .module = 3}});
    EXPECT_EQ(leadOf(part), "Hob m3 z40");
    part.stages = {{.id = "H", .kind = StageKind::Hardening}};
    EXPECT_EQ(leadOf(part), "Hob m3 z40, Grind teeth m3 z40");
    part.stages.clear();
    part.features[0].internal = true;
    EXPECT_EQ(leadOf(part), "Shape teeth m3 z44");
    part.features[0].module = 7;
    EXPECT_SAYS(leadOf(part), "no shaper cutter of module 7");
    part.features[0].grade = 2;
    EXPECT_SAYS(leadOf(part), "reaches gear grade 2");
}

TEST(Surfaces, OnlyAThroughKeywayIsBroached) {
    Project part = partWith({hole("B", 30),
                             {.id = "K",
                              .type = FeatureType::InternalKeyway,
                              .length = 30,
                              .width = 8,
                              .depth = 3.3,
                              .face = "B"}});
    part.machines.push_back({.id = "Broacher", .processes = {"broaching"}});
    part.tools.push_back({.id = "B8", .type = "keyway broach", .diameter = 8});
    EXPECT_EQ(planOfLast(part).chains.size(), 2U);
    part.features[1].length = 20;
    EXPECT_EQ(planOfLast(part).chains.size(), 1U);
    EXPECT_EQ(machinesOf(lastStepOf(part)), "Slotter");
}

TEST(Surfaces, ACountersinkNeedsItsAngle) {
    Project part =
        partWith({hole("H", 6), {.id = "C", .type = FeatureType::Countersink, .diameter = 12, .face = "H"}});
    EXPECT_EQ(leadOf(part), "Countersink hole Ø12×90°");
    EXPECT_NEAR(lastStepOf(part).options.at(0).cutting.length, 3, 1e-9);
    part.features[1].angle = 120;
    EXPECT_SAYS(leadOf(part), "with an angle of 120°");
}

TEST(Surfaces, AnySizesGiveSoundTimesOrAMessage) {
    constexpr std::array members{&Feature::diameter,
                                 &Feature::length,
                                 &Feature::width,
                                 &Feature::depth,
                                 &Feature::blankDiameter,
                                 &Feature::counterboreDiameter,
                                 &Feature::counterboreDepth,
                                 &Feature::pitch,
                                 &Feature::cornerRadius,
                                 &Feature::endDiameter,
                                 &Feature::angle,
                                 &Feature::radius,
                                 &Feature::module,
                                 &Feature::teeth,
                                 &Feature::area};
    Project part = partWith({hole("B", 20), {}});
    part.stages = {{.id = "H"}};
    int planned = 0;
    for (std::uint64_t seed = 1; seed <= 4000; ++seed) {
        Random random(seed);
        Feature& feature =
            part.features[1] = {.id = "F", .type = static_cast<FeatureType>(seed % featureTypeKeys.size())};
        for (const SizeMember member : members) {
            if (random.chance(useOf(feature.type, member) == SizeUse::Required ? 0.98 : 0.5)) {
                feature.*member = random.pick(
                    std::array{0.01, 0.5, 2.0, 2.0, 3.0, 4.0, 8.0, 12.0, 20.0, 20.0, 45.0, 90.0, 300.0});
            }
        }
        feature.grade = random.between(5, 13);
        feature.internal = random.chance(0.3);
        feature.face = random.chance(0.3) ? "B" : "";
        part.stages[0].kind = random.chance(0.3) ? StageKind::Hardening : StageKind::HeatTreatment;
        if (hasErrors(checkFeatures(DrawnPart(part), handMadeFeatures(part)))) {
            continue;
        }
        const FeaturePlan plan = planOfLast(part, random.pick(std::array{Siting(), onTheAxis, offTheAxis}));
        EXPECT_EQ(plan.chains.empty(), hasErrors(plan.findings)) << seed;
        for (const PlannedChain& chain : plan.chains) {
            ++planned;
            for (const PlannedStep& step : chain.steps) {
                EXPECT_GT(step.leaves.value_or(1), 0) << seed;
                for (const TimedOption& option : step.options) {
                    const double seconds = secondsOf(option.cutting);
                    ASSERT_TRUE(std::isfinite(seconds) && seconds > 0) << seed << ' ' << step.name.text();
                }
            }
        }
    }
    EXPECT_GT(planned, 800);
}

} // namespace
} // namespace rw::test
