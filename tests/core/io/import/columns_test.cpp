#include "tests/core/io/import/importing.h"

namespace rw::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

Ids methodsIn(const std::string& sheet, const Answers& answers = {}) {
    return methodsOf(fromCsv(sheet, answers));
}

} // namespace

TEST(Columns, ATimeIsKnownByItsWordsAndItsFigures) {
    const std::vector<std::pair<const char*, int>> headings{{"工时(分)", 120},
                                                            {"工时/分", 120},
                                                            {"单件用时（分）", 120},
                                                            {"耗时[秒]", 2},
                                                            {"工時(時)", 7200},
                                                            {"台时/分钟", 120},
                                                            {"机动工步工时(秒)", 2},
                                                            {"节拍(s)", 2},
                                                            {"Run (min)", 120},
                                                            {"Run hrs", 7200},
                                                            {"RunHours", 7200},
                                                            {"Cycle sec", 2},
                                                            {"Machine time (h)", 7200},
                                                            {"Std minutes", 120},
                                                            {"Minutes per piece", 120},
                                                            {"Labour (min)", 120},
                                                            {"Stückzeit [min]", 120},
                                                            {"te (min/Stk)", 120},
                                                            {"Tiempo (min)", 120},
                                                            {"Время (мин)", 120},
                                                            {"Run (h/100 pcs)", 72},
                                                            {"工时(小时/百件)", 72},
                                                            {"Manual Duration", 120},
                                                            {"Pieces per hour", 1800},
                                                            {"工时定额(件/小时)", 1800},
                                                            {"Run (pcs/min)", 30},
                                                            {"Run hrs/C", 72}};
    for (const auto& [heading, seconds] : headings) {
        EXPECT_EQ(methodsIn("Op,Machine," + std::string(heading) + "\n10,M,2\n"),
                  Ids{"10 on M: " + std::to_string(seconds)})
            << heading;
    }
    EXPECT_THAT(refusalOf({{"a.csv", "Op,Machine,Run hrs\n10,M,2\n20,M,#REF!\n"}}), HasSubstr("#REF!"));
    EXPECT_THAT(refusalOf({{"a.csv", "Op,Machine,Time std\n10,M,2\n"}}), HasSubstr("no unit"));
}

TEST(Columns, OtherFiguresAreNeverTheTimeOfAPiece) {
    for (const char* heading :
         {"Queue time (h)", "Time (setup)", "工时(准终)", "Act hrs", "工时系数", "Speed (m/min)",
          "Lead time (h)", "Move (min)", "等待时间(分)", "Cost per minute", "Run (h per lot)"}) {
        const ImportResult result = importCsv("Op,Machine," + std::string(heading) + "\n10,M,2.5\n");
        EXPECT_EQ(methodsOf(readyProject(result)), Ids{"10 on M: 0"}) << heading;
        EXPECT_THAT(warningsOf(result), HasSubstr("every operation takes 0 s")) << heading;
    }
    EXPECT_EQ(methodsIn("Op,Machine,Labor (min),Machine (min)\n10,M,1,3\n"), Ids{"10 on M: 180"});
    EXPECT_EQ(methodsIn("Op,Machine,Labor (min),Machine (min)\n10,M,1,0\n"), Ids{"10 on M: 60"});
    EXPECT_EQ(methodsIn("Op,Machine,Time (min),Base quantity\n10,M,50,100\n"), Ids{"10 on M: 30"});
}

TEST(Columns, ATimeForOnePartIsPreferredAndNeverDivided) {
    for (const char* sheet :
         {"Op,Machine,单件工时(分),同时加工件数\n10,M,2,4\n",
          "Op,Machine,Time (min/pc),Base quantity\n10,M,2,50\n", "Op,Machine,Run hours,Min/pc\n10,M,9,2\n",
          "Op,Machine,S/U Hrs,Run Min\n10,M,9,2\n", "Op,Machine,Time (min),Parts per cycle\n10,M,8,4\n",
          "工序号,设备,加工时间(分),基本批量\n10,M,20,10\n",
          "OprSeq,ResourceGrpID,EstSetHours,ProdStandard,StdFormat\n10,M,1,30,PH\n",
          "Operation No.,Type,No.,Run Time (min),Lot Size\n10,Work Center,M,10,5\n"}) {
        EXPECT_EQ(methodsIn(sheet), Ids{"10 on M: 120"}) << sheet;
    }
    EXPECT_THAT(warningsOf(importCsv("Op,Machine,Time (min),Lot size\n10,M,2,50\n")),
                HasSubstr("those of one part"));
}

