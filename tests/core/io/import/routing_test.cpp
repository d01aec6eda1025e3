#include "core/io/files/project_file.h"
#include "tests/core/io/import/importing.h"

#include <random>

namespace rw::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::IsEmpty;

std::string numbered(const Ids& numbers) {
    std::string sheet = "Op\tMachine\tTime (s)\n";
    for (const std::string& number : numbers) {
        sheet += number + "\tM\t5\n";
    }
    return sheet;
}

} // namespace

TEST(SheetOrder, NumberedRowsKeepIt) {
    for (const Ids& numbers : std::vector<Ids>{{"1", "2", "3"},
                                               {"0005", "0010", "0100"},
                                               {"OP9", "OP10", "OP11"},
                                               {"10", "10a", "20"},
                                               {"10", "HT", "20"},
                                               {"1.9", "1.10", "2.1"},
                                               {"10", "10.25", "10.5"},
                                               {"A10", "B20", "A30"},
                                               {"Ⅰ", "Ⅱ", "Ⅲ"},
                                               {"工序一", "工序二", "工序三"}}) {
        const ImportResult result = importCsv(numbered(numbers));
        EXPECT_EQ(edgesOf(readyProject(result)),
                  numbers[0] + '>' + numbers[1] + ' ' + numbers[1] + '>' + numbers[2]);
        EXPECT_THAT(linesOf(result.notes), HasSubstr("the sheet's order is kept"));
        EXPECT_THAT(warningsOf(result), IsEmpty());
    }
    EXPECT_EQ(edgesOf(fromCsv("Op,Machine,After\n10,M,\n20,M,-\n")), "10>20");
    EXPECT_EQ(edgesOf(fromCsv("Sequence,Operation,Machine\n2,Drill,M\n1,Face,M\n")), "Face>Drill");
}

TEST(SheetOrder, TheNumbersAreFollowedHoweverTheRowsAreSorted) {
    for (unsigned seed = 1; seed <= 20; ++seed) {
        Ids numbers{"5", "10", "15", "20", "100", "110"};
        std::shuffle(numbers.begin(), numbers.end(), std::mt19937(seed));
        const Project project = fromCsv(numbered(numbers));
        EXPECT_EQ(edgesOf(project), "5>10 10>15 15>20 20>100 100>110") << seed;
        EXPECT_EQ(project.routes.at(0).steps.back().operation, "110") << seed;
    }
    EXPECT_THAT(warningsOf(importCsv(numbered({"20", "10"}))),
                HasSubstr("do not stand in the order of their numbers"));
    EXPECT_EQ(
        edgesOf(readyProject(importFiles({{"b.csv", numbered({"30"})}, {"a.csv", numbered({"10", "20"})}}))),
        "10>20 20>30");
}

TEST(SheetOrder, ThePlannerChoosesOtherwise) {
    const Project loose = fromCsv(numbered({"10", "20"}), answering(Topic::Order, "free"));
    EXPECT_THAT(loose.precedence, IsEmpty());
    EXPECT_TRUE(loose.routes.at(0).current);
    const ImportResult unnumbered = importCsv(numbered({"Drill 8", "Tap 6"}));
    EXPECT_THAT(readyProject(unnumbered).precedence, IsEmpty());
    EXPECT_THAT(warningsOf(unnumbered), HasSubstr("in any order"));
    EXPECT_EQ(edgesOf(fromCsv(numbered({"Face", "Drill"}), answering(Topic::Order, "keep"))), "Face>Drill");
}

TEST(SheetOrder, AGivenOrderTakesItsPlaceAtOnceOrLater) {
    const std::string sheet = numbered({"10", "20", "30"});
    const std::string edges = "From,To\n30,20\n10,20\n";
    EXPECT_EQ(edgesOf(readyProject(importFiles({{"a.csv", sheet}, {"b.csv", edges}}))), "30>20 10>20");
    const Project saved = parseProject(projectText(fromCsv(sheet)));
    const ImportResult later = importCsv(edges, {}, saved);
    EXPECT_EQ(edgesOf(readyProject(later)), "10>20 30>20");
    EXPECT_THAT(warningsOf(later), HasSubstr("are removed: 1"));
    EXPECT_THAT(fromCsv(sheet, answering(Topic::Order, "free"), saved).precedence, IsEmpty());
    const Project given = fromCsv("Op,Machine,After\n10,M,\n20,M,10\n30,M,20\n");
    EXPECT_EQ(edgesOf(fromCsv("From,To\n10,30\n", {}, given)), "10>20 20>30 10>30");
}

