#include "core/io/files/files.h"
#include "core/io/text/qt_text.h"
#include "tests/core/io/import/importing.h"

#include <QDir>
#include <QTemporaryDir>

namespace rw::test {
namespace {

using testing::HasSubstr;

Tool fusionEntry(const std::string& members) {
    return readyProject(importFiles({{"a.json", R"({"data": [{"unit": "millimeters", )" + members + "}]}"}}))
        .tools.at(0);
}

Tool freeCadBit(const std::string& members, const std::string& parameters = {}) {
    return readyProject(importFiles({{"a.fctb", '{' + members + R"(, "parameter": {)" + parameters + "}}"}}))
        .tools.at(0);
}

ImportResult linuxCncTable(const std::string& text) {
    return importFiles({{"a.tbl", text}}, answering(Topic::LengthUnit, "mm"));
}

TEST(FusionLibraries, ADrillFeedsByItsPlungeOrByTheRevolution) {
    const auto fed = [](const std::string& type, const std::string& values) {
        return fusionEntry(R"("type": ")" + type +
                           R"(", "start-values": {"presets": [{"name": "Default preset", )" + values + "}]}");
    };
    EXPECT_EQ(fed("drill", R"("n": 900, "v_f": 0, "v_f_plunge": 90, "f_n": 0.3)").feedRate, 90);
    EXPECT_EQ(fed("drill", R"("n": 2000, "f_n": 0.07)").feedRate, 140);
    EXPECT_EQ(
        fed("reamer", R"("n": 200, "v_f_plunge": 9, "f_n": 0.3, "use-feed-per-revolution": true)").feedRate,
        60);
    EXPECT_EQ(fed("turning general", R"("v_c": 180, "f_n": 0.25)").feedPerTooth, 0.25);
    EXPECT_FALSE(fed("flat end mill", R"("n": 900, "v_f": 0, "f_z": 0.05, "v_f_plunge": 30)").feedRate);
}

TEST(FusionLibraries, OnlyATapReachesToItsShoulder) {
    const std::string geometry = R"("geometry": {"DC": 6, "LCF": 10, "shoulder-length": 30})";
    EXPECT_EQ(fusionEntry(R"("type": "tap right hand", )" + geometry).reach, 30);
    EXPECT_FALSE(fusionEntry(R"("type": "drill", )" + geometry).reach);
}

TEST(FusionLibraries, TheCsvGivesTheSameToolsAsTheJson) {
    const std::vector<Tool> fromJson = readyProject(importFiles({{"a.json", R"({"data": [
        {"type": "drill", "unit": "inches", "description": "D", "post-process": {"number": 2},
         "geometry": {"DC": 0.125}, "start-values": {"presets": [{"name": "Brass", "n": 6000, "v_f_plunge": 7.5},
                                                                 {"name": "Steel", "n": 2500, "v_f_plunge": 3}]}},
        {"type": "tap left hand", "unit": "millimeters", "description": "T", "post-process": {"number": 2},
         "geometry": {"DC": 5, "TP": 0.8}}]})"}}))
                                           .tools;
    const std::string csv =
        "Index (tool_index)|Voreinstellung (preset_name)|Typ (tool_type)|说明（tool_description）|"
        "Ø (tool_diameter)|Nr (tool_number)|Einheit (tool_unit)|Nr (holder_number)|n (tool_spindleSpeed)|"
        "vf (tool_feedPlunge)|P (tool_threadPitch)|CSV_TOOLS_VERSION_1\r\n"
        "1|Brass|drill|D|0.125|2|inches|9|6000|7.5|\r\n2||tap left hand|T|5|2|millimeters||||0.8\r\n"
        "3||holder|ER32|||millimeters\r\n1|Steel|drill|D|0.125|2|inches|9|2500|3|\r\n\r\n";
    for (const char delimiter : {',', '\t', ';'}) {
        std::string text = "\xEF\xBB\xBF" + csv;
        std::ranges::replace(text, '|', delimiter);
        std::ranges::replace(text, '.', delimiter == ';' ? ',' : '.');
        const ImportResult result = importFiles({{"a.csv", text}});
        EXPECT_EQ(readyProject(result).tools, fromJson) << delimiter;
        EXPECT_TRUE(result.project.operations.empty());
        EXPECT_THAT(linesOf(result.notes), HasSubstr("Tools: 2, of which in inches: 1"));
    }
    EXPECT_EQ(fromJson.at(0).feedRate, 76.2);
}

TEST(FusionLibraries, ACsvFigureIsNeverGuessed) {
    const std::string headings = "T (tool_type);U (tool_unit);D (tool_diameter);n (tool_spindleSpeed)\n";
    EXPECT_EQ(fromCsv(headings + "drill;millimeters;6,5;2.400\n").tools.at(0).spindleRpm, 2400);
    EXPECT_THAT(refusalOf({{"a.csv", headings + "drill;millimeters;6;2,400\n"}}),
                HasSubstr("decimals or thousands"));
    EXPECT_THAT(refusalOf({{"a.csv", headings + "drill;millimeters;wide;1\n"}}),
                HasSubstr("row 2: D (tool_diameter) is wide"));
}

TEST(LeftHandTools, AreToldApartInEveryFormat) {
    EXPECT_EQ(fusionEntry(R"("type": "tap left hand")").type, "left-hand tap");
    EXPECT_EQ(fusionEntry(R"("type": "drill", "geometry": {"HAND": false})").type, "left-hand drill");
    EXPECT_EQ(fusionEntry(R"("type": "flat end mill", "geometry": {"HAND": false})").type, "end mill");
    EXPECT_EQ(freeCadBit(R"("shape": "tap.fcstd")", R"("Rotation": "Left Hand")").type, "left-hand tap");
    EXPECT_EQ(freeCadBit(R"("shape": "tap.fcstd")", R"("SpindleDirection": "Reverse")").type,
              "left-hand tap");
    EXPECT_EQ(freeCadBit(R"("shape": "tap.fcstd")", R"("SpindleDirection": "Forward")").type, "tap");
    EXPECT_EQ(fromCsv("Tool,Type,Diameter (mm)\nA,左旋丝锥,6\n").tools.at(0).type, "left-hand tap");
    Ids types;
    for (const Tool& tool : readyProject(linuxCncTable("T1 ;M6 left-hand tap\nT2 ;LH M6x1 tap\nT3 ;M6 tap "
                                                       "LH\nT4 ;左旋 5 钻头\nT5 ;left hand spiral tap\n"))
                                .tools) {
        types.push_back(tool.type);
    }
    EXPECT_EQ(types, (Ids{"left-hand tap", "left-hand tap", "left-hand tap", "left-hand drill", "tap"}));
}

TEST(LinuxCncTables, ALatheLineIsToldByItsEightNumbers) {
    const std::vector<Tool> tools =
        readyProject(linuxCncTable("Platz Nr Z X D V H L Text\n3 3 -7.5 22 1.2 80 27 2 parting 3 mm\n4 4 61 "
                                   "6.35 1/4 2 flute end mill\n5 5 0 9 0.2 0 0 6;bar\n"))
            .tools;
    ASSERT_EQ(tools.size(), 3U);
    EXPECT_EQ(tools[0], (Tool{"T3", "parting 3 mm", true, 0, 0, "", 1.2, {}, {}, {}, 3}));
    EXPECT_EQ(tools[1], (Tool{"T4", "1/4 2 flute end mill", true, 0, 0, "end mill", 6.35, {}, {}, {}, 4}));
    EXPECT_EQ(tools[2], (Tool{"T5", "bar", true, 0, 0, "", 0.2, {}, {}, {}, 5}));
}

TEST(LinuxCncTables, ALineThatCannotBeReadIsNamedAndLeftOut) {
    for (const std::string line : {"T8 P D3", "T8 P8 D3 old", "T8 Dx", "P8 D3", "8 8"}) {
        const ImportResult result = linuxCncTable("T7 D2\n" + line + "\nT9 D4\n");
        EXPECT_EQ(readyProject(result).tools.size(), 2U) << line;
        EXPECT_THAT(linesOf(result.notes), HasSubstr("line 2 is left out"));
    }
}

TEST(FreeCadBits, LengthsMayHaveSeveralParts) {
    const auto bitOf = [](const std::string& text) {
        return R"({"parameter": {"Diameter": ")" + text + "\"}}";
    };
    const std::vector<std::pair<std::string, double>> lengths{{"2+3/8\\\"", 60.325},
                                                              {"2'", 609.6},
                                                              {"1' 2+1/4\\\"", 361.95},
                                                              {"1' 2\\\" + 1/4\\\"", 361.95},
                                                              {"1' 1/2\\\"", 317.5},
                                                              {"1-1/2 in", 38.1},
                                                              {"1 1/2″", 38.1},
                                                              {"3/128\\\"", 0.5953125},
                                                              {"0,25 ft", 76.2},
                                                              {"0.1 yd", 91.44},
                                                              {"125 thou", 3.175},
                                                              {"800 µm", 0.8},
                                                              {"6e-03 m", 6},
                                                              {"1,2 cm", 12},
                                                              {"7", 7}};
    for (const auto& [text, millimetres] : lengths) {
        EXPECT_EQ(readyProject(importFiles({{"a.fctb", bitOf(text)}})).tools.at(0).diameter, millimetres)
            << text;
    }
    for (const std::string text : {"1' 2", "1+2 mm", "1/0\\\"", "3 kg", "-1'", "1' +"}) {
        EXPECT_THAT(refusalOf({{"a.fctb", bitOf(text)}}), HasSubstr("Diameter is")) << text;
    }
}

TEST(FreeCadBits, ASubtypeIsOfItsShapesType) {
    const std::vector<std::pair<std::string, std::string>> types{
        {"jobber", "drill"},    {"Stub", "drill"},          {"brad_point", "drill"},
        {"spot", "spot drill"}, {"center", "center drill"}, {"parabolic", "drill"}};
    for (const auto& [subtype, type] : types) {
        EXPECT_EQ(freeCadBit(R"("shape": "drill.fcstd", "shape-type": ")" + subtype + '"').type, type);
    }
    EXPECT_EQ(freeCadBit(R"("shape": "mine.fcstd", "shape-type": "Lollipop")").type, "lollipop");
}

TEST(FreeCadBits, DepthsAndPresetsMeanWhatFreeCadMeans) {
    EXPECT_FALSE(
        freeCadBit(R"("shape": "drill.fcstd")", R"("Diameter": 10, "CuttingEdgeHeight": 3)").fluteLength);
    const std::string tap =
        R"("Diameter": 12, "Pitch": 1.75, "CuttingEdgeLength": 18, "Length": 60, "ShankDiameter": )";
    EXPECT_EQ(freeCadBit(R"("shape": "tap.fcstd")", tap + "9").reach, 60);
    EXPECT_FALSE(freeCadBit(R"("shape": "tap.fcstd")", tap + "12").reach);
    const Tool mill =
        freeCadBit(R"("presets": [{"material_hint": {"name": "Wood-Generic"}, "surface_speed": 500},
        {"name": null, "material_hint": {"name": "Steel-S235JR"}, "surface_speed": 80, "chipload": 0.02}])",
                   R"("Chipload": "0.1 mm")");
    EXPECT_EQ(mill.cuttingSpeed, 80);
    EXPECT_EQ(mill.feedPerTooth, 0.02);
}