TEST(Columns, MachineCellsAreReadAsTheyAreMeant) {
    EXPECT_EQ(methodsIn("Op,Machine,Time (s)\n1,M/C 3,1\n2,同上,2\n3,ditto,3\n4,S/C,4\n"),
              (Ids{"1 on M/C 3: 1", "2 on M/C 3: 2", "3 on M/C 3: 3", "4 on S/C: 4"}));
    EXPECT_EQ(methodsIn("Op,Machines,Setups,Time (s)\n1,1.1,2.1,5\n"), Ids{"1 on 1.1 in 2.1: 5"});
    EXPECT_THAT(warningsOf(importCsv("工序号,设备名称,设备型号,工时(s)\n1,磨床,M1432,5\n2,磨床,M7130,5\n")),
                HasSubstr("tells apart machines"));
}

TEST(Columns, ATypeTellsToolsFromFeaturesAndLeftFromRight) {
    const Project project = fromCsv("No.,Name,Type,Diameter (mm)\n1,M6 LH,tap,6\n2,M6,tap,6\n");
    EXPECT_EQ(project.tools.at(0).type, "left-hand tap");
    EXPECT_EQ(project.tools.at(1).type, "tap");
}

TEST(Columns, FiguresAreNotMachinesOrSetups) {
    const Project sap = fromCsv("Operation,Work center,Setup,Un,Machine,Un,Labor,Un\n"
                                "0010,MILL4,1,H,45,S,2,MIN\n0020,GRIND1,20,MIN,3,MIN,3,MIN\n");
    EXPECT_EQ(methodsOf(sap), (Ids{"0010 on MILL4: 45", "0020 on GRIND1: 180"}));
    EXPECT_EQ(sap.operations.at(0).methods.at(0).preparationSeconds, 3600);
    EXPECT_THAT(sap.setups, IsEmpty());
    EXPECT_THAT(refusalOf({{"a.csv", "Op,Work center,Machine\n10,MILL4,4\n20,SAW,7\n"}}),
                AllOf(HasSubstr("column C \"Machine\""), HasSubstr("no unit")));
    for (const char* sheet :
         {"Op,Machine,Setup,Time (s)\n10,M,0.5,1\n", "Op,Machine,Setup,Time (s)\n10,M,45,1\n",
          "Op;Machine;Setup [h/lot];Time (s)\n10;M;1,5;1\n"}) {
        EXPECT_EQ(methodsIn(sheet), Ids{"10 on M: 1"}) << sheet;
    }
}

TEST(Columns, MachinesAndSetupsMayStillBeNumbered) {
    EXPECT_EQ(methodsIn("Op,Machine,Setup,Time (s)\n10,101,1,5\n20,\"102,103\",2,6\n"),
              (Ids{"10 on 101 in 1: 5", "20 on 102|103 in 2: 6"}));
}

TEST(Columns, MachinesAreKnownByTheirWords) {
    for (const char* heading : {"work_centre_id", "WorkCenterCode", "Work Ctr", "Resource group", "设备型号",
                                "所用机床", "Arbeitsplatz", "Machine No."}) {
        EXPECT_EQ(methodsIn("Op," + std::string(heading) + ",Time (s)\n10,V1,5\n"), Ids{"10 on V1: 5"})
            << heading;
    }
    EXPECT_EQ(methodsIn("Op,Work center name,Work center code,Time (s)\n10,Big mill,V1,5\n"),
              Ids{"10 on V1: 5"});
}

TEST(Columns, PredecessorsAreKnownByTheirWordsAndValues) {
    const std::string rows = "\n5,M,\n10,M,5\n15,M,5\n20,M,10;15\n";
    for (const char* heading : {"Previous Op No.", "Prior operations", "predecessor_ids", "前继工序",
                                "前置依赖", "上道工序号", "Vorgänger"}) {
        EXPECT_EQ(edgesOf(fromCsv("Op,Machine," + std::string(heading) + rows)), "5>10 5>15 10>20 15>20")
            << heading;
    }
    EXPECT_EQ(edgesOf(fromCsv("Op,Machine,Next Op No.\n5,M,10 15\n10,M,\n15,M,\n")), "5>10 5>15");
    EXPECT_EQ(edgesOf(fromCsv("Op,Machine,prev_op\n5,M,\n10,M,\n15,M,5.0\n")), "5>15");
    EXPECT_THAT(warningsOf(importCsv("Op,Machine,Previous step\n5,M,\n10,M,sawing\n")),
                HasSubstr("looks like predecessors"));
    const ImportResult unknown = importCsv("Op,Machine,Edeltäjät" + rows);
    EXPECT_THAT(warningsOf(unknown), HasSubstr("column C \"Edeltäjät\": the column looks like predecessors"));
    EXPECT_EQ(edgesOf(readyProject(unknown)), "5>10 10>15 15>20");
    EXPECT_THAT(warningsOf(importCsv("Op,Machine,Time (s),Crew\n1,M,5,1\n2,M,5,1\n3,M,5,2\n")), IsEmpty());
}