TEST(SheetOrder, ReadingTheSheetAgainKeepsThePlannersEdges) {
    Project part = fromCsv(numbered({"10", "20", "30"}));
    part.precedence.pop_back();
    EXPECT_EQ(edgesOf(fromCsv(numbered({"10", "20", "30"}), {}, part)), "10>20");
    EXPECT_EQ(edgesOf(fromCsv(numbered({"10", "20", "30", "40"}), {}, part)), "10>20 30>40");
}

TEST(SeveralParts, OneIsChosenByName) {
    for (const char* heading : {"Part No", "零件号", "Item Code", "Nimike"}) {
        const std::string sheet =
            heading +
            std::string(",Op,Machine,Time (s)\nCAP,10,M,1\nCAP,20,N,2\nLID,10,N,3\n,20,M,4\n,30,M,5\n");
        EXPECT_THAT(refusalOf({{"a.csv", sheet}}), HasSubstr("2 parts, and a project holds one: CAP, LID"))
            << heading;
        const Project lid = fromCsv(sheet, answering(Topic::Part, "lid"));
        EXPECT_EQ(methodsOf(lid), (Ids{"10 on N: 3", "20 on M: 4", "30 on M: 5"})) << heading;
        EXPECT_EQ(lid.card.partNumber, "LID");
        EXPECT_THAT(linesOf(importCsv(sheet, answering(Topic::Part, "PIN")).errors),
                    HasSubstr("no part \"PIN\""));
    }
    EXPECT_THAT(linesOf(importCsv(numbered({"10"}), answering(Topic::Part, "LID")).errors),
                HasSubstr("no column is read as the part"));
}

TEST(SeveralParts, NeverMergeInSilence) {
    const std::string headings = "Op,Name,Machine\n";
    EXPECT_THAT(refusalOf({{"a.csv", headings + "10,Saw,M\n20,Turn,N\n10,Face,P\n"}}),
                HasSubstr("several parts"));
    EXPECT_THAT(refusalOf({{"a.csv", headings + "10,Saw,M\n"}, {"b.csv", headings + "10,Face,P\n"}}),
                HasSubstr("another sheet gives 10 otherwise"));
    const Project lid =
        readyProject(importFiles({{"a.csv", "Part,Op,Machine\nCAP,1,M\nCAP,2,M\nLID,1,M\nLID,2,M\n"},
                                  {"b.csv", "Part,From,To\nCAP,1,2\nLID,2,1\n"}},
                                 answering(Topic::Part, "LID")));
    EXPECT_EQ(edgesOf(lid), "2>1");
}

TEST(SeveralParts, AreToldApartHoweverTheSheetNamesThem) {
    for (const char* sheet :
         {"Item,Op,Machine\nCAP,10,M\nLID,10,N\nCAP,20,M\nLID,20,N\n",
          "Item,Op,Machine\nCAP,10,M\nCAP,20,M\nLID,30,N\nLID,40,N\n",
          "Part No,Rev,Op,Machine\nP,CAP,10,M\nP,CAP,20,M\nP,LID,10,N\nP,LID,20,N\n",
          "Op,Machine\nPart: CAP,\n10,M\n20,M\nPart: LID,\n10,N\n20,N\n",
          "零件图号,CAP\n工序号,设备\n10,M\n编制,审核\n零件图号,LID\n工序号,设备\n5,N\n15,N\n"}) {
        EXPECT_THAT(refusalOf({{"a.csv", sheet}}), HasSubstr("CAP, LID")) << sheet;
        const Project lid = fromCsv(sheet, answering(Topic::Part, "LID"));
        EXPECT_EQ(lid.operations.size(), 2U) << sheet;
        EXPECT_EQ(lid.machines, (std::vector<Machine>{{"N"}})) << sheet;
    }
    for (const char* sheet : {"Op,Machine,Drawing No\n10,M,SK1\n20,M,SK2\n",
                              "Op,Machine,After,Part Number\n10,M,,A7\n20,M,10,B9\n"}) {
        EXPECT_EQ(edgesOf(fromCsv(sheet)), "10>20") << sheet;
    }
}

