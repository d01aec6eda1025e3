#include "core/io/files/project_file.h"
#include "core/model/route_check.h"
#include "core/model/validation.h"
#include "core/solve/pricing.h"
#include "tests/core/process/clamping_reading.h"
#include "tests/core/process/deriving.h"
#include "tests/core/process/route_reading.h"
#include "tests/support/paths.h"

#include <QDir>

#include <algorithm>

namespace rw::test {
namespace {

Project exampleNamed(const char* name, const char* language = "") {
    return loadProject(
        QStringLiteral(":/examples/%1%2.rwp").arg(QLatin1String(language), QLatin1String(name)));
}

TEST(FeatureExamples, AreDerivedAndPassAMachinistsReading) {
    for (const char* name : {"bracket", "stepped-shaft", "gearbox-housing"}) {
        SCOPED_TRACE(name);
        const Project part = exampleNamed(name);
        EXPECT_TRUE(derived(part) == part) << "run routewright-cli derive on the example";
        EXPECT_EQ(reportOn(part) + textOf(validate(part)), "");
        EXPECT_TRUE(std::ranges::none_of(part.tools, &Tool::toBuy));
        const std::vector<Edge> gaveWay = derive(part, bundledKnowledge()).gaveWay;
        for (std::uint64_t seed = 1; seed <= 10; ++seed) {
            const ReadRoute route(part, seed);
            EXPECT_EQ(brokenRules(part, route.steps(), gaveWay), "");
            EXPECT_EQ(machinistsObjections(part, route.steps()), "");
            EXPECT_EQ(route.objections(), "");
        }
    }
}

TEST(FeatureExamples, TheGearboxIsBoredOnTheIndexTableInFewClampings) {
    const ReadRoute route(exampleNamed("gearbox-housing"));
    EXPECT_EQ(route.objections(), "");
    EXPECT_GE(route.steps().size(), 60U);
    EXPECT_LE(route.clampings(), 8);
    for (const char* bore : {"BORE1", "BORE2", "BORE3"}) {
        EXPECT_EQ(route.lastStepOf(bore).machine, "HMC") << bore;
    }
}

TEST(FeatureExamples, TheBracketsSlotIsCutWithItsBase) {
    const ReadRoute route(exampleNamed("bracket"));
    EXPECT_EQ(route.lastSetupOf("SLOT").id, route.lastSetupOf("BASE").id);
    EXPECT_LE(route.clampings(), 4);
}

TEST(FeatureExamples, APartDerivedInVersion1SolvesAsItIsAndKeepsItsSetups) {
    const Project part = loadProject(sourcePath("tests/data/version-1-derived.rwp"));
    EXPECT_EQ(textOf(validate(part)), "");
    const Steps route = goodRoute(part);
    EXPECT_EQ(textOf(checkRoute(part, route)), "");
    // What the release that wrote the file finds.
    EXPECT_NEAR(priceRoute(part, route).total.cost(), 36.69, 0.005);
    EXPECT_SAYS(projectText(part), "\"version\": 1,");
    EXPECT_TRUE(parseProject(projectText(part)) == part);

    const Project again = derived(part);
    EXPECT_TRUE(again.setups == part.setups);
    for (const Step& step : goodRoute(again)) {
        const Feature* feature =
            findById(again.features, findById(again.operations, step.operation)->feature);
        ASSERT_TRUE(feature) << step.operation;
        EXPECT_EQ(std::ranges::count(feature->setups, step.setup), 1) << step.operation;
    }
}

TEST(FeatureExamples, TheChineseEditionsAreTheSameParts) {
    const QFileInfoList files = QDir(QStringLiteral(":/examples")).entryInfoList(QDir::Files);
    ASSERT_FALSE(files.isEmpty());
    for (const QFileInfo& file : files) {
        const QByteArray stem = file.baseName().toLatin1();
        const char* name = stem.constData();
        SCOPED_TRACE(name);
        const Project english = exampleNamed(name);
        const Project chinese = exampleNamed(name, "zh_CN/");
        EXPECT_TRUE(derived(chinese) == chinese);
        EXPECT_EQ(chinese.precedence, english.precedence);
        ASSERT_EQ(chinese.operations.size(), english.operations.size());
        for (std::size_t i = 0; i < english.operations.size(); ++i) {
            EXPECT_EQ(chinese.operations[i].methods, english.operations[i].methods);
            EXPECT_NE(chinese.operations[i].name, english.operations[i].name);
        }
    }
}

} // namespace
} // namespace rw::test