TEST(Columns, ARowMayNameItsUnit) {
    const Answers hours = answering(Topic::TimeUnit, "h");
    EXPECT_EQ(methodsIn("工序号,设备,工时,单位\n1,M,30,秒\n2,M,2,分钟\n3,M,1,\n", hours),
              (Ids{"1 on M: 30", "2 on M: 120", "3 on M: 3600"}));
    const Project central =
        fromCsv("Operation No.,Work Center,Setup Time,Run Time,Setup Time Unit of Meas. Code,"
                "Run Time Unit of Meas. Code\n10,M,2,3,HOURS,MINUTES\n");
    EXPECT_EQ(methodsOf(central), Ids{"10 on M: 180"});
    EXPECT_EQ(central.operations.at(0).methods.at(0).preparationSeconds, 7200);
    const Project tools = fromCsv("Tool,Units,Diameter,Flute length\nA,in,0.5,1\nB,mm,8,20\n",
                                  answering(Topic::LengthUnit, "inch"));
    EXPECT_EQ(tools.tools.at(0).fluteLength, 25.4);
    EXPECT_EQ(tools.tools.at(1).diameter, 8);
    EXPECT_THAT(refusalOf({{"a.csv", "Op,Machine,Time,Unit\n1,M,3,min\n2,M,3,days\n"}}),
                HasSubstr("\"days\" does not fit"));
    EXPECT_THAT(refusalOf({{"a.csv", "Op,Machine,Time,Unit\n1,M,3,pcs\n"}}), HasSubstr("no unit"));
}

TEST(Columns, ARowOfUnitsIsNoData) {
    for (const char* units :
         {"-,text,min,-", "#,string,[min],list", "编号,文本,分钟,无", "key,free,min,any"}) {
        EXPECT_EQ(methodsIn("Op,Machine,Time,After\n" + std::string(units) + "\n10,M,2,\n"),
                  Ids{"10 on M: 120"})
            << units;
    }
    const Tool tool = fromCsv("刀具,直径,刃数\n,mm,个\nD8,8,3\n").tools.at(0);
    EXPECT_EQ(tool.diameter, 8);
    EXPECT_EQ(tool.flutes, 3);
}

TEST(Columns, ARunningNumberMakesNoRouting) {
    const Project tools = fromCsv("序号,刀具,说明,库位\n1,R8,铰刀,A1\n2,T6,丝锥,A2\n");
    EXPECT_THAT(tools.operations, IsEmpty());
    EXPECT_EQ(tools.tools.size(), 2U);
    for (const char* sheet : {"#,No,Machine,Name\n,1,G2,Grinder\n,2,H1,Hob\n",
                              "ID,Machine,Description\nG2,Grinder,Old\nH1,Hob,New\n",
                              "序号,设备编号,产线名称,班组\n1,G2,磨床,甲\n2,H1,滚齿,甲\n"}) {
        const Project machines = fromCsv(sheet);
        EXPECT_THAT(machines.operations, IsEmpty()) << sheet;
        EXPECT_EQ(machines.machines.at(1).id, "H1") << sheet;
    }
    EXPECT_THAT(refusalOf({{"a.csv", "No.,Description,Machine\n1,Big,G2\n2,Small,H1\n"}}),
                HasSubstr("several kinds"));
    for (const char* sheet :
         {"No.,Machine,Time (s)\n1,G2,4\n2,H1,5\n", "No.,Name,Machine\n10,Grind,G2\n20,Hob,H1\n",
          "序号,工序名称,设备\n1,磨,G2\n2,滚齿,H1\n",
          "Description,Machine,Run (s)\nGrind,G2,4\nHob,H1,5\n"}) {
        EXPECT_EQ(fromCsv(sheet).precedence.size(), 1U) << sheet;
    }
}

TEST(Columns, AListWithoutIdsGetsThem) {
    const auto idsOf = [](const Project& project) {
        Ids ids;
        std::ranges::transform(project.tools, std::back_inserter(ids), &Tool::id);
        return ids;
    };
    EXPECT_EQ(idsOf(fromCsv("序号,刀具名称,规格\n1,立铣刀,Ø8\n2,立铣刀,Ø10\n")),
              (Ids{"立铣刀 Ø8", "立铣刀 Ø10"}));
    EXPECT_EQ(idsOf(fromCsv("Type,Diameter (mm)\ndrill,5\ndrill,5\n")), (Ids{"drill 5", "drill 5-2"}));
}

