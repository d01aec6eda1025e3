#include "core/io/files/files.h"
#include "core/io/text/qt_text.h"
#include "core/model/id_index.h"
#include "tests/core/io/import/importing.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QTemporaryDir>

namespace rw::test {
namespace {

class Samples : public testing::Test {
protected:
    void SetUp() override {
        if (!QFileInfo::exists(sharedPath("samples"))) {
            GTEST_SKIP() << "the sample files are not here";
        }
    }

    static ImportItems items(const char* name) { return readImportFile(sharedPath("samples/") + qt(name)); }
    static Project read(const char* name, const char* unit = "", const Project& base = {}) {
        return readyProject(importItems(base, items(name), answering(Topic::LengthUnit, unit)));
    }
};

TEST(Libraries, FusionToolsAreConvertedEachByItsOwnUnit) {
    const ImportResult result = importFiles({{"a.json", R"({"data": [{"type": "holder"}, {"type": "probe"},
        {"type": "flat end mill", "unit": "inches", "description": "A", "post-process": {"number": 3},
         "geometry": {"DC": 0.375, "NOF": 2}, "start-values": {"*": {"v_c": 100, "v_f": 10, "f_z": 0.001}}},
        {"type": "tap right hand", "unit": "millimeters", "post-process": {"number": 3},
         "geometry": {"DC": 8, "TP": 1.25}, "start-values": {"presets": [{"n": 300}]}}]})"}});
    EXPECT_EQ(
        readyProject(result).tools,
        (std::vector<Tool>{{"T3", "A", true, 0, 0, "end mill", 9.525, 2, {}, {}, 3, 30.48, {}, 0.0254, 254},
                           {"T3-2", "", true, 0, 0, "tap", 8, {}, {}, 1.25, 3, {}, 300}}));
    EXPECT_THAT(linesOf(result.notes), testing::HasSubstr("holders left out: 1; probes left out: 1"));
}

TEST(Libraries, FreeCadBitsAreFoundInTheirFolder) {
    const QTemporaryDir folder;
    QDir(folder.path()).mkdir(qt("Bit"));
    QDir(folder.path()).mkdir(qt("Library"));
    const QString library = folder.filePath(qt("Library/a.fctl"));
    writeFile(library, R"({"tools": [{"nr": 7, "path": "C:\\Bit\\a.fctb"}]})");
    EXPECT_THROW(readImportFile(library), InputError);
    writeFile(
        folder.filePath(qt("Bit/a.fctb")),
        R"({"name": "B", "shape": "ballend.fcstd", "parameter": {"Diameter": "3,175 mm", "Flutes": "0"}})");
    EXPECT_EQ(readyProject(importItems({}, readImportFile(library))).tools,
              (std::vector<Tool>{{"T7", "B", true, 0, 0, "ball end mill", 3.175, {}, {}, {}, 7}}));
}

TEST(Libraries, LinuxCncTablesNeedAUnit) {
    const NamedBytes table{"a.tbl", "T4 P1 D.5 Z+0.2 ;big end mill\r\n;spare\r\nT5 P1\r\n"};
    EXPECT_THAT(refusalOf({table}), testing::HasSubstr("no unit"));
    const Project project = readyProject(importFiles({table}, answering(Topic::LengthUnit, "inch")));
    ASSERT_EQ(project.tools.size(), 2U);
    EXPECT_EQ(project.tools[0], (Tool{"T4", "big end mill", true, 0, 0, "end mill", 12.7, {}, {}, {}, 4}));
    EXPECT_FALSE(project.tools[1].diameter);
    EXPECT_EQ(readLinuxCncTable("POC FMS LEN DIAM COMMENT\n2 2 0.1 6.5 long\n").tools.at(0).diameter, 6.5);
    EXPECT_THAT(refusalOf({{"a.tbl", ";none\nT2 Dx\n"}}), testing::HasSubstr("line 2"));
}

TEST(Libraries, ASecondImportUpdatesAndAnotherLibraryOverwritesNothing) {
    const Answers mm = answering(Topic::LengthUnit, "mm");
    Project project = fromCsv("Op,Machine,Tool\nA,M,T1\n");
    project.tools.at(0).costPerMinute = 2;
    for (const char* table : {"T1 D6 ;drill", "T1 D5.9 ;drill", "T1 D50 ;face mill"}) {
        project = readyProject(importFiles({{"a.tbl", table}}, mm, project));
    }
    ASSERT_EQ(project.tools.size(), 2U);
    EXPECT_EQ(project.tools[0], (Tool{"T1", "drill", true, 0, 2, "drill", 5.9, {}, {}, {}, 1}));
    EXPECT_EQ(project.tools[1].id, "T1-2");
}

TEST_F(Samples, FreeCad) {
    const Project project = read("freecad/Library/Default.fctl");
    EXPECT_EQ(project.tools.size(), 14U);
    EXPECT_EQ(project.tools.at(0).number, 6);
    EXPECT_THAT(project.tools, testing::Contains(testing::Field(&Tool::diameter, 12.65)));
    EXPECT_EQ(items("freecad/Library/Default.fctl").at(0).library->probes, 1);
    const Tool tap = read("freecad/375-16_Tap.fctb").tools.at(0);
    EXPECT_EQ(std::pair(tap.type, tap.diameter.value_or(0)), std::pair(std::string("tap"), 9.525));
    EXPECT_EQ(read("freecad/5mm_Drill.fctb").tools.at(0).diameter, 5);
}

TEST_F(Samples, Fusion) {
    const auto library = items("fusion/library-2021.json").at(0).library;
    EXPECT_EQ(std::pair(library->holders, library->probes), std::pair(35, 2));
    const Project project = read("fusion/library-2021.json");
    EXPECT_EQ(project.tools.size(), 62U);
    EXPECT_EQ(read("fusion/library-2021.json", "", project), project);
    const std::vector<Tool> older = read("fusion/library-2018.tools").tools;
    double diameters = 0;
    for (const Tool& tool : older) {
        diameters += tool.diameter.value_or(0);
    }
    EXPECT_EQ(older.size(), 44U);
    EXPECT_NEAR(diameters, 144.281, 0.0005);
}

TEST_F(Samples, LinuxCnc) {
    EXPECT_EQ(read("linuxcnc/metric.tbl", "mm").tools.size(), 58U);
    EXPECT_EQ(read("linuxcnc/lathe.tbl", "inch").tools.size(), 11U);
    const std::vector<Tool> tools = read("linuxcnc/inch.tbl", "inch").tools;
    ASSERT_EQ(tools.size(), 4U);
    EXPECT_EQ(tools[0].diameter, 3.175);
    EXPECT_FALSE(tools[3].diameter);
}

TEST_F(Samples, Sheets) {
    const Project english = read("sheets/machines.csv", "", read("sheets/operations.csv"));
    EXPECT_EQ(english.operations.size(), 9U);
    EXPECT_EQ(english.precedence.size(), 10U);
    EXPECT_EQ(findById(english.machines, "VMC")->costPerMinute, 8);
    EXPECT_EQ(english.operations.at(8).methods, (std::vector<Method>{{{"Bench"}, {}, {}, 60}}));
    const Project chinese = read("sheets/operations-zh-gb18030.csv");
    ASSERT_EQ(chinese.operations.size(), 6U);
    EXPECT_EQ(chinese.precedence.size(), 6U);
    EXPECT_EQ(chinese.machines.size(), 4U);
    for (const auto& [index, seconds] : {std::pair(0, 90), std::pair(3, 24), std::pair(4, 30)}) {
        EXPECT_EQ(chinese.operations[index].methods.at(0).seconds, seconds);
    }
}

} // namespace
} // namespace rw::test
