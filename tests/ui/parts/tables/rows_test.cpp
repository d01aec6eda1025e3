#include "tests/ui/parts/tables/table_window.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QTest>
#include <gmock/gmock.h>

namespace rw::test {
namespace {

using ManyRows = TableWindow;

TEST_F(ManyRows, SortsAsPeopleCountAndEditsTheRowThatShows) {
    QHeaderView& header = *open("operationTable").horizontalHeader();
    for (int clicks = 0; clicks < 2; ++clicks) {
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {header.sectionSize(0) / 2, 5});
    }
    EXPECT_EQ(cell(0, "id"), "OP10");
    EXPECT_EQ(project(), bracket());
    click(0, "seconds");
    type("7\n");
    EXPECT_EQ(project().operations[3].methods[0].seconds, 7);
}

TEST_F(ManyRows, FillsDownOnlyWhatTheFilterShows) {
    open("operationTable");
    press(Qt::Key_F, Qt::ControlModifier);
    type("drill\n");
    ASSERT_EQ(view->grid().lineCount(), 2);
    click(0, "seconds");
    click(1, "seconds", Qt::ShiftModifier);
    press(Qt::Key_D, Qt::ControlModifier);
    Project expected = bracket();
    expected.operations[2].methods[0].seconds = 20;
    EXPECT_EQ(project(), expected);
}

TEST_F(ManyRows, SetsAllSelectedRowsInOneStep) {
    open("machineTable");
    click(0, "cost_per_use");
    click(2, "cost_per_use", Qt::ControlModifier);
    type("2,5");
    press(Qt::Key_Return, Qt::ControlModifier);
    EXPECT_EQ(cell(0, "cost_per_use") + cell(1, "cost_per_use") + cell(2, "cost_per_use"), "2.502.5");
    EXPECT_EQ(window.document().undoStack().count(), 1);
}

TEST_F(ManyRows, CopiedOperationsPasteIntoAnEmptyPart) {
    open("operationTable");
    click(2, "name");
    press(Qt::Key_M, Qt::ControlModifier);
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_TRUE(QApplication::clipboard()->text().contains(u"\t'+Z\t"));
    Project expected = project();
    expected.operations[1].methods[0].secondsOn.clear();

    window.document().reset({});
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(project().operations, expected.operations);
    EXPECT_EQ(project().precedence.size(), 2U);
}

TEST_F(ManyRows, APasteWithBadCellsNamesThemAndAsks) {
    open("toolTable");
    click(3, "id");
    const auto pasteTools = [] { paste("Id\tDiameter (mm)\r\n钻头8\t8,5\r\nT9\twide\r\n"); };
    EXPECT_THAT(answer(pasteTools, "Cancel"),
                testing::HasSubstr("Row 5, Diameter (mm): \"wide\" is not a number."));
    EXPECT_EQ(project(), bracket());
    answer(pasteTools, "Set the Others");
    ASSERT_EQ(project().tools.size(), 5U);
    EXPECT_EQ(project().tools[3].id, "钻头8");
    EXPECT_EQ(project().tools[3].diameter, 8.5);
}

TEST_F(ManyRows, PastesAMatrixWithZerosOnItsDiagonal) {
    open("pairCostTable");
    click(0, "VMC");
    paste("0\t1\t2\n3\t0\t4\n5\t6\t0\n");
    EXPECT_EQ(project().changes.pairs.size(), 6U);
    EXPECT_EQ(cell(2, "Drill"), "6");
}

TEST_F(ManyRows, AMatrixPastesByItsMachinesNotByPosition) {
    open("pairCostTable");
    click(1, "Drill");
    paste("\tBench\tVMC\nVMC\t2\t0\nBench\t0\t7\n");
    EXPECT_EQ(cell(0, "Bench"), "2");
    EXPECT_EQ(cell(2, "VMC"), "7");
    EXPECT_EQ(project().changes.pairs.size(), 3U);
}

TEST_F(ManyRows, DeletingSaysWhatUsesAMachine) {
    open("machineTable");
    click(1, "name");
    const auto remove = [] { press(Qt::Key_Delete, Qt::ControlModifier); };
    const std::string said = answer(remove, "Cancel");
    EXPECT_THAT(said, testing::HasSubstr("Drill is used by the operations OP2, OP3."));
    EXPECT_THAT(said, testing::HasSubstr("VMC → Drill"));
    EXPECT_EQ(project(), bracket());
    answer(remove, "Delete");
    EXPECT_EQ(project().machines.size(), 2U);
    EXPECT_FALSE(hasErrors(window.document().findings()));
}

TEST_F(ManyRows, DeletingAMethodKeepsTheOperationAndItsKeptRoute) {
    Project part = bracket();
    part.operations[0].methods.push_back({{"Bench"}});
    part.routes = {{"Today", true, {{"OP1", 1, "Bench"}}}};
    window.document().reset(part);
    open("operationTable");
    click(0, "name");
    press(Qt::Key_Delete, Qt::ControlModifier);
    EXPECT_EQ(project().operations[0].methods, (std::vector<Method>{{{"Bench"}}}));
    EXPECT_EQ(project().routes[0].steps[0].method, 0);
    EXPECT_EQ(project().precedence, part.precedence);
}

TEST_F(ManyRows, SharesTheSelection) {
    open("operationTable");
    click(2, "name");
    EXPECT_EQ(window.selection().operations(), std::vector<std::string>{"OP3"});
    window.selection().select({"OP1", "OP10"});
    EXPECT_EQ(view->selectedLines(), (std::vector{0, 3}));
}

TEST_F(ManyRows, EachProblemLeadsToItsMarkedCell) {
    const std::vector<std::pair<std::string, std::function<void(Project&)>>> faults{
        {"Nope", [](Project& p) { p.operations[2].methods[0].tools = {"Nope"}; }},
        {"Nope", [](Project& p) { p.operations[2].pin.setup = "Nope"; }},
        {"Nope",
         [](Project& p) {
             p.operations[1].methods[0].secondsOn.push_back({"", "Nope"});
         }},
        {"Nope", [](Project& p) { p.precedence[1].after = "Nope"; }},
        {"Nope",
         [](Project& p) {
             p.alternatives = {{"A", "", {{"OP3"}, {"Nope"}}}};
         }},
        {"Nope", [](Project& p) { p.changes.pairs[0].to = "Nope"; }},
        {"-1", [](Project& p) { p.changes.pairs[0].rate.seconds = -1; }},
        {"-1", [](Project& p) { p.changes.setup.seconds = -1; }},
        {"-1", [](Project& p) { p.machines[2].toolChange.cost = -1; }},
        {"-1", [](Project& p) { p.tools[1].feedRate = -1; }}};
    for (const auto& [text, spoil] : faults) {
        Project part = bracket();
        spoil(part);
        window.document().reset(part);
        const Finding finding = window.document().findings().at(0);
        window.selection().reveal(finding.place);
        const auto* shown = qobject_cast<GridView*>(QApplication::focusWidget());
        ASSERT_TRUE(shown) << finding.message.text();
        EXPECT_EQ(shown->currentIndex().data().toString().toStdString(), text) << finding.message.text();
        EXPECT_TRUE(shown->currentIndex().data(GridModel::SeverityRole).isValid());
    }
}

} // namespace
} // namespace rw::test