TEST(Columns, AMappedNameLeavesTheIdAlone) {
    const ImportItems items = readImportBytes("Op,Was,Machine\n10,Saw,M\n", QStringLiteral("a.csv"), {},
                                              {nullptr, {}, {{"Was", "name"}}});
    EXPECT_EQ(methodsOf(readyProject(importItems({}, items))), Ids{"10 Saw on M: 0"});
}

TEST(Columns, RoughnessIsStoredAsRa) {
    const auto read = [](const std::string& heading, const std::string& cell) {
        return importCsv("Feature\tType\t" + heading + "\nF\tplane\t" + cell + '\n');
    };
    const std::vector<std::tuple<const char*, const char*, double>> cases{
        {"Roughness", "N1", 0.025},   {"Roughness", "n 9", 6.3},  {"Roughness", "N12", 50},
        {"Ra", "3.2", 3.2},           {"Ra", "Ra0,8 µm", 0.8},    {"Ra", "Rz16", 2},
        {"Rz (µm)", "40", 5},         {"粗糙度", "Ra=1.6", 1.6},  {"Ra (µin)", "125", 3.175},
        {"Roughness", "63 µin", 1.6}, {"Roughness (N)", "6", 0.8}};
    for (const auto& [heading, cell, ra] : cases) {
        EXPECT_EQ(readyProject(read(heading, cell)).features.at(0).roughness, ra) << heading << cell;
    }
    EXPECT_THAT(warningsOf(read("Roughness", "Rz 25")), HasSubstr("Rz 25 has no exact Ra"));
    for (const char* cell : {"N13", "N2.5", "Rq 2", "Ry6.3", "▽6", "smooth"}) {
        EXPECT_THAT(linesOf(read("Roughness", cell).errors), HasSubstr(cell));
    }
}

TEST(Account, SaysHowEachColumnWasRead) {
    const ImportResult result = importCsv("Op,Station,Run (min),Remark\n10,M,2,x\n20,M,30 s,\n");
    EXPECT_EQ(
        result.notes.at(0).message.text(),
        "part.csv: read as Operations. Columns: A \"Op\" as Operation; B \"Station\" as Machines, a guess; "
        "C \"Run (min)\" as Time (min, s), a guess.");
    EXPECT_THAT(linesOf(result.notes), HasSubstr("not read: D \"Remark\""));
    EXPECT_THAT(warningsOf(result), IsEmpty());
}

TEST(Account, SaysAloudWhatLooksWrongWithTheTimes) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"Op,Machine,Time (s)\n1,M,0\n2,M,\n", "every operation takes 0 s"},
        {"Op,Machine,Aika\n1,M,2.5\n2,M,7\n",
         "column C \"Aika\": the column holds figures that may be the times"},
        {"Op,Machine,Time (s),人工工时\n1,M,5,2\n", "column D \"人工工时\": the column looks like times"},
        {"Op,Machine,V1,E1,V2,E2\n1,M,10,MIN,2,MIN\n", "column E \"V2\": the column holds figures"},
        {"Op,Machine,Time (h)\n1,M,1\n2,M,45\n",
         "row 3, column C \"Time (h)\": 45 is read as more than 8 hours"},
        {"Op,Machine,Time (s)\n1,M,0.02\n", "0.02 is read as less than half a second"},
        {"Op,Machine,Time (s),Setup time\n1,M,5,20\n", "left out, as its figures have no unit"}};
    for (const auto& [sheet, warning] : cases) {
        const ImportResult result = importCsv(sheet);
        EXPECT_TRUE(result.ready()) << sheet;
        EXPECT_THAT(warningsOf(result), HasSubstr(warning));
    }
}

TEST(Account, NamesHiddenRows) {
    Sheet sheet{"S", {{"Op", "Machine", "Time (s)"}, {10, "M", 5}, {20, "N", 6}, {}}};
    sheet.hiddenRows = {2, 3};
    const ImportResult result = importItems(
        {},
        {{{}, Message::literal("book"), std::make_shared<const Sheet>(sheet), {}, recogniseLayout(sheet)}});
    EXPECT_EQ(readyProject(result).operations.size(), 2U);
    EXPECT_THAT(warningsOf(result), AllOf(HasSubstr("row 3 is hidden, and was read"), Not(HasSubstr("4"))));
}

} // namespace rw::test
