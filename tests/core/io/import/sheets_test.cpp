#include "core/io/import/text/lists.h"
#include "core/io/sheets/sheet_limits.h"
#include "core/io/sheets/xlsx_reader.h"
#include "core/model/validation.h"
#include "tests/core/io/import/importing.h"

#include <QStringEncoder>

namespace rw::test {
namespace {

using testing::HasSubstr;

const std::string threeOperations = "Operation,Machine,Time (s)\nA,M,1\nB,M,2\nC,M,3\n";

double secondsOf(const std::string& heading, const std::string& cell, const Answers& answers = {}) {
    return fromCsv("Operation\tMachine\t" + heading + "\nA\tM\t" + cell + '\n', answers)
        .operations.at(0)
        .methods.at(0)
        .seconds;
}

std::string encodedAs(const char* encoding, const std::string& text) {
    QStringEncoder encoder(encoding);
    return QByteArray(encoder(QString::fromStdString(text))).toStdString();
}

/// Styles 1 to 3 are mm:ss, a date and "OP"000.
ImportResult importWorksheet(const std::string& body) {
    const std::map<std::string, std::string> parts{
        {"xl/workbook.xml", R"(<b><sheet name="Ops" id="1"/></b>)"},
        {"xl/_rels/workbook.xml.rels",
         R"(<r><R Id="1" Type="/worksheet" Target="s"/><R Type="/styles" Target="f"/></r>)"},
        {"xl/f",
         R"(<s><numFmt numFmtId="164" formatCode="&quot;OP&quot;000"/><cellXfs><xf/><xf numFmtId="45"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></s>)"},
        {"xl/s",
         R"(<w><row><c t="str"><v>Op</v></c><c t="str"><v>Machine</v></c><c t="str"><v>Time/min</v></c></row>)" +
             body + "</w>"}};
    const Sheet sheet = readXlsx([&](const std::string& name) {
                            return parts.contains(name) ? std::optional(parts.at(name)) : std::nullopt;
                        }).at(0);
    return importItems(
        {},
        {{{}, Message::literal("book"), std::make_shared<const Sheet>(sheet), {}, recogniseLayout(sheet)}});
}

TEST(ImportedMethods, KeptRoutesFollowThemIntoTheirNewOrder) {
    const std::string headings = "Operation,Machine,Time (s)\n";
    Project part = fromCsv(headings + "A,M1,10\nA,M2,20\n");
    part.routes = {{.name = "Kept", .steps = {{"A", 1, "M2"}}}};
    part = fromCsv(headings + "A,M2,20\nA,M1,10\n", {}, part);
    EXPECT_EQ(part.operations.at(0).methods.at(0).machines, Ids{"M2"});
    EXPECT_EQ(part.routes.at(0).steps.at(0).method, 0);
}

} // namespace

TEST(Sheets, HeadingsAreKnownInAnyOrderCaseAndLanguage) {
    const Project expected =
        fromCsv("Operation,Name,Machines,Tools,Time (s),After\n10,Face,M,T,90,\n20,Drill,N,,30,10\n");
    ASSERT_EQ(expected.precedence, (std::vector<Edge>{{"10", "20"}}));
    for (const char* sheet :
         {"PREDECESSORS;cycle_time_min;tool;Work centre;Operation;Op "
          "No.\n;1,5;T;M;Face;10\n10;0,5;;N;Drill;20\n",
          "工步號,工步內容,設備,刀具,工時（分鐘）,緊前工步\n10,Face,M,T,1.5,\n20,Drill,N,无,0.5,10\n",
          "Bracket\n\n工步号 Step,名称 Name,设备/Machine,刀具 Tool,工时 Time "
          "[s],After\n10,Face,M,T,90,-\n\n20,Drill,N,,30,010\n",
          "Op,Name,Machine,Tool,Time (s),After\n,,,,s,\n10,Face,M,T,90,\n20,Drill,N,,30,10\n",
          "Op,Name,Machine,Tool,Time,After\n,,,,(min),\n10,Face,M,T,1.5,\n20,Drill,N,,0.5,10\n",
          "工序号,工序名称,设备,刀具,工时(min),,紧后工序\n,,,,准终,单件,\n10,Face,M,T,0,1.5,20\n20,Drill,N,,"
          "0,0.5,\n"}) {
        EXPECT_EQ(fromCsv(sheet), expected) << sheet;
    }
}

TEST(Sheets, EncodingsReadAlike) {
    const std::vector<std::pair<const char*, std::string>> sheets{
        {"GB18030", "工步号,设备,工时(s)\n1,车床,5\n"},    {"Big5", "工步號,設備,工時(s)\n1,車床,5\n"},
        {"UTF-16LE", "工步号,设备,工时(s)\n1,车床,5\n"},   {"UTF-16BE", "Op,Machine\n1,车床\n"},
        {"windows-1252", "Op;Machine;Tool\n1;Fräse;Ø8\n"}, {"GB18030", "Op,Machine\n1,加工中心\n"}};
    for (const auto& [encoding, text] : sheets) {
        EXPECT_EQ(fromCsv(encodedAs(encoding, text)), fromCsv(text)) << encoding;
    }
}

TEST(Sheets, TimesTakeTheUnitOfTheCellThenOfTheHeading) {
    for (const char* cell : {"1.5", "1,5", "90s", "90 秒", "1.5 min", "0.025h", "0:01:30", "1 min 30 s",
                             "1分30秒", "1'30\"", "１．５", "1.5E+00"}) {
        EXPECT_EQ(secondsOf("Time (min)", cell), 90) << cell;
    }
    for (const char* heading : {"Time (min)", "time in minutes", "Minutes", "工时/分钟", "Time (min/pc)"}) {
        EXPECT_EQ(secondsOf(heading, "1.5"), 90) << heading;
    }
    EXPECT_EQ(secondsOf("Time (mm:ss)", "1:30"), 90);
    EXPECT_EQ(secondsOf("Time (s)", "1 234,5"), 1234.5);
}

TEST(Sheets, WhatIsAmbiguousIsAsked) {
    for (const char* heading : {"Time", "Times", "工时", "单件工时", "Time (days)", "Time (0.01 h)"}) {
        EXPECT_THAT(refusalOf({{"a.csv", "Op,Machine," + std::string(heading) + "\nA,M,2\n"}}),
                    testing::AllOf(HasSubstr("a.csv, row 2, column C"), HasSubstr("no unit")))
            << heading;
    }
    EXPECT_EQ(secondsOf("Time", "2", answering(Topic::TimeUnit, "min")), 120);
    EXPECT_THROW(secondsOf("Time (s)", "1,250"), std::runtime_error);
    EXPECT_EQ(secondsOf("Time (s)", "1,250", answering(Topic::DecimalMark, "point")), 1250);
    EXPECT_EQ(secondsOf("Time (s)", "1,250", answering(Topic::DecimalMark, "comma")), 1.25);
    EXPECT_THROW(secondsOf("Time (min)", "1:30"), std::runtime_error);
    EXPECT_EQ(secondsOf("Time", "1:30", answering(Topic::Clock, "h:mm")), 5400);
    EXPECT_EQ(fromCsv("Machine,Cost\nM,9\n", answering(Topic::CostUnit, "use")).machines.at(0).costPerUse, 9);
    EXPECT_THAT(refusalOf({{"a.csv", "Id,Name\nA,B\n"}}), HasSubstr("several kinds"));
    EXPECT_EQ(readyProject(importFiles({{"setups.csv", "Id,Name\nA,B\n"}})).setups.size(), 1U);
}

TEST(Sheets, ListsKeepNamesWhole) {
    EXPECT_EQ(splitList("A, B;C/D、E，F\nG"), (Ids{"A", "B", "C", "D", "E", "F", "G"}));
    EXPECT_EQ(splitList("1/4 end mill/3/8-16 tap, G1/8"), (Ids{"1/4 end mill", "3/8-16 tap", "G1/8"}));
    EXPECT_EQ(splitList("T1/T2, 10/20"), (Ids{"T1", "T2", "10", "20"}));
    EXPECT_EQ(splitList("Bohrer 6,8; Vise (top, left)"), (Ids{"Bohrer 6,8", "Vise (top, left)"}));
    const NameIndex known(std::vector<Machine>{{"Mill/turn"}, {"1"}, {"2"}});
    EXPECT_EQ(splitList("Mill/turn/1/2", known), (Ids{"Mill/turn", "1", "2"}));
}

TEST(Sheets, ARepeatedIdIsAFurtherMethodAndResourcesAreCreated) {
    const Project project = fromCsv("Op,Machine,Setup,Time (s)\nA,M,'+Z,5\nB,m,,1\nA,N,-Z,7\n");
    ASSERT_EQ(project.operations.size(), 2U);
    EXPECT_EQ(project.operations[0].methods,
              (std::vector<Method>{{{"M"}, {}, {"+Z"}, 5}, {{"N"}, {}, {"-Z"}, 7}}));
    EXPECT_EQ(project.machines.size(), 2U);
    EXPECT_THAT(validate(project).at(0).message.text(), HasSubstr("no cost"));
    EXPECT_EQ(fromCsv("工序号,工步号,设备\n10,1,M\n,2,M\n20,1,N\n").operations.at(2).id, "20.1");
}

TEST(Sheets, TheRowOrderIsTheCurrentRouteWhenFeasible) {
    const Project project = fromCsv("Op,Machines,After\nB,N/M,\nA,M,B\n");
    ASSERT_EQ(project.routes.size(), 1U);
    EXPECT_TRUE(project.routes[0].current);
    EXPECT_EQ(project.routes[0].steps, (Steps{{"B", 0, "N"}, {"A", 0, "M"}}));
    const ImportResult backwards = importFiles({{"a.csv", "Op,Machines,After\nA,M,B\nB,M,\n"}});
    EXPECT_TRUE(readyProject(backwards).routes.empty());
    EXPECT_THAT(linesOf(backwards.notes), HasSubstr("not a feasible route"));
}

TEST(Sheets, EdgesComeFromAListOrAMatrixInAnyOrderOfFiles) {
    for (const char* order :
         {"From,To\nA,B\nB,C\n", "紧前工步,紧后工步\nA,B\nB,C\n", "Operation,Predecessor\nB,A\nC,B\n",
          ",A,B,C\nA,0,1,0\nB,0,0,1\nC,0,0,0\n", "Matrix\nOp;C;B;A\nA;;x\nB;1\nC\n", "0,1,0\n0,0,1\n0,0,0\n",
          ",A,B,C\nA,0.0,1.0E+00,0\nB,0,0,1\nC,0,0,0\nTotal,0,1,1\n"}) {
        const Project project = readyProject(importFiles({{"b.csv", order}, {"a.csv", threeOperations}}));
        EXPECT_EQ(project.precedence, (std::vector<Edge>{{"A", "B"}, {"B", "C"}})) << order;
    }
}

TEST(Sheets, FaultsNameTheirPlace) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"Op,Machine,Time (s)\nD,M,fast\n", "b.csv, row 2, column C \"Time (s)\": \"fast\" is not a number"},
        {"Op,Machine,Time (s)\nD,M,-4\n", "negative"},
        {"Op,Machine,Time (s)\nD,M,4 kg\n", "unit that fits"},
        {"Op,Machine,Time (s)\nD,M,90/120\n", "not a number"},
        {"Op,Machine,Time (s)\nD,M,1e999\n", "not a number"},
        {"Op,Machine,Time (s)\nD,M,#REF!\n", "#REF!"},
        {"Op,Machine,Time (s)\nD,M,1,5\n", "more cells than"},
        {"Op,Machine,Time (s),Time (s)\nD,M,1,5\n", "both read as"},
        {"Op,Machine,After\nD,M,Z\n", "row 2, column C \"After\": there is no operation \"Z\""},
        {"Op,Machine\nD,M\n,N\n", "row 3, column A \"Op\": the row has no id"},
        {"Op,After\nZ,A\n", "there is no operation \"Z\""},
        {"Op,Machine\nD,\n", "names no machine"},
        {"From,To\nA,B\nB,A\n", "row 3: the order runs in a cycle"},
        {",A,B\nA,0,2\nB,0,0\n", "neither 0 nor 1"},
        {"Machine,Cost per hour\nM,1\nM,2\n", "already in row 2"},
        {"Op,Machine\n\"D,M\n", "quotation mark"},
        {"\xD0\xCF\x11\xE0", "save it as .xlsx"},
        {"PK\x03\x04", "damaged"},
        {"", "empty"}};
    for (const auto& [sheet, cause] : cases) {
        EXPECT_THAT(refusalOf({{"a.csv", threeOperations}, {"b.csv", sheet}}), HasSubstr(cause));
    }
}

