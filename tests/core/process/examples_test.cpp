#include "core/io/files/project_file.h"
#include "core/model/validation.h"
#include "tests/core/process/deriving.h"
#include "tests/core/process/route_reading.h"

#include <QDir>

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
        for (std::uint64_t seed = 1; seed <= 10; ++seed) {
            const Steps route = someRoute(part, seed);
            EXPECT_EQ(brokenRules(part, route, {}) + machinistsObjections(part, route), "");
        }
    }
    EXPECT_GE(someRoute(exampleNamed("gearbox-housing"), 1).size(), 60U);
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
