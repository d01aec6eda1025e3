#include "core/io/files/project_file.h"
#include "core/io/import/tables_workbook.h"
#include "core/io/sheets/xlsx_writer.h"
#include "tests/core/io/import/importing.h"
#include "tests/support/paths.h"

#include <QDirIterator>

namespace rw::test {
namespace {

std::string featuresText(const std::vector<Feature>& features) {
    return projectText({.features = features});
}

TEST(DrawingSheets, ReadFitsPlacesAndTolerances) {
    const Project part =
        fromCsv("Feature,Type,Diameter (mm),Width (mm),Tolerance,Origin,Axis,Geometric tolerances\n"
                "K,keyway,,12N9,,82 0 20,+Z,symmetry 0.02 d\n"
                "D,outer diameter,Ø40k6,,,\"112, 0, 0\",1 0 0,runout 0.015 B-D\n"
                "B,hole,20,,H7,,-x,\n"
                "E,end face,40,,±0.1,,,\n"
                "T,hole,1/4-20 UNC-2B,,,,,\n");
    using enum FeatureType;
    EXPECT_EQ(featuresText(part.features),
              featuresText(
                  {{.id = "K",
                    .type = Keyway,
                    .width = 12,
                    .origin = Vector3{82, 0, 20},
                    .axis = Vector3{0, 0, 1},
                    .fit = "N9",
                    .tolerances = {{ToleranceKind::Symmetry, 0.02, {"D"}}}},
                   {.id = "D",
                    .type = OuterDiameter,
                    .diameter = 40,
                    .origin = Vector3{112, 0, 0},
                    .axis = Vector3{1, 0, 0},
                    .fit = "k6",
                    .tolerances = {{ToleranceKind::Runout, 0.015, {"B", "D"}}}},
                   {.id = "B", .type = ThroughHole, .diameter = 20, .axis = Vector3{-1, 0, 0}, .fit = "H7"},
                   {.id = "E", .type = EndFace, .diameter = 40, .upper = 0.1, .lower = -0.1},
                   {.id = "T",
                    .type = ThreadedHole,
                    .diameter = 6.35,
                    .pitch = 1.27,
                    .fit = "2B",
                    .thread = "1/4-20 UNC"}}));
}

TEST(DrawingSheets, ReadInChinese) {
    const Project part = fromCsv("特征编号,类型,直径(mm),上偏差,下偏差,X,Y,Z,方向,形位公差,模数,齿数\n"
                                 "B,通孔,φ550,0,-0.2,0,0,-40,-Z,,,\n"
                                 "Z,齿,,,,,,,,圆跳动0.08 B,5,121\n");
    EXPECT_EQ(featuresText(part.features),
              featuresText({{.id = "B",
                             .type = FeatureType::ThroughHole,
                             .diameter = 550,
                             .origin = Vector3{0, 0, -40},
                             .axis = Vector3{0, 0, -1},
                             .upper = 0,
                             .lower = -0.2},
                            {.id = "Z",
                             .type = FeatureType::GearTeeth,
                             .tolerances = {{ToleranceKind::Runout, 0.08, {"B"}}},
                             .module = 5,
                             .teeth = 121}}));
}

TEST(DrawingSheets, InchesConvertEverywhereButInAThread) {
    const Project part = fromCsv("Feature,Type,Diameter (in),Limits,Origin,GD&T,Area\n"
                                 "A,hole,1.25 +0.001/0,,2 0 -0.5,position 0.005 B,\n"
                                 "B,tapped hole,M8,,,,\n"
                                 "C,profile,,±0.01,,,2\n");
    EXPECT_EQ(
        featuresText(part.features),
        featuresText(
            {{.id = "A",
              .type = FeatureType::ThroughHole,
              .diameter = 31.75,
              .origin = Vector3{50.8, 0, -12.7},
              .upper = 0.0254,
              .lower = 0,
              .tolerances = {{ToleranceKind::Position, 0.127, {"B"}}}},
             {.id = "B", .type = FeatureType::ThreadedHole, .diameter = 8},
             {.id = "C", .type = FeatureType::Profile, .upper = 0.254, .lower = -0.254, .area = 1290.32}}));
}

TEST(DrawingSheets, DeviationsMayBeInMicrometres) {
    const Project part =
        fromCsv("Feature,Type,Diameter (mm),Limits (µm),Lower (um)\nA,hole,30,+21/0,\nB,od,30,,-33\n");
    EXPECT_EQ(part.features.at(0).upper, 0.021);
    EXPECT_EQ(part.features.at(1).lower, -0.033);
    EXPECT_THAT(refusalOf({{"part.csv", "Feature,Type,Lower (mm)\nA,od,(0.01)\n"}}),
                testing::HasSubstr("not a number"));
}

TEST(DrawingSheets, EachBadCellIsNamed) {
    const std::string refusal =
        refusalOf({{"part.csv", "Feature,Type,Diameter (mm),Fit,Axis,Geometric tolerances\n"
                                "A,hole,10,Q7,up,runout 0.02 X\n"}});
    for (const char* cause : {"\"Q7\" is neither a class", "\"up\" is not a direction", "no feature X"}) {
        EXPECT_THAT(refusal, testing::HasSubstr(cause));
    }
}

TEST(DrawingSheets, ReadWhatAMachineIsAndWhatThePartIsMadeFrom) {
    const ImportResult result = importFiles(
        {{"machines.csv", "Machine,Control,Axes,Rotary table,Swing (in),Travel (in),Spindle speeds\n"
                          "L,普通,,,16,40,45/90/180\nH,Fanuc 0i,4,yes,,20x16x10,\nX,Okuma,,,,,50-4000\n"},
         {"part.csv", "Objective,材料,毛坯种类,毛坯直径(mm),毛坯长度(mm)\ncost,45,棒料,50,182\n"}});
    const Project part = readyProject(result);
    EXPECT_EQ(part.machines.at(0), (Machine{.id = "L",
                                            .control = Control::Manual,
                                            .swing = 406.4,
                                            .travel = {1016},
                                            .speeds = {45, 90, 180}}));
    EXPECT_EQ(
        part.machines.at(1),
        (Machine{
            .id = "H", .control = Control::Cnc, .axes = 4, .indexTable = true, .travel = {508, 406.4, 254}}));
    EXPECT_EQ(part.machines.at(2), (Machine{.id = "X"}));
    EXPECT_THAT(warningsOf(result), testing::HasSubstr("\"Okuma\" is not one of"));
    EXPECT_EQ(part.blank, (Blank{.diameter = 50, .length = 182}));
}

TEST(DrawingSheets, AListOfCuttersIsNoListOfFeatures) {
    EXPECT_EQ(
        fromCsv("ID,Type,Diameter (mm),Teeth,Radius (mm),Angle\nT1,end mill,10,4,1,\nT2,chamfer,12,3,,90\n")
            .tools.size(),
        2U);
}

TEST(DrawingSheets, ThePlainTablesHoldTheWholeDrawing) {
    std::vector<Project> parts{loadProject(sourcePath("tests/data/version-2-drawing.rwp"))};
    for (QDirIterator file(sourcePath("tests/data/parts"), {QStringLiteral("*.rwp")}); file.hasNext();) {
        parts.push_back(loadProject(file.next()));
    }
    for (const Project& part : parts) {
        std::vector<Sheet> sheets = tableSheets(part);
        EXPECT_EQ(projectText(readyProject(importFiles({{"tables.xlsx", xlsxBytes(sheets)}}))),
                  projectText(part));
        sheets.back().rows.resize(1);
        const Project plain = readyProject(importFiles({{"tables.xlsx", xlsxBytes(sheets)}}));
        const auto tabled = [](const Project& all) {
            return projectText({.machines = all.machines,
                                .tools = all.tools,
                                .setups = all.setups,
                                .features = all.features,
                                .blank = all.blank});
        };
        EXPECT_EQ(tabled(plain), tabled(part));
    }
}

} // namespace
} // namespace rw::test
