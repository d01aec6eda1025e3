#include "core/io/files/files.h"
#include "core/io/sheets/sheet_file.h"
#include "core/io/sheets/sheet_limits.h"
#include "core/io/sheets/xlsx_writer.h"
#include "core/io/sheets/zip_archive.h"
#include "core/model/message.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <zip.h>

namespace rw::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;
using ZipEntries = std::map<std::string, std::string>;

std::string zipped(const ZipEntries& entries) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("a.zip"));
    zip_t* archive = zip_open(path.toLocal8Bit().constData(), ZIP_CREATE, nullptr);
    for (const auto& [name, bytes] : entries) {
        zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0),
                     ZIP_FL_ENC_UTF_8);
    }
    EXPECT_EQ(zip_close(archive), 0);
    return readFile(path);
}

std::string relationships(const std::vector<std::pair<std::string, std::string>>& targetsOfTypes) {
    std::string xml = "<Relationships>";
    for (const auto& [type, target] : targetsOfTypes) {
        xml.append("<Relationship Id='").append(type).append("' Type='x/").append(type);
        xml.append("' Target='").append(target).append("'/>");
    }
    return xml + "</Relationships>";
}

std::string workbookXml(const std::string& more = {}) {
    return "<workbook><sheets><sheet name='S' id='worksheet'/></sheets>" + more + "</workbook>";
}

Sheet worksheetOf(const std::string& body, const std::string& inWorkbook = {}) {
    return readSheetFile(zipped({{"xl/workbook.xml", workbookXml(inWorkbook)},
                                 {"xl/_rels/workbook.xml.rels", relationships({{"worksheet", "s.xml"}})},
                                 {"xl/s.xml", "<worksheet>" + body + "</worksheet>"}}))
        .sheets.at(0);
}

TEST(Workbook, ItsPartsMayHaveAnyNames) {
    struct Names {
        const char* bookTarget;
        const char* book;
        const char* bookRelationships;
        const char* sheetTarget;
        const char* sheet;
        const char* root = "_rels/.rels";
    };
    for (const Names& names : std::initializer_list<Names>{
             {"main.xml", "main.xml", "_rels/main.xml.rels", "one.xml", "one.xml"},
             {"/a/b/wb", "a/b/wb", "a/b/_rels/wb.rels", "../c/./one.xml", "a/c/one.xml"},
             {"./XL/Book.xml", "xl/book.xml", "xl/_RELS/BOOK.xml.rels", "/Data/Ü.xml", "data/ü.xml"},
             {"my%20xl/b.xml", "my xl/b.xml", "my%20xl/_rels/b.xml.rels", "表.xml", "my xl/%E8%A1%A8.xml"},
             {"xl\\b.xml", "xl\\b.xml", "xl\\_rels\\b.xml.rels", "w\\1.xml", "/xl\\w\\1.xml",
              "_rels\\.rels"}}) {
        const std::string bytes =
            zipped({{names.root, relationships({{"officeDocument", names.bookTarget}})},
                    {names.book, workbookXml()},
                    {names.bookRelationships,
                     relationships({{"worksheet", names.sheetTarget}, {"sharedStrings", "/t"}})},
                    {"t", "<sst><si><t>Hone</t></si></sst>"},
                    {names.sheet, "<worksheet><row><c t='s'><v>0</v></c></row></worksheet>"}});
        EXPECT_EQ(readSheetFile(bytes).sheets.at(0).at(0, 0).text, "Hone") << names.book;
    }
}

TEST(Workbook, OtherPackagesAreToldApart) {
    for (const auto& [part, type] :
         {std::pair<std::string, std::string>{"document.xml", "styles"}, {"workbook.bin", "worksheet"}}) {
        const std::string bytes = zipped({{"_rels/.rels", relationships({{"officeDocument", part}})},
                                          {part, "\x83\x01"},
                                          {("_rels/" + part).append(".rels"), relationships({{type, "x"}})}});
        EXPECT_THAT([&] { readSheetFile(bytes); }, ThrowsMessage<InputError>(HasSubstr("neither")));
    }
}

TEST(Workbook, AZeroIsAResultOnlyIfSomethingCalculatedIt) {
    const std::string row = "<row><c><f>B1*2</f><v>0</v></c><c><v>0</v></c><c><f>1+2</f><v>3</v></c></row>";
    EXPECT_THAT(worksheetOf(row, "<calcPr calcId='191029'/>").rows[0], ElementsAre(0, 0, 3));
    EXPECT_THAT(worksheetOf(row, "<calcPr fullCalcOnLoad='false'/>").rows[0], ElementsAre(0, 0, 3));
    for (const Sheet& sheet : {worksheetOf(row, "<calcPr fullCalcOnLoad='1'/>"),
                               worksheetOf(row + "<sheetCalcPr fullCalcOnLoad='true'/>")}) {
        EXPECT_THAT(sheet.rows[0], ElementsAre(testing::Field(&Cell::kind, Cell::Kind::Uncalculated), 0, 3));
    }
    EXPECT_THAT(readSheetFile(xlsxBytes({{"Own", {{0, "0"}}}})).sheets.at(0).rows[0], ElementsAre(0, "0"));
}

TEST(Workbook, HiddenRowsAndColumnsAreListedAndStillRead) {
    const Sheet sheet = worksheetOf(
        "<cols><col min='4' max='16384' hidden='true'/><col min='1' max='1' width='9' hidden='0'/>"
        "<col min='2' max='2' width='0'/></cols>"
        "<row r='1' ht='15'><c r='E1'><v>1</v></c></row><row hidden='1' "
        "outlineLevel='1'><c><v>2</v></c></row>"
        "<row collapsed='1'><c><v>3</v></c></row><row r='6' ht='0'><c><v>6</v></c></row><row r='99' "
        "hidden='1'/>");
    EXPECT_THAT(sheet.hiddenRows, ElementsAre(1, 5));
    EXPECT_THAT(sheet.hiddenColumns, ElementsAre(1, 3, 4));
    EXPECT_EQ(sheet.at(1, 0), Cell(2));
}

TEST(ZipArchives, UnpackNoMoreThanTheLimitInAll) {
    constexpr int readings = 16;
    const std::string bytes = zipped({{"part", std::string(limits::unpackedBytes / readings, ' ')}});
    ZipArchive archive(bytes);
    for (int i = 0; i < readings; ++i) {
        EXPECT_EQ(archive.read("part").value_or("").size(), limits::unpackedBytes / readings);
    }
    EXPECT_THAT([&] { archive.read("part"); }, ThrowsMessage<InputError>(HasSubstr("limit of 128 MB")));
}

} // namespace
} // namespace rw::test