TEST(RepeatedIds, AreMethodsInASheetThatGivesPredecessors) {
    const ImportResult result = importCsv(
        "No.,Operation,Name,Machine,Time (s),After\n1,Hole,Ream,A,5,\n2,Hole,Bore,A,6,\n3,Wash,,B,7,Hole\n");
    EXPECT_EQ(readyProject(result).operations.at(0).methods.size(), 2U);
    EXPECT_THAT(warningsOf(result), HasSubstr("other ways"));
}

TEST(RepeatedIds, NoCutIsLost) {
    const std::vector<std::pair<const char*, Ids>> cases{
        {"Operation,Machine,Time (s)\nGrind,G,5\nHarden,F,6\nGrind,G,7\n",
         {"Grind on G: 5", "Harden on F: 6", "Grind.2 Grind on G: 7"}},
        {"Operation,Tool,Time (s)\nBore,B1,5\nFace,F,6\nBore,B2,7\n",
         {"Bore with B1: 5", "Face with F: 6", "Bore.2 Bore with B2: 7"}},
        {"工序号,工序内容,设备,工时(s)\n10,车端面,C,5\n10,钻孔,C,6\n20,铣,X,7\n",
         {"10 车端面 on C: 5", "10.2 钻孔 on C: 6", "20 铣 on X: 7"}},
        {"Sequence,Operation,Work Center,Time (s)\n1,Mill,A,5\n2,Mill,B,6\n3,Tap,B,7\n",
         {"Mill on A: 5", "Mill.2 Mill on B: 6", "Tap on B: 7"}},
        {"sequence,name,workcenter_id,time_cycle_manual\n100,Saw,A,1\n100,Mill,B,2\n100,Tap,C,3\n",
         {"100 Saw on A: 60", "100.2 Mill on B: 120", "100.3 Tap on C: 180"}}};
    for (const auto& [sheet, methods] : cases) {
        const ImportResult result = importCsv(sheet);
        EXPECT_EQ(methodsOf(readyProject(result)), methods);
        EXPECT_EQ(result.project.precedence.size(), 2U) << sheet;
        EXPECT_THAT(linesOf(result.notes), HasSubstr("read as operations of their own")) << sheet;
    }
    EXPECT_THAT(linesOf(importCsv("Op,Time (s)\n10,1\n10,2\n", {}, fromCsv(numbered({"10"}))).errors),
                HasSubstr("row 3, column A \"Op\": 10 is already in row 2"));
}

TEST(RepeatedIds, AnotherMachineIsAnotherMethodUnlessThePlannerSaysNot) {
    const std::string sheet = "No.,Operation,Machine,Time (s)\n1,OP1,A,5\n2,OP1,B,6\n";
    EXPECT_EQ(methodsOf(fromCsv(sheet)), (Ids{"OP1 on A: 5", "OP1 on B: 6"}));
    EXPECT_EQ(methodsOf(fromCsv(sheet, answering(Topic::RepeatedIds, "step"))),
              (Ids{"OP1 on A: 5", "OP1.2 on B: 6"}));
    EXPECT_THAT(warningsOf(importCsv("Op,Name,Machine,Time (s)\n1,Ream,A,5\n1,Bore,B,6\n")),
                HasSubstr("other ways"));
}

TEST(RepeatedIds, PredecessorsWaitForTheLastStep) {
    const Project part = fromCsv("Op,Name,Machine,After\n10,Face,L,\n,Bore,,\n20,Mill,M,10\n",
                                 answering(Topic::RowsWithoutId, "step"));
    EXPECT_EQ(methodsOf(part), (Ids{"10 Face on L: 0", "10.2 Bore on L: 0", "20 Mill on M: 0"}));
    EXPECT_EQ(edgesOf(part), "10>10.2 10.2>20");
}

