#include "core/io/files/project_file.h"
#include "core/io/import/import.h"
#include "core/io/import/tables_workbook.h"
#include "tests/core/process/deriving.h"

namespace rw::test {
namespace {

ImportResult importSheet(const std::string& bytes, const char* name = "part.csv") {
    return importItems({}, readImportBytes(bytes, QString::fromUtf8(name)));
}

Project fromCsv(const std::string& text) {
    const ImportResult result = importSheet(text);
    EXPECT_TRUE(result.ready());
    return result.project;
}

TEST(FeatureSheets, ReadAsADrawingWritesThem) {
    const Project part = fromCsv(
        "Id,Name,Type,Ø (mm),Length (mm),Width (mm),Depth (mm),Qty,IT,Ra (µm),Setups,Lies on,Datums,Main\n"
        "H,Bore,Through hole,Ø12,,,20,2,H7,Ra 1.6,+Z,top,TOP,\n"
        "T,,tapped hole,M16x1.5,,,12,,6H,,+Z,-,,no\n"
        "TOP,Top,plane,,100,50,,,IT8,3.2,\"+Z, -Z\",,,yes\n");
    const std::vector<Feature> expected{{.id = "H",
                                         .name = "Bore",
                                         .type = FeatureType::ThroughHole,
                                         .diameter = 12,
                                         .depth = 20,
                                         .quantity = 2,
                                         .roughness = 1.6,
                                         .setups = {"+Z"},
                                         .face = "TOP",
                                         .datums = {"TOP"},
                                         .fit = "H7"},
                                        {.id = "T",
                                         .type = FeatureType::ThreadedHole,
                                         .diameter = 16,
                                         .depth = 12,
                                         .pitch = 1.5,
                                         .setups = {"+Z"},
                                         .fit = "6H"},
                                        {.id = "TOP",
                                         .name = "Top",
                                         .length = 100,
                                         .width = 50,
                                         .grade = 8,
                                         .roughness = 3.2,
                                         .setups = {"+Z", "-Z"},
                                         .main = true}};
    EXPECT_EQ(part.features, expected);
    EXPECT_EQ(part.setups.size(), 2U);
}

TEST(FeatureSheets, ReadInChinese) {
    const Project part =
        fromCsv("特征编号,名称,类型,直径(mm),深度(mm),数量,公差等级,粗糙度\nF1,销孔,盲孔,φ8,16,2,IT7,1.6\n");
    ASSERT_EQ(part.features.size(), 1U);
    EXPECT_EQ(part.features[0], (Feature{.id = "F1",
                                         .name = "销孔",
                                         .type = FeatureType::BlindHole,
                                         .diameter = 8,
                                         .depth = 16,
                                         .quantity = 2,
                                         .grade = 7,
                                         .roughness = 1.6}));
}

TEST(FeatureSheets, FaultsAreNamed) {
    const ImportResult result =
        importSheet("Feature,Type,Depth (mm),Lies on\nA,knurl,3,\nB,slot,3,Z\nC,,3,\n");
    ASSERT_EQ(result.errors.size(), 3U);
    EXPECT_SAYS(result.errors[0].message.text(), "\"knurl\" is not one of");
    EXPECT_SAYS(result.errors[1].message.text(), "needs a type");
    EXPECT_SAYS(result.errors[2].message.text(), "there is no feature Z");
}

TEST(FeatureSheets, ADerivedPartComesBackFromItsWorkbook) {
    for (const Project& part : {loadProject(QStringLiteral(":/examples/zh_CN/stepped-shaft.rwp")),
                                derived(randomFeaturePart(3, 20))}) {
        const ImportResult result = importSheet(tablesWorkbook(part), "tables.xlsx");
        EXPECT_TRUE(result.ready());
        EXPECT_EQ(projectText(result.project), projectText(part));
    }
}

} // namespace
} // namespace rw::test