TEST(Sheets, NothingIsLeftOutSilently) {
    const ImportResult result = importFiles(
        {{"a.csv", "Op,Machine,Time (s),Remark\nA,M,1,x\nOp,Machine,Time (s),Remark\n,,,y\nTotal,,1\n"}});
    EXPECT_EQ(readyProject(result).operations.size(), 1U);
    for (const char* note : {"D \"Remark\"", "row 3: left out", "row 4: left out", "row 5: left out"}) {
        EXPECT_THAT(linesOf(result.notes), HasSubstr(note));
    }
}

TEST(Sheets, CostsAreReadInTheirUnitAndMissedWhereAbsent) {
    for (const char* heading :
         {"Cost per hour (USD)", "Rate (€/h)", "CostPerHour", "Hourly rate", "每小時成本"}) {
        EXPECT_EQ(fromCsv("Machine," + std::string(heading) + "\nM,¥480\n").machines.at(0).costPerMinute, 8)
            << heading;
    }
    EXPECT_THAT(validate(fromCsv("Op,Machine,Tool\nA,M,T9\n")).back().message.text(),
                HasSubstr("counts as free: T9"));
    EXPECT_THAT(refusalOf({{"a.csv", "Op,Machine\n"}}), HasSubstr("no rows"));
}

TEST(Sheets, ColumnsCanBeMapped) {
    const LayoutHints hints{nullptr, {}, {{"AG", "id"}, {"Maschine", "machines"}, {"C", "time (min)"}}};
    const ImportItems items =
        readImportBytes("Welle\nAG;Maschine;te\n10;Säge;0,5\n", QStringLiteral("a.csv"), {}, hints);
    EXPECT_EQ(readyProject(importItems({}, items)).operations.at(0).methods,
              (std::vector<Method>{{{"Säge"}, {}, {}, 30}}));
}

