#include "core/io/sheets/csv_writer.h"
#include "core/io/sheets/xlsx_numbers.h"
#include "tests/core/io/import/importing.h"

namespace rw::test {
namespace {

/// "cutting/auxiliary/preparation" of each operation, in seconds.
Ids timesOf(const Project& project) {
    Ids times;
    for (const Operation& operation : project.operations) {
        const Method& method = operation.methods.at(0);
        times.push_back(joined({numberText(method.seconds), numberText(method.auxiliarySeconds),
                                numberText(method.preparationSeconds)},
                               "/"));
    }
    return times;
}

const NamedBytes sleeveOperations{"ops.csv", "Op,Name,Machine,Setup,Time (s),Switched off\n"
                                             "10,Centre,L,Raw,5,\n20,Turn,L,Centres,9,no\n"
                                             "30,Bore,L,Centres,9,\n40,Mark,L,,9,off\n"};

TEST(RowTimes, EachOperationHasItsOwnSetupTime) {
    const ImportResult result =
        importFiles({{"a.csv", "Op,Machine,Setup hrs,Run hrs\n1,B,1,0.1\n2,B,2,0.1\n3,C,1,0.1\n"},
                     {"b.csv", "Machine,Preparation (min)\nC,10\n"}});
    EXPECT_EQ(timesOf(readyProject(result)), (Ids{"360/0/3600", "360/0/7200", "360/0/3600"}));
    EXPECT_THAT(warningsOf(result), testing::HasSubstr("these machines have themselves: C."));
}

TEST(RowTimes, AuxiliaryTimeComesOnTopOfCuttingTimeAndOutOfPieceTime) {
    EXPECT_EQ(timesOf(fromCsv("工序号,设备,机动时间(分),辅助时间(分),准终(分)\n10,车床,3,2,30\n")),
              Ids{"180/120/1800"});
    EXPECT_EQ(timesOf(fromCsv("工序号,设备,单件工时(分),辅助时间(分)\n10,车床,3,2\n")), Ids{"60/120/0"});
    EXPECT_EQ(timesOf(fromCsv("Op,Machine,Run time (min),Load/unload (s)\n10,L,3,20\n")), Ids{"180/20/0"});
}

TEST(RowTimes, HeadingsAreReadAsAShopMeansThem) {
    EXPECT_EQ(timesOf(fromCsv("工序号,设备,单件(min),辅助(min)\n10,车床,5,1\n")), Ids{"240/60/0"});
    EXPECT_EQ(timesOf(fromCsv("工序号,设备,单件(分),机动(分),辅助(分)\n10,车床,5.5,4,1\n")), Ids{"240/60/0"});
    EXPECT_EQ(timesOf(fromCsv("Op,Work centre,Run time (min),Machine load (h)\n10,L,4,6.7\n")),
              Ids{"240/0/0"});
}

TEST(RowTimes, ANewRunTimeLeavesTheOtherTimesAsTheyAre) {
    const Project part = fromCsv("Op,Machine,Run time (s),Auxiliary (s),Setup time (s)\n10,L,100,60,1800\n");
    EXPECT_EQ(timesOf(fromCsv("Op,Machine,Run time (s)\n10,L,240\n", {}, part)), Ids{"240/60/1800"});
    EXPECT_EQ(timesOf(fromCsv("Op,Piece time (s)\n10,300\n", {}, part)), Ids{"240/60/1800"});
    EXPECT_EQ(timesOf(fromCsv("Op,Machine,Run time (s),Auxiliary (s)\n10,L,240,0\n", {}, part)),
              Ids{"240/0/1800"});
}

TEST(RowTimes, AnAllowanceMayBeTypedOrFormattedAsAPercentage) {
    for (const Cell& allowance : {Cell("8%"), Cell(8), NumberFormat(9, {}).cell(0.08)}) {
        const Sheet sheet{"Part", {{"Objective", "Batch size", "Allowance"}, {"cost", 10, allowance}}};
        ImportItems items = readImportBytes(csvText(sheet), QStringLiteral("part.csv"));
        items.at(0).sheet = std::make_shared<const Sheet>(sheet);
        EXPECT_EQ(readyProject(importItems({}, items, {})).allowancePercent, 8) << allowance.text;
    }
}

TEST(ClampingSheets, SetupsAndGroupsNameOperationsOfAnySheet) {
    const Project part = readyProject(
        importFiles({{"groups.csv", "Group,Operations,Kept in\nG1,20,one machine\n,Bore,\nG2,\"10, 20\",\n"},
                     {"setups.csv", "Setup,Only after,Only until,Change time (min),Preparation (min)\n"
                                    "Raw,-,Turn,,\nCentres,10,,0.5,20\n"},
                     sleeveOperations}));
    EXPECT_EQ(part.together,
              (std::vector<OperationGroup>{{.id = "G1", .operations = {"20", "30"}, .in = Stretch::Visit},
                                           {.id = "G2", .operations = {"10", "20"}}}));
    EXPECT_EQ(part.setups.at(0).until, Ids{"20"});
    EXPECT_EQ(part.setups.at(0).after, Ids{});
    EXPECT_EQ(part.setups.at(1).after, Ids{"10"});
    EXPECT_EQ(part.setups.at(1).change, (ChangeRate{{}, 30}));
    EXPECT_EQ(part.setups.at(1).preparationSeconds, 1200);
    EXPECT_TRUE(part.operations.at(3).skip && !part.operations.at(1).skip);
}

TEST(ClampingSheets, ARowThatIsSwitchedOffIsLeftOutOfTheRouteInUse) {
    EXPECT_EQ(readyProject(importFiles({sleeveOperations})).routes.at(0).steps.size(), 3U);
}

TEST(ClampingSheets, ARoutingWithAGroupColumnIsStillARouting) {
    const Project part =
        readyProject(importFiles({{"group 7.csv", "Group,Operation,Work center\n7,10,M\n7,20,M\n"}}));
    EXPECT_EQ(part.operations.size(), 2U);
    EXPECT_TRUE(part.together.empty());
}

TEST(ClampingSheets, TheRowsOfAGroupMustAgree) {
    EXPECT_THAT(
        refusalOf({{"g.csv", "Group,Operations,Kept in\nG,20,machine\nG,30,clamping\n"}, sleeveOperations}),
        testing::HasSubstr("an earlier row of group G says otherwise"));
}

TEST(ClampingSheets, AnUnknownOperationIsRefusedWithItsCell) {
    for (const char* sheet : {"Group,Operations\nG1,\"20, 99\"\n", "Setup,Only after\nRaw,99\n"}) {
        EXPECT_THAT(refusalOf({{"rules.csv", sheet}, sleeveOperations}),
                    testing::AllOf(testing::HasSubstr("rules.csv"), testing::HasSubstr("row 2"),
                                   testing::HasSubstr("99")));
    }
}

} // namespace
} // namespace rw::test
