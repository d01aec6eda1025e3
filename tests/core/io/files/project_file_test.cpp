#include "core/io/files/files.h"
#include "core/model/validation.h"
#include "core/solve/problem.h"
#include "core/solve/random.h"
#include "tests/support/flange.h"
#include "tests/support/parts.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace rw {
namespace {

std::string withKeys(const std::string& keys) {
    return R"({"format": "routewright-project", "version": 1, )" + keys + "}";
}

std::string refusalOf(const std::string& bytes) {
    return test::errorOf([&] { parseProject(bytes); });
}

TEST(ProjectFile, RandomPartsComeBackEqualAndInTheSameBytes) {
    for (std::uint64_t seed = 1; seed <= 150; ++seed) {
        const Project part = test::randomPart(seed);
        const std::string text = projectText(part);
        const Project read = parseProject(text);
        ASSERT_EQ(read, part) << "seed " << seed;
        ASSERT_EQ(projectText(read), text) << "seed " << seed;
    }
}

TEST(ProjectFile, KeepsUnknownKeysAtEveryDepth) {
    const std::string text = projectText(parseProject(withKeys(
        R"("erp": {"plant": [1, null]}, "changes": {"machine": {"pairs": [{"from": "a", "to": "b", "crane": true}]}},
           "operations": [{"id": "A", "coolant": "乳化液", "methods": [{"machines": [], "nc": 12}]}])")));
    for (const char* key : {"\"plant\"", "\"crane\"", "乳化液", "\"nc\""}) {
        EXPECT_THAT(text, testing::HasSubstr(key));
    }
}

TEST(ProjectFile, ReadsAsEditorsSaveIt) {
    Project part = test::flange();
    part.name = "法兰 𠀀";
    const QString text = QString::fromStdString(projectText(part)).replace(u'\n', QLatin1String("\r\n"));
    for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
        for (const auto mark : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
            QStringEncoder encoder(encoding, mark);
            const QByteArray bytes = encoder(text);
            EXPECT_EQ(parseProject(bytes.toStdString()), part);
        }
    }
}

TEST(ProjectFile, NamesThePlaceAndCauseOfARefusal) {
    using testing::AllOf;
    using testing::HasSubstr;
    EXPECT_THAT(refusalOf(""), HasSubstr("empty"));
    EXPECT_THAT(refusalOf("{\n\"a\": 1,\n\"b\" 2}"), AllOf(HasSubstr("line 3"), HasSubstr("broken JSON")));
    EXPECT_THAT(refusalOf(std::string(100'000, '[')), HasSubstr("nested deeper"));
    EXPECT_THAT(refusalOf(withKeys(R"("name": "a", "name": "b")")), HasSubstr("twice"));
    EXPECT_THAT(refusalOf(withKeys(R"("batch_size": 1e999)")), HasSubstr("too large"));
    EXPECT_THAT(refusalOf(R"({"format": "routewright-project", "version": 3})"), HasSubstr("newer"));
    EXPECT_THAT(refusalOf(withKeys(R"("machines": [{"id": "M", "cost_per_use": "5"}])")),
                AllOf(HasSubstr("machines"), HasSubstr("cost_per_use"), HasSubstr("a number")));
}

TEST(ProjectFile, DamageIsRefusedOrReadButNeverWorse) {
    const std::string whole = readFile(test::sourcePath("tests/data/flange.rwp"));
    const std::string_view marks = "{}[]\",:-0e9 \xff";
    int refused = 0;
    for (std::uint64_t seed = 1; seed <= 600; ++seed) {
        Random random(seed);
        std::string bytes = whole;
        bytes.replace(random.below(static_cast<int>(bytes.size())), random.below(3), 1, random.pick(marks));
        refused += test::errorOf([&] { const Problem problem(parseProject(bytes)); }).empty() ? 0 : 1;
    }
    EXPECT_GT(refused, 200);
    EXPECT_LT(refused, 600);
}

TEST(ProjectFile, SavesWithoutLeavingOtherFilesAndNamesAFailure) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("零件 1.rwp"));
    saveProject({}, path);
    saveProject(test::flange(), path);
    EXPECT_EQ(loadProject(path), test::flange());
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    EXPECT_THAT(test::errorOf([&] { saveProject({}, path + QLatin1String("/inner.rwp")); }),
                testing::AllOf(testing::HasSubstr("inner.rwp"), testing::HasSubstr("cannot be saved")));
}

} // namespace
} // namespace rw