TEST(Sheets, AnImportKeepsWhatTheSheetDoesNotGive) {
    const Project base = fromCsv("Machine,Name,Cost per hour,Preparation (min)\nM,Mill,480,30\n");
    const Project project =
        fromCsv("设备编号,费率(元/小时)\nM,120\n", {}, fromCsv("Op,Machine\nA,Mill\n", {}, base));
    EXPECT_EQ(project.machines, (std::vector<Machine>{{"M", "Mill", true, 0, 2, 1800}}));
    EXPECT_EQ(project.operations.at(0).methods.at(0).machines, Ids{"M"});
}

TEST(Sheets, WorkbookCellsReadAsTheyAreShown) {
    const Project project = readyProject(importWorksheet(
        R"(<row><c s="3"><v>10</v></c><c t="str"><v>M</v></c><c s="1"><v>0.00104166666666667</v></c></row>
           <row><c/><c t="str"><v>N</v></c><c><f>1+1</f><v>2</v></c></row><mergeCell ref="A2:A3"/>)"));
    EXPECT_EQ(project.operations.at(0).id, "OP010");
    EXPECT_EQ(project.operations.at(0).methods,
              (std::vector<Method>{{{"M"}, {}, {}, 90}, {{"N"}, {}, {}, 120}}));
    const std::string errors = linesOf(
        importWorksheet(R"(<row><c><v>1</v></c><c s="2"><v>45000</v></c><c><f>1+1</f></c></row>)").errors);
    EXPECT_THAT(errors, testing::AllOf(HasSubstr("the date 2023-03-15"), HasSubstr("no stored value")));
}

TEST(Sheets, LimitsRefuse) {
    EXPECT_THAT(refusalOf({{"a.csv", "Op,Machine" + std::string(limits::sheetRows, '\n') + "A,M"}}),
                HasSubstr("limit of 200000 rows"));
    EXPECT_THAT(refusalOf({{"a.csv", "Op,Machine" + std::string(limits::sheetColumns, ',') + "A"}}),
                HasSubstr("limit of 16384 columns"));
    EXPECT_THROW(importWorksheet(R"(<row><c r="A1048576"><v>1</v></c></row>)"), InputError);
    std::string many = "Op,Machine\n";
    for (int i = 0; i <= 10'000; ++i) {
        many += std::to_string(i) + ",M\n";
    }
    EXPECT_THAT(refusalOf({{"a.csv", many}}), HasSubstr("row 10002: this row passes the limit"));
}

} // namespace rw::test
