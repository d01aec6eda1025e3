#include "core/io/files/project_file.h"
#include "core/model/id_index.h"
#include "core/process/drawing/turned/section_layout.h"
#include "core/process/feature_checks.h"
#include "core/solve/random.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

namespace rw::test {
namespace {

TurnedSection plainSection(double diameter, std::optional<double> length, const std::string& fit = {}) {
    return {.diameter = diameter, .limits = {fit}, .length = length};
}

TurnedSection grooveSection(double diameter, double width) {
    return {.kind = SectionKind::Groove, .diameter = diameter, .length = width};
}

Project projectOfSections(const TurnedPart& part) {
    Project project;
    applyTurnedPart(project, part);
    return project;
}

const Feature& featureNamed(const Project& project, const std::string& id) {
    return project.features.at(IdIndex(project.features)[id]);
}

Project publishedTurnedPart(const std::string& name) {
    return loadProject(sourcePath(("tests/data/parts/" + name + ".rwp").c_str()));
}

std::string sectionFaultOf(const TurnedPart& part) {
    const std::optional<SectionFault> fault = faultOfSections(part);
    return fault ? std::to_string(fault->section + 1) + ": " + fault->cause.text() : "";
}

TurnedSection randomSection(Random& random, double diameter, bool inBore) {
    TurnedSection section = plainSection(diameter, 20 + random.below(40));
    section.kind = random.chance(0.5) ? SectionKind::Diameter : static_cast<SectionKind>(random.below(7));
    section.roughness = random.chance(0.5) ? std::optional(1.6) : std::nullopt;
    section.chamfers = {static_cast<double>(random.below(2)), static_cast<double>(random.below(3))};
    if (section.kind == SectionKind::Diameter) {
        section.limits.fit = random.chance(0.5) ? "" : inBore ? "H7" : "k6";
        section.keyway =
            random.chance(0.2) ? std::optional(SectionKeyway{5, inBore ? 0.0 : 14, 3}) : std::nullopt;
        section.shoulderRoughness = random.chance(0.1) ? std::optional(3.2) : std::nullopt;
    } else if (section.kind == SectionKind::Taper) {
        section.rightDiameter = diameter + (random.chance(0.5) ? 2 : -2);
    } else if (section.kind == SectionKind::Thread) {
        section.pitch = 1.5;
    } else if (section.kind == SectionKind::Groove) {
        section = grooveSection(inBore ? 36 : 38, 2.5);
    } else if (hasTeeth(section)) {
        section.module = 1;
    }
    return section;
}

TurnedPart randomTurnedPart(Random& random) {
    for (;;) {
        TurnedPart part;
        for (int count = 1 + random.below(7); count > 0; --count) {
            part.outside.push_back(randomSection(random, 45 + 5 * random.below(4), false));
        }
        for (int count = random.below(4); count > 0; --count) {
            part.bore.push_back(randomSection(random, 15 + 5 * random.below(3), true));
        }
        if (!part.bore.empty() && random.chance(0.6)) {
            part.bore[random.below(static_cast<int>(part.bore.size()))].length.reset();
        }
        part.ends[0].centred = part.ends[1].centred = random.chance(0.5);
        if (!faultOfSections(part)) {
            return part;
        }
    }
}

/// Without what only tells them apart, and in an order of their own.
std::vector<std::string> shapesOf(const Project& project) {
    std::vector<std::string> shapes;
    for (Feature feature : project.features) {
        feature.id = feature.face = "";
        shapes.push_back(projectText({.features = {feature}}));
    }
    std::ranges::sort(shapes);
    return shapes;
}

TEST(TurnedParts, AShaftIsTurnedFromBothEndsTowardItsLargestDiameter) {
    TurnedPart shaft{
        {plainSection(30, 40, "h8"), plainSection(35, 12), plainSection(40, 60, "k6"), plainSection(35, 25)}};
    shaft.outside[0].chamfers = {1.5, 1.5};
    shaft.outside[1].shoulderRoughness = 6.3;
    shaft.outside[2].keyway = {12, 45, 5, "N9"};
    shaft.ends[0].centred = shaft.ends[1].centred = true;
    const Vector3 left{-1, 0, 0};
    const Vector3 right{1, 0, 0};
    const auto at = [](double x, double z = 0) { return Vector3{x, 0, z}; };
    using enum FeatureType;
    const std::vector<Feature> expected{
        {.id = "E1", .type = EndFace, .diameter = 30, .origin = at(0), .axis = left},
        {.id = "C1", .type = CentreHole, .diameter = 3.15, .face = "E1", .origin = at(0), .axis = left},
        {.id = "E2", .type = EndFace, .diameter = 35, .origin = at(137), .axis = right},
        {.id = "C2", .type = CentreHole, .diameter = 3.15, .face = "E2", .origin = at(137), .axis = right},
        {.id = "D1",
         .type = OuterDiameter,
         .diameter = 30,
         .length = 40,
         .origin = at(0),
         .axis = left,
         .fit = "h8"},
        {.id = "D2", .type = OuterDiameter, .diameter = 35, .length = 12, .origin = at(40), .axis = left},
        {.id = "D3",
         .type = OuterDiameter,
         .diameter = 40,
         .length = 60,
         .origin = at(112),
         .axis = right,
         .fit = "k6"},
        {.id = "D4", .type = OuterDiameter, .diameter = 35, .length = 25, .origin = at(137), .axis = right},
        {.id = "CH1",
         .type = Chamfer,
         .diameter = 30,
         .width = 1.5,
         .face = "D1",
         .origin = at(0),
         .axis = left},
        {.id = "S1",
         .type = EndFace,
         .diameter = 40,
         .width = 2.5,
         .roughness = 6.3,
         .origin = at(52),
         .axis = left},
        {.id = "K1",
         .type = Keyway,
         .length = 45,
         .width = 12,
         .depth = 5,
         .roughness = 3.2,
         .face = "D3",
         .origin = at(82, 20),
         .axis = Vector3{0, 0, 1},
         .fit = "N9"}};
    EXPECT_EQ(projectText(projectOfSections(shaft)), projectText({.features = expected}));
    EXPECT_EQ(barFor(shaft, 6), (Blank{.diameter = 45, .length = 143}));
}

TEST(TurnedParts, AGrooveIsCutIntoOneSurface) {
    const Project bush =
        projectOfSections({{plainSection(39, 34)},
                           {plainSection(35, 5, "F6"), grooveSection(36, 24), plainSection(35, {}, "F6")}});
    ASSERT_EQ(bush.features.size(), 5U);
    EXPECT_EQ(featureNamed(bush, "B1").type, FeatureType::ThroughHole);
    EXPECT_EQ(featureNamed(bush, "B1").depth, 34);
    EXPECT_EQ(featureNamed(bush, "G1"), (Feature{.id = "G1",
                                                 .type = FeatureType::InternalGroove,
                                                 .diameter = 35,
                                                 .width = 24,
                                                 .depth = 0.5,
                                                 .face = "B1",
                                                 .origin = Vector3{29, 0, 0},
                                                 .axis = Vector3{1, 0, 0}}));

    const Project stud =
        projectOfSections({{plainSection(20, 18), grooveSection(17, 3), plainSection(30, 10)}});
    EXPECT_EQ(featureNamed(stud, "D1").length, 21);
    EXPECT_EQ(featureNamed(stud, "G1").depth, 1.5);
    EXPECT_EQ(featureNamed(stud, "G1").face, "D1");
}

TEST(TurnedParts, AThreadLiesOnItsDiameterAndStopsAtItsRelief) {
    TurnedSection thread = plainSection(20, 18, "6g");
    thread.kind = SectionKind::Thread;
    Project stud = projectOfSections({{thread, grooveSection(16, 3), plainSection(30, 10)}});
    EXPECT_EQ(featureNamed(stud, "D1").length, 21);
    EXPECT_EQ(featureNamed(stud, "T1"), (Feature{.id = "T1",
                                                 .type = FeatureType::ExternalThread,
                                                 .diameter = 20,
                                                 .length = 18,
                                                 .face = "D1",
                                                 .origin = Vector3{0, 0, 0},
                                                 .axis = Vector3{-1, 0, 0},
                                                 .fit = "6g"}));

    std::erase_if(stud.features, [](const Feature& feature) { return feature.id == "D1"; });
    const Project bare = stud;
    applyTurnedPart(stud, turnedPartOf(stud));
    EXPECT_EQ(projectText(stud), projectText(bare));
}

TEST(TurnedParts, BoresAreEnteredFromTheirOpenEnds) {
    TurnedPart part{{plainSection(60, 100)},
                    {plainSection(30, 10), plainSection(20, 25), {SectionKind::Uncut}, plainSection(12, 15)}};
    part.ends[0].centred = true;
    const Project project = projectOfSections(part);
    EXPECT_EQ(project.features.size(), 6U);
    EXPECT_EQ(featureNamed(project, "B2"), (Feature{.id = "B2",
                                                    .type = FeatureType::BlindHole,
                                                    .diameter = 20,
                                                    .depth = 25,
                                                    .face = "B1",
                                                    .origin = Vector3{10, 0, 0},
                                                    .axis = Vector3{-1, 0, 0}}));
    EXPECT_EQ(featureNamed(project, "B3").origin, (Vector3{100, 0, 0}));
    EXPECT_EQ(featureNamed(project, "B3").face, "E2");
}

TEST(TurnedParts, ACentreHoleSuitsTheShaftAndFitsItsEnd) {
    EXPECT_EQ(centrePilotFor(20, 20), 2);
    EXPECT_EQ(centrePilotFor(30, 20), 2.5);
    EXPECT_EQ(centrePilotFor(80, 60), 4);
    EXPECT_EQ(centrePilotFor(80, 8), 2.5);
}

TEST(TurnedParts, WhatMakesNoPartIsNamed) {
    EXPECT_EQ(sectionFaultOf({{plainSection(30, 10), plainSection(20, {})}}), "2: give its length.");
    EXPECT_THAT(sectionFaultOf({{plainSection(30, 10, "H7")}}), testing::HasSubstr("class of a hole"));
    EXPECT_THAT(sectionFaultOf({{plainSection(30, 10), grooveSection(31, 2)}}),
                testing::HasSubstr("groove's floor"));
    EXPECT_EQ(sectionFaultOf({{plainSection(30, 10), plainSection(20, 10)}, {plainSection(20, {})}}),
              "1: it breaks through the outside.");
    EXPECT_THAT(sectionFaultOf({{plainSection(30, 10)}, {plainSection(20, 11)}}),
                testing::HasSubstr("longer than the part"));
    EXPECT_THAT(sectionFaultOf({{plainSection(30, 40)}, {plainSection(10, 5), plainSection(20, 5)}}),
                testing::HasSubstr("2: it is wider than the way in"));
}

TEST(TurnedParts, AnyPartMakesSoundFeaturesThatReadBack) {
    for (std::uint64_t seed = 1; seed <= 400; ++seed) {
        Random random(seed);
        const Project project = projectOfSections(randomTurnedPart(random));
        for (const Finding& finding : checkFeatures(DrawnPart(project), handMadeFeatures(project))) {
            ADD_FAILURE() << seed << ": " << finding.message.text();
        }
        const TurnedPart read = turnedPartOf(project);
        ASSERT_EQ(sectionFaultOf(read), "") << seed;
        ASSERT_EQ(projectText({.features = featuresOfSections(read)}), projectText(project)) << seed;
    }
}

TEST(TurnedParts, AnyEditGivesWhatTypingItAfreshWould) {
    for (std::uint64_t seed = 1; seed <= 400; ++seed) {
        Random random(seed);
        Project project = projectOfSections(randomTurnedPart(random));
        TurnedPart edited = turnedPartOf(project);
        const auto row = edited.outside.begin() + random.below(static_cast<int>(edited.outside.size()));
        const SectionFeatureIds ids = row->ids;
        if (const int edit = random.below(3); edit == 0) {
            edited.outside.erase(row);
        } else if (edit == 1) {
            edited.outside.insert(row, randomSection(random, 70, false));
        } else {
            *row = randomSection(random, 42, false);
            row->ids = ids;
        }
        if (!faultOfSections(edited)) {
            applyTurnedPart(project, edited);
            ASSERT_EQ(shapesOf(project), shapesOf(projectOfSections(edited))) << seed;
        }
    }
}

TEST(TurnedParts, OpeningAndApplyingChangesNothing) {
    for (const char* name :
         {"reducer-shaft", "output-shaft", "bronze-bush", "flange-831004", "ring-gear", "bearing-block"}) {
        Project project = publishedTurnedPart(name);
        const std::string before = projectText(project);
        const TurnedPart part = turnedPartOf(project);
        EXPECT_EQ(part.outside.empty() ? "" : sectionFaultOf(part), "") << name;
        applyTurnedPart(project, part);
        EXPECT_EQ(projectText(project), before) << name;
    }
}

TEST(TurnedParts, AnEditKeepsWhatTheSectionsDoNotShow) {
    Project project = publishedTurnedPart("reducer-shaft");
    project.features.push_back({.id = "Oil",
                                .type = FeatureType::BlindHole,
                                .origin = Vector3{120, 17.5, 0},
                                .axis = Vector3{0, 1, 0}});
    Feature seat = featureNamed(project, "D4");
    TurnedPart part = turnedPartOf(project);
    ASSERT_EQ(part.outside.size(), 5U);
    EXPECT_EQ(part.outside[2].keyway, (SectionKeyway{12, 45, 5, "N9"}));
    part.outside[0].length = 50;
    part.outside[3].diameter = 36;
    applyTurnedPart(project, part);
    seat.diameter = 36;
    seat.origin = {147, 0, 0};
    EXPECT_EQ(featureNamed(project, "D4"), seat);
    EXPECT_EQ(featureNamed(project, "K").origin, (Vector3{92, 0, 20}));
    EXPECT_EQ(featureNamed(project, "Oil").origin, (Vector3{130, 18, 0}));
}

} // namespace
} // namespace rw::test