TEST(Tooling, WhatIsNeededAtOnceIsNoChoice) {
    const auto toolsOf = [](const std::string& heading, const std::string& cell, const Answers& answers = {},
                            const Project& base = {}) {
        return fromCsv("Op\tMachine\t" + heading + "\n10\tM\t" + cell + '\n', answers, base)
            .operations.at(0)
            .methods.at(0)
            .tools;
    };
    EXPECT_EQ(toolsOf("刀具", "平口钳，面铣刀，游标卡尺"), Ids{"平口钳、面铣刀、游标卡尺"});
    EXPECT_EQ(toolsOf("Tools", "collet chuck; parting blade"), Ids{"collet chuck, parting blade"});
    EXPECT_EQ(toolsOf("Tools", "Drill 5, Tap M6"), Ids{"Drill 5, Tap M6"});
    EXPECT_EQ(toolsOf("刀具", "外圆车刀、切槽刀"), Ids{"外圆车刀、切槽刀"});
    EXPECT_EQ(toolsOf("Candidate tools", "drill, reamer"), (Ids{"drill", "reamer"}));
    EXPECT_EQ(methodsOf(fromCsv("Op,Machine,夹具\n10,M,卡盘、顶尖\n")), Ids{"10 on M in 卡盘、顶尖: 0"});
    EXPECT_EQ(toolsOf("Required tools", "T1, T2"), Ids{"T1, T2"});
    EXPECT_EQ(toolsOf("Tools", "T1, T2"), (Ids{"T1", "T2"}));
    EXPECT_EQ(toolsOf("Tools", "T1, T2", answering(Topic::ToolLists, "together")), Ids{"T1, T2"});
    EXPECT_EQ(toolsOf("Tools", "vise, T1, T2", answering(Topic::ToolLists, "alternatives")),
              (Ids{"T1", "T2"}));
    EXPECT_EQ(toolsOf("Tools", "vise, T1, ring gauge", {}, fromCsv("Tool,Cost per use\nT1,2\n")), Ids{"T1"});
}

TEST(MachineFigures, ComeFromTheRowsWhereTheMachineHasNone) {
    const std::string sheet =
        "Op,Machine,Setup hrs,Run hrs,Hourly rate\n1,A,0.5,0.1,90\n2,B,1,0.1,60\n3,B,2,0.1,60\n4,C,1,0.1,\n";
    const ImportResult result = importFiles({{"a.csv", sheet}, {"b.csv", "Machine,Cost per minute\nB,4\n"}});
    EXPECT_EQ(readyProject(result).machines,
              (std::vector<Machine>{{"B", "", true, 0, 4}, {"A", "", true, 0, 1.5}, {"C"}}));
    EXPECT_THAT(warningsOf(result), HasSubstr("already have another: B"));
}

TEST(MachineFigures, OfSeveralRatesTheHighestIsTakenWithAWarning) {
    const ImportResult result =
        importFiles({{"a.csv", "Op,Machine,Run hrs,Hourly rate\n1,B,0.1,60\n2,B,0.1,120\n"}});
    EXPECT_EQ(readyProject(result).machines.at(0).costPerMinute, 2);
    EXPECT_THAT(warningsOf(result), HasSubstr("The highest is taken for: B"));
}

TEST(Forms, TheFootOfACardIsNoOperation) {
    const ImportResult result =
        importCsv("工序号,工序内容,设备,工时(分)\n10,车,C,1\n注：去毛刺,,,\n20,铣,X,2\n,合计,,3\n"
                  "编制,审核,批准,日期\n李,王,张,2026\n工序号,工序内容,设备,工时(分)\n30,磨,M,3\n");
    EXPECT_EQ(methodsOf(readyProject(result)), (Ids{"10 车 on C: 60", "20 铣 on X: 120", "30 磨 on M: 180"}));
    EXPECT_THAT(linesOf(result.notes), HasSubstr("foot of a form: 3, 6–7"));
    EXPECT_EQ(methodsOf(fromCsv(
                  "工序号,内容,设备,工艺装备,,工时(min),\n,,,刀具,量具,准终,单件\n10,车,C,T1,卡尺,9,2\n")),
              Ids{"10 车 on C with T1: 120"});
    EXPECT_EQ(methodsOf(fromCsv("工序号,20,工序名称,车,设备,C\n工步号,工步内容,刀具\n1,车端面,T1\n")),
              Ids{"1 车端面 with T1: 0"});
    EXPECT_EQ(methodsOf(fromCsv("工序号,工步号,设备\n10,,S\n20,1,C\n,2,C\n")),
              (Ids{"10 on S: 0", "20.1 on C: 0", "20.2 on C: 0"}));
}

} // namespace rw::test