TEST(FreeCadBits, AreFoundInAnyLetterCase) {
    const QTemporaryDir folder;
    QDir(folder.path()).mkpath(qt("BIT/drills"));
    QDir(folder.path()).mkdir(qt("library"));
    writeFile(folder.filePath(qt("BIT/drills/d4.fctb")), R"({"parameter": {"Diameter": 4}})");
    const QString library = folder.filePath(qt("library/a.fctl"));
    writeFile(
        library,
        R"({"tools": [{"nr": 1, "path": "Drills/D4.fctb"}, {"nr": 2, "path": "C:\\cam\\Bit\\drills\\d4.fctb"}]})");
    EXPECT_THAT(readyProject(importItems({}, readImportFile(library))).tools,
                testing::AllOf(testing::SizeIs(2), testing::Each(testing::Field(&Tool::diameter, 4))));
}

TEST(UnreadLibraries, AreNamedByTheirContent) {
    const auto binary = [](const std::string& start, const std::string& rest) {
        return start + std::string(3, '\0') + rest;
    };
    std::string wide = "\xFF\xFE";
    for (const char letter :
         std::string_view(R"(<?xml version="1.0" encoding="UTF-16"?><tool-library></tool-library>)")) {
        wide += {letter, '\0'};
    }
    const std::vector<std::pair<NamedBytes, const char*>> files{
        {{"a.xml", wide}, "an HSM or Fusion XML tool library"},
        {{"a.json", "<!-- mine -->\n<tool-library/>"}, "an HSM or Fusion XML tool library"},
        {{"a.db", binary("SQLite format 3", "CREATE TABLE tool_geometry")}, "a Vectric tool database"},
        {{"a.bin", binary("\3", "mcToolGroupMarker")}, "a Vectric tool database"},
        {{"a.vtdb", binary("x", "")}, "a Vectric tool database"},
        {{"a.db", binary("SQLite format 3", "CREATE TABLE TlToolMill")}, "a Mastercam tool database"},
        {{"a.csv", binary("SQLite format 3", "")}, "an SQLite database"},
        {{"a.tbl", "BEGIN TOOL.T MM\nT NAME L R\n1 0 50 3\n"}, "a Heidenhain tool database"},
        {{"a.xml", "<ToolLibrary/>"}, "an XML tool library"},
        {{"a.xml", "<?xml version=\"1.0\"?><crib/>"}, "an XML file"}};
    for (const auto& [file, kind] : files) {
        EXPECT_THAT(refusalOf({file}),
                    testing::AllOf(HasSubstr(kind), HasSubstr("not read"), HasSubstr("FreeCAD")))
            << kind;
    }
    EXPECT_EQ(refusalOf({{"a.csv", "<Op>,Machine\nA,M\n"}}), "");
}

} // namespace
} // namespace rw::test
