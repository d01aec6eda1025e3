#include "core/process/drawing/fits.h"
#include "tests/support/paths.h"

#include <QFile>
#include <gtest/gtest.h>

namespace rw::test {
namespace {

Feature limited(FeatureType type, double diameter, const std::string& fit, std::optional<double> upper = {},
                std::optional<double> lower = {}) {
    return {.type = type, .diameter = diameter, .fit = fit, .upper = upper, .lower = lower};
}

std::string faultText(const Feature& feature) {
    return faultOfLimits(feature).value_or(Message()).text();
}

TEST(Fits, HaveTheDeviationsOfTheStandard) {
    EXPECT_EQ(deviationsOfFit("H7", 30), (Deviations{0.021, 0}));
    EXPECT_EQ(deviationsOfFit("k6", 35), (Deviations{0.018, 0.002}));
    EXPECT_EQ(deviationsOfFit("F6", 35), (Deviations{0.041, 0.025}));
    EXPECT_EQ(deviationsOfFit("u6", 39), (Deviations{0.076, 0.060}));
    EXPECT_EQ(deviationsOfFit("N9", 8), (Deviations{0, -0.036}));
    EXPECT_EQ(deviationsOfFit("P7", 40), (Deviations{-0.017, -0.042}));
    EXPECT_EQ(deviationsOfFit("K7", 62), (Deviations{0.009, -0.021}));
    EXPECT_EQ(deviationsOfFit("M6", 300), (Deviations{-0.009, -0.041}));
    EXPECT_EQ(deviationsOfFit("Js9", 12), (Deviations{0.0215, -0.0215}));
    EXPECT_EQ(deviationsOfFit("h9", 615), (Deviations{0, -0.175}));
    EXPECT_EQ(standardTolerance(18, 3150), 33);
    EXPECT_EQ(standardTolerance(13, 97), 0.54);
}

TEST(Fits, ThatTheStandardLacksAreUnknown) {
    for (const char* fit :
         {"", "H", "7", "H0", "H07", "H19", "I7", "w6", "jS6", "H7x", "j9", "K9", "cd7", "Ø7"}) {
        EXPECT_FALSE(deviationsOfFit(fit, 30)) << fit;
    }
    EXPECT_FALSE(deviationsOfFit("t6", 24));
    EXPECT_FALSE(deviationsOfFit("u6", 501));
    EXPECT_FALSE(deviationsOfFit("H7", 0));
}

TEST(Fits, AgreeWithAnIndependentTable) {
    QFile file(sharedPath("parts/fits.csv"));
    if (!file.open(QIODevice::ReadOnly)) {
        GTEST_SKIP() << "The table of fits is not here.";
    }
    file.readLine();
    while (!file.atEnd()) {
        const QByteArrayList cells = file.readLine().trimmed().split(',');
        const std::optional<Deviations> found = deviationsOfFit(cells[1].toStdString(), cells[0].toDouble());
        ASSERT_TRUE(found) << cells.join(' ').toStdString();
        EXPECT_NEAR(found->upper * 1000, cells[2].toDouble(), 1e-6) << cells.join(' ').toStdString();
        EXPECT_NEAR(found->lower * 1000, cells[3].toDouble(), 1e-6) << cells.join(' ').toStdString();
    }
}

TEST(Fits, GiveTheFinestGradeThatIsAskedFor) {
    Feature hole = limited(FeatureType::ThroughHole, 30, "H8");
    EXPECT_EQ(gradeOf(hole), 8);
    hole.grade = 7;
    EXPECT_EQ(gradeOf(hole), 7);
    EXPECT_EQ(gradeOf(limited(FeatureType::ThroughHole, 30, "", 0.021, 0)), 7);
    EXPECT_EQ(gradeOf(limited(FeatureType::ThroughHole, 90, "", 0.027)), 6);
    EXPECT_EQ(gradeOf(limited(FeatureType::OuterDiameter, 615, "", 0, -0.2)), 9);
    EXPECT_EQ(gradeOf(limited(FeatureType::ThreadedHole, 8, "6H")), std::nullopt);
}

TEST(Fits, OfAKeywayAreOnItsWidth) {
    Feature keyway = limited(FeatureType::Keyway, 40, "N9");
    keyway.width = 12;
    EXPECT_EQ(deviationsOf(keyway), (Deviations{0, -0.043}));
}

TEST(Fits, ThatCannotBeAreToldWhy) {
    using enum FeatureType;
    EXPECT_EQ(faultText(limited(ThroughHole, 30, "H7", 0.021, 0)), "");
    EXPECT_EQ(faultText(limited(ExternalThread, 16, "5g6g")), "");
    EXPECT_EQ(faultText(limited(ThreadedHole, 6.35, "2B")), "");
    EXPECT_EQ(faultText(limited(ThroughHole, 30, "", 21, 0)),
              "the limits 30 +21/0 are too wide to be meant; deviations are in mm, not µm.");
    EXPECT_EQ(faultText(limited(ThroughHole, 30, "Q7")), "Q7 is no ISO 286 class, such as H7 or k6.");
    EXPECT_EQ(faultText(limited(OuterDiameter, 30, "H7")),
              "H7 is the class of a hole; that of a shaft has small letters.");
    EXPECT_EQ(faultText(limited(ThreadedHole, 8, "6g")), "6g is the class of an external thread.");
    EXPECT_EQ(faultText(limited(ThroughHole, 30, "", -0.1, 0.1)),
              "the upper deviation, −0.1, must lie above the lower, +0.1.");
    EXPECT_EQ(faultText(limited(ThroughHole, 30, "H7", 0.033, 0)),
              "H7 is 30 +0.021/0, which disagrees with the limits +0.033/0.");
}

TEST(Fits, AreWrittenAsOnADrawing) {
    EXPECT_EQ(limitsText(35, {0.018, 0.002}), "35 +0.018/+0.002");
    EXPECT_EQ(limitsText(30, {0.1, -0.1}), "30 ±0.1");
    EXPECT_EQ(limitsText(80, {0, -0.03}), "80 0/−0.03");
    EXPECT_EQ(limitsText(5, {0.0005, 0}), "5 +0.0005/0");
}

} // namespace
} // namespace rw::test
