#include "core/process/drawing/place_callouts.h"
#include "core/process/drawing/size_callouts.h"
#include "core/process/drawing/tolerance_callouts.h"
#include "core/process/drawing/turned/section_callouts.h"

#include <gmock/gmock.h>

namespace rw::test {
namespace {

template <class Read>
std::string refusalBy(Read read, const char* text) {
    try {
        read(text);
    } catch (const InputError& error) {
        return error.messages().front().text();
    }
    return {};
}

TEST(Callouts, LimitsAreAClassOrDeviations) {
    EXPECT_EQ(readLimits(" H7 "), (SizeLimits{"H7"}));
    EXPECT_EQ(readLimits("ｋ６"), (SizeLimits{"k6"}));
    EXPECT_EQ(readLimits("5g6g"), (SizeLimits{"5g6g"}));
    for (const char* text :
         {"+0.021/0", "+0,021/0", "+0.021", "0/+0.021", "+0.021 0", "(+.021/-0)", "＋0.021／0"}) {
        EXPECT_EQ(readLimits(text), (SizeLimits{"", 0.021, 0})) << text;
    }
    for (const char* text : {"±0.1", "+/-0.1", "+-0,1", "+0.1/−0.1", "+0.1 -0.1"}) {
        EXPECT_EQ(readLimits(text), (SizeLimits{"", 0.1, -0.1})) << text;
    }
    EXPECT_EQ(readLimits("-0.45/-0.65"), (SizeLimits{"", -0.45, -0.65}));
    EXPECT_EQ(readLimits("k6 (+0.018/+0.002)"), (SizeLimits{"k6", 0.018, 0.002}));
    EXPECT_TRUE(readLimits("").empty());
    for (const char* text : {"0.1", "Q7", "H7/g6", "+0.1/", "+0.1/+0.1", "±", "H7 tight", "(+0.1/0"}) {
        EXPECT_THAT(refusalBy(readLimits, text), testing::HasSubstr("neither a class of fit")) << text;
    }
}

TEST(Callouts, ASizeMayCarryItsLimits) {
    EXPECT_EQ(readSizeCallout("Ø30H7"), (SizeCallout{30, {"H7"}}));
    EXPECT_EQ(readSizeCallout("φ35 k6"), (SizeCallout{35, {"k6"}}));
    EXPECT_EQ(readSizeCallout("60m5"), (SizeCallout{60, {"m5"}}));
    EXPECT_EQ(readSizeCallout("60 mm m5"), (SizeCallout{60, {"m5"}}));
    EXPECT_EQ(readSizeCallout("30 +0.021/0"), (SizeCallout{30, {"", 0.021, 0}}));
    EXPECT_EQ(readSizeCallout("54,4 0/−0,05"), (SizeCallout{54.4, {"", 0, -0.05}}));
    EXPECT_EQ(readSizeCallout("30-0.1"), (SizeCallout{30, {"", 0, -0.1}}));
    EXPECT_EQ(readSizeCallout("1.25\" ±.001"),
              (SizeCallout{.size = 31.75, .limits = {"", 0.0254, -0.0254}, .inInches = true}));
    for (const char* text :
         {"", "30", "Ø12.5", "1,250", "1 234", "30 mm", "3/8\"", "1 1/4", "1-1/4", "R2", "wide"}) {
        EXPECT_EQ(readSizeCallout(text), std::nullopt) << text;
    }
    EXPECT_THAT(refusalBy(readSizeCallout, "1,250 h9"), testing::HasSubstr("Write 1250 or 1.250"));
}

TEST(Callouts, AThreadGivesItsSizesAndKeepsItsName) {
    EXPECT_EQ(readSizeCallout("M8"), (SizeCallout{8, {}, true}));
    EXPECT_EQ(readSizeCallout("M16×1,5-6g"), (SizeCallout{16, {"6g"}, true, 1.5}));
    EXPECT_EQ(readSizeCallout("1/4-20 UNC-2B"), (SizeCallout{6.35, {"2B"}, true, 1.27, "1/4-20 UNC"}));
    EXPECT_EQ(readSizeCallout("1/4-20"), (SizeCallout{6.35, {}, true, 1.27, "1/4-20"}));
    EXPECT_EQ(readSizeCallout("G1/2"), (SizeCallout{20.955, {}, true, 1.8143, "G1/2"}));
    EXPECT_EQ(readSizeCallout("M12 LH").value().name, "M12 LH");

    Feature hole{.type = FeatureType::BlindHole};
    setDiameter(hole, readSizeCallout("M10x1-6H").value());
    EXPECT_EQ(hole, (Feature{.type = FeatureType::ThreadedHole, .diameter = 10, .pitch = 1, .fit = "6H"}));
}

TEST(Callouts, PointsAndDirections) {
    for (const char* text :
         {"40 0 -12.5", "40,0,-12.5", "(40, 0, −12.5)", "40; 0; -12,5", "[40，0，-12.5]"}) {
        EXPECT_EQ(readPoint(text), (Vector3{40, 0, -12.5})) << text;
    }
    for (const char* text : {"40 0", "1 2 3 4", "1.2.3 4", "left"}) {
        EXPECT_THAT(refusalBy(readPoint, text), testing::HasSubstr("is not a point")) << text;
    }
    EXPECT_EQ(readDirection("+X"), (Vector3{1, 0, 0}));
    EXPECT_EQ(readDirection("-z"), (Vector3{0, 0, -1}));
    EXPECT_EQ(readDirection("Y-"), (Vector3{0, -1, 0}));
    EXPECT_EQ(readDirection("0 3 4"), (Vector3{0, 0.6, 0.8}));
    EXPECT_EQ(directionText(readDirection("0 0 -2")), "-Z");
    EXPECT_EQ(readDirection(" "), std::nullopt);
    for (const char* text : {"0 0 0", "up", "+X+Y", "+X-"}) {
        EXPECT_THAT(refusalBy(readDirection, text), testing::HasSubstr("is not a direction")) << text;
    }
    EXPECT_EQ(readFigures("800×500×450"), (std::vector<double>{800, 500, 450}));
    EXPECT_EQ(readFigures("12.5, 25, 50"), (std::vector<double>{12.5, 25, 50}));
    EXPECT_THAT(refusalBy(readFigures, "1,200 x 500"), testing::HasSubstr("two ways"));
}

TEST(Callouts, TolerancesInWordsAndSymbols) {
    const std::vector<Tolerance> expected{{ToleranceKind::Runout, 0.012, {"A", "B"}},
                                          {ToleranceKind::Symmetry, 0.02, {"D3"}}};
    for (const char* text :
         {"runout 0.012 A B; symmetry 0.02 D3", "Run-out 0,012 to A, B;Symmetry 0.02 mm to D3;",
          "圆跳动0.012 A、B；对称度0.02 D3", "↗|0.012|A|B\n⌯ 0.02 D3"}) {
        EXPECT_EQ(readTolerances(text), expected) << text;
    }
    EXPECT_EQ(tolerancesText(expected), "run-out 0.012 A B; symmetry 0.02 D3");
    EXPECT_EQ(readTolerances("◎ Ø0.02 B").at(0).kind, ToleranceKind::Coaxiality);
    EXPECT_EQ(readTolerances("垂直度 0.02 B").at(0).kind, ToleranceKind::Perpendicularity);
    EXPECT_THAT(refusalBy(readTolerances, "flatness 0.02"),
                testing::HasSubstr("\"flatness\" is not one of: runout"));
    EXPECT_THAT(refusalBy(readTolerances, "runout A"), testing::HasSubstr("needs a value"));
}

TEST(Callouts, AnyIdComesBackAsADatum) {
    const std::vector<Tolerance> tolerances{
        {ToleranceKind::Position, 0.1, {"to", "a b", "x;y", "1/4\"", "\"", "孔（左）", "φ1", "2"}}};
    EXPECT_EQ(readTolerances(tolerancesText(tolerances)), tolerances);
}

TEST(Callouts, ACommonDatumIsTwo) {
    const FeatureMeant meant = [](const std::string& name) {
        return name == "A" || name == "B" || name == "B-1" ? std::optional(name) : std::nullopt;
    };
    std::vector<Tolerance> tolerances = readTolerances("runout 0.01 A–B; position 0.1 B-1");
    resolveDatums(tolerances, meant);
    EXPECT_THAT(tolerances[0].to, testing::ElementsAre("A", "B"));
    EXPECT_THAT(tolerances[1].to, testing::ElementsAre("B-1"));
    tolerances[0].to = {"C"};
    EXPECT_THROW(resolveDatums(tolerances, meant), InputError);
}

TEST(Callouts, ChamfersAndKeyways) {
    EXPECT_EQ(readChamfers("C1.5"), (std::array{1.5, 1.5}));
    EXPECT_EQ(readChamfers("2x45°/0"), (std::array{2.0, 0.0}));
    EXPECT_EQ(readKeyway("12x45", false), (SectionKeyway{12, 45, 5}));
    EXPECT_EQ(readKeyway("18N9×73×6,9", false), (SectionKeyway{18, 73, 6.9, "N9"}));
    EXPECT_EQ(readKeyway("12 JS9", true), (SectionKeyway{12, 0, 3.3, "JS9"}));
    EXPECT_EQ(keywayText(readKeyway("12x45 N9", false), false), "12×45×5 N9");
    EXPECT_THROW(readKeyway("12", false), InputError);
    EXPECT_THROW(readKeyway("13x45", false), InputError);
}

} // namespace
} // namespace rw::test
