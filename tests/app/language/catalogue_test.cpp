#include "core/io/text/language.h"
#include "core/io/text/qt_text.h"
#include "tests/app/language/catalogue.h"
#include "tests/support/paths.h"
#include "tests/support/widgets/driving.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace rw::test {
namespace {

/// The faults that a catalogue has against the texts that are in the source now.
std::vector<std::string> faultsAgainstSource(const QByteArray& catalogue) {
    const QTemporaryDir folder;
    QFile copy(folder.filePath(qt("copy.ts")));
    copy.open(QIODevice::WriteOnly);
    copy.write(catalogue);
    copy.close();

    qputenv("LUPDATE", ROUTEWRIGHT_LUPDATE);
    QProcess update;
    update.start(sourcePath("scripts/update-translations"), {copy.fileName()});
    EXPECT_TRUE(update.waitForFinished(200'000));
    const std::string report = update.readAllStandardOutput().toStdString();
    EXPECT_EQ(update.exitCode(), 0) << report;
    // Such as "lacks Q_OBJECT macro": the text would be looked up under another context than it is filed.
    EXPECT_THAT(report, testing::Not(testing::ContainsRegex("\\.(cpp|h):[0-9]+:")));

    std::vector<std::string> faults;
    for (const CatalogueEntry& entry : readCatalogue(copy.fileName())) {
        if (const QString fault = faultOf(entry); !fault.isEmpty()) {
            faults.push_back(qt("%1: %2: %3").arg(entry.context, entry.source, fault).toStdString());
        }
    }
    return faults;
}

QByteArray catalogueBytes() {
    QFile file(cataloguePath());
    file.open(QIODevice::ReadOnly);
    return file.readAll();
}

TEST(Catalogue, TranslatesEveryTextOfTheSource) {
    for (const std::string& fault : faultsAgainstSource(catalogueBytes())) {
        ADD_FAILURE() << fault << " (see docs/languages.md)";
    }
}

TEST(Catalogue, ATextThatItLacksIsFound) {
    EXPECT_THAT(
        faultsAgainstSource(catalogueBytes().replace("<source>The route is feasible.", "<source>Gone.")),
        testing::Contains("Message: The route is feasible.: not translated"));
}

TEST(Catalogue, EachKindOfFaultIsFound) {
    const auto fault = [](const char* source, const char* translation, bool finished = true) {
        return faultOf({{}, qt(source), qt(translation), finished}).toStdString();
    };
    EXPECT_EQ(fault("%1 of %2", "%2 个中的 %1 个"), "");
    EXPECT_EQ(fault("E&xport", "导出(&X)"), "");
    EXPECT_EQ(fault("mm", "mm"), "");
    EXPECT_EQ(fault("Tool", ""), "not translated");
    EXPECT_EQ(fault("Tool", "刀具", false), "not translated");
    EXPECT_EQ(fault("%1 of %2", "%1 个中的 %1 个"), "the placeholders differ");
    EXPECT_EQ(fault("Tool %1", "刀具 ％1"), "the placeholders differ");
    EXPECT_EQ(fault("&File", "文件"), "the mnemonics differ");
    EXPECT_EQ(fault("Shops (*.rws)", "车间（*.rws）"), "the flags or file patterns differ");
    EXPECT_EQ(fault("Give --output.", "请指定 --输出。"), "the flags or file patterns differ");
    EXPECT_EQ(fault("No route yet.", "No route yet."), "still English");
}

TEST(Catalogue, MessagesOfTheCoreAreFoundInIt) {
    useLanguage(Language::Chinese);
    int messages = 0;
    for (const CatalogueEntry& entry : readCatalogue(cataloguePath())) {
        if (entry.context.endsWith(u"Message") && entry.finished) {
            EXPECT_EQ(translated(Message::tr(qUtf8Printable(entry.source))), entry.translation);
            ++messages;
        }
    }
    EXPECT_GT(messages, 500);
    useLanguage(Language::English);
    EXPECT_EQ(translated(Message::tr("Machine")), qt("Machine"));
}

} // namespace
} // namespace rw::test
