#include "core/model/validation.h"
#include "tests/ui/parts/tables/table_window.h"

#include <QApplication>
#include <QComboBox>
#include <QInputMethodEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QTest>

namespace rw::test {
namespace {

using Typing = TableWindow;
using Ids = std::vector<std::string>;

TEST_F(Typing, EntersAPartFromNothing) {
    window.document().reset({});
    open("operationTable");
    type("Mill top\tVMC\tFace63\t+Z\t90,5\n");
    type("Drill\tvmc, Press\tD8\t+Z\t20.25\tOP1\n");

    ASSERT_EQ(project().operations.size(), 2U);
    EXPECT_EQ(project().operations[0].methods.at(0), (Method{{"VMC"}, {"Face63"}, {"+Z"}, 90.5}));
    EXPECT_EQ(project().operations[1].methods.at(0), (Method{{"VMC", "Press"}, {"D8"}, {"+Z"}, 20.25}));
    EXPECT_EQ(project().precedence, (std::vector<Edge>{{"OP1", "OP2", ""}}));
    EXPECT_FALSE(hasErrors(validate(project())));
}

TEST_F(Typing, SaysWhatIsWrongBeforeEnterAndKeepsTheOldValue) {
    open("operationTable");
    click(0, "seconds");
    type("-4");
    EXPECT_EQ(note(), "-4 is negative; the least is 0.");
    type("\n");
    EXPECT_EQ(QApplication::focusWidget()->objectName().toStdString(), "cellEditor");
    press(Qt::Key_Escape);
    click(0, "id");
    type("OP2");
    EXPECT_EQ(note(), "Another row already has the id OP2.");
    press(Qt::Key_Escape);
    click(0, "precedence");
    type("OP3");
    EXPECT_EQ(note(), "That would close a cycle: OP1 → OP2 → OP3 → OP1.");
    press(Qt::Key_Escape);
    EXPECT_EQ(project(), bracket());
}

TEST_F(Typing, SearchesAndTicksCandidates) {
    open("operationTable");
    click(3, "machines");
    press(Qt::Key_F2);
    type("centre");
    auto& list = child<QListView>(window, "choiceList");
    ASSERT_EQ(list.model()->rowCount(), 2) << "the match, and the line that would add a machine";
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                      list.visualRect(list.model()->index(0, 0)).center());
    type("dr");
    press(Qt::Key_Up);
    type(" \n");
    EXPECT_EQ(project().operations[3].methods[0].machines, (Ids{"Bench", "VMC", "Drill"}));
    EXPECT_EQ(window.document().undoStack().count(), 1);
}

class Picking : public TableWindow {
protected:
    /// The machines of the last operation after these keys.
    Ids picked(const char* keys) {
        open("operationTable");
        click(3, "machines");
        type(keys);
        return machines();
    }
    Ids machines() { return project().operations[3].methods[0].machines; }
    std::size_t added() { return project().machines.size() - bracket().machines.size(); }
};

TEST_F(Picking, EnterTabAndACommaCompleteAndAddNothing) {
    EXPECT_EQ(picked("Dri\n"), Ids{"Drill"});
    EXPECT_EQ(picked("vm\t"), Ids{"VMC"});
    EXPECT_EQ(picked("dri, centre, Ben\n"), (Ids{"Drill", "VMC", "Bench"}));
    EXPECT_EQ(added(), 0U);
}

TEST_F(Picking, LeavingTheCellCompletesToo) {
    picked("Dri");
    EXPECT_EQ(note(), "Enter takes Drill. Shift+Enter makes Dri a new entry.");
    click(0, "name");
    EXPECT_EQ(machines(), Ids{"Drill"});
    picked("Ben");
    QApplication::focusWidget()->clearFocus();
    EXPECT_EQ(machines(), Ids{"Bench"});
    EXPECT_EQ(added(), 0U);
}

TEST_F(Picking, OfSeveralMatchesTheHighlightedOneIsTaken) {
    window.document().edit({}, [](Project& part) { part.machines.push_back({.id = "Drill2"}); });
    EXPECT_EQ(picked("Dr\n"), Ids{"Drill"});
    picked("Dr");
    press(Qt::Key_Down);
    type("\n");
    EXPECT_EQ(machines(), Ids{"Drill2"});
    EXPECT_EQ(picked("drill\n"), Ids{"Drill"});
}

TEST_F(Picking, ANewEntryIsALineOfItsOwn) {
    picked("Dri");
    press(Qt::Key_Down);
    EXPECT_EQ(note(), "Adds the machine Dri.");
    type("\n");
    EXPECT_EQ(machines(), Ids{"Dri"});
    picked("Ben");
    press(Qt::Key_Return, Qt::ShiftModifier);
    EXPECT_EQ(machines(), Ids{"Ben"});
    picked("Saw");
    EXPECT_EQ(note(), "Adds the machine Saw.");
    type("\n");
    EXPECT_EQ(machines(), Ids{"Saw"});
    EXPECT_EQ(added(), 3U);
}

TEST_F(Picking, ToolsCompleteAsMachinesDo) {
    open("operationTable");
    click(3, "tools");
    type("fac\n");
    EXPECT_EQ(project().operations[3].methods[0].tools, Ids{"Face63"});
    EXPECT_EQ(project().tools, bracket().tools);
}

TEST_F(Typing, AnInputMethodStartsTheEdit) {
    open("operationTable");
    click(0, "name");
    for (const QString& word : {QStringLiteral("铣"), QStringLiteral("顶面")}) {
        QInputMethodEvent event;
        event.setCommitString(word);
        QApplication::sendEvent(QApplication::focusWidget(), &event);
    }
    type("\n");
    EXPECT_EQ(project().operations[0].name, "铣顶面");
}

TEST_F(Typing, RenamingFollowsThrough) {
    open("machineTable");
    click(1, "id");
    type("Press\n");
    open("operationTable");
    click(1, "id");
    type("Hole\n");

    const Operation& hole = project().operations[1];
    EXPECT_EQ(hole.methods[0].machines, (Ids{"VMC", "Press"}));
    EXPECT_EQ(hole.methods[0].secondsOn[0].machine, "Press");
    EXPECT_EQ(hole.pin.machine, "Press");
    EXPECT_EQ(project().precedence,
              (std::vector<Edge>{{"OP1", "Hole", "face-before-hole"}, {"Hole", "OP3", ""}}));
    open("pairCostTable");
    EXPECT_EQ(cell(0, "Press"), "9");
}

TEST_F(Typing, AddsAMethodWithItsOwnSpecialTime) {
    open("operationTable");
    click(0, "name");
    press(Qt::Key_M, Qt::ControlModifier);
    open("specialTimeTable");
    press(Qt::Key_Insert);
    type("OP1 #2\tVMC\tFace\t70\n");
    ASSERT_EQ(project().operations[0].methods.size(), 2U);
    EXPECT_EQ(project().operations[0].methods[1].secondsOn, (std::vector<TimeOn>{{"VMC", "Face63", 70}}));
}

TEST_F(Typing, EntersEdgesAndAlternatives) {
    open("precedenceTable");
    press(Qt::Key_Insert);
    type("OP3\tOP10\tdatum\n");
    EXPECT_EQ(project().precedence.back(), (Edge{"OP3", "OP10", "datum-first"}));

    open("alternativeTable");
    type("Bore\t\tOP2, OP3\nBore\t\tOP3");
    EXPECT_EQ(note(), "OP3 is already in a chain of Bore.");
    press(Qt::Key_Backspace);
    type("10\t ");
    ASSERT_EQ(project().alternatives.size(), 1U);
    EXPECT_EQ(project().alternatives[0].chains, (std::vector<Ids>{{"OP2", "OP3"}, {"OP10"}}));
    EXPECT_EQ(project().alternatives[0].pin, 1);
}

TEST_F(Typing, EditsChangeFigures) {
    open("changeTable");
    click(2, "cost");
    type("1\t5\t ");
    EXPECT_EQ(project().changes.tool, (ChangeRate{1, 5}));
    EXPECT_EQ(project().changes.firstStep, (FirstStep{.tool = true}));

    open("pairTimeTable");
    click(2, "VMC");
    type("40\n");
    open("pairCostTable");
    click(0, "Drill");
    press(Qt::Key_Delete);
    EXPECT_EQ(project().changes.pairs, (std::vector<MachinePair>{{"Bench", "VMC", {std::nullopt, 40}}}));
}

TEST_F(Typing, EditsThePart) {
    window.selection().reveal({Section::Part, -1, "batch_size"});
    type("0");
    EXPECT_EQ(child<QLabel>(window, "partNote").text().toStdString(),
              "Batch size: A batch has 1 part or more.");
    press(Qt::Key_Backspace);
    type("50\t8\t0,5\n");
    QTest::keyClick(&child<QComboBox>(window, "objective"), Qt::Key_Down);
    EXPECT_EQ(project().batchSize, 50);
    EXPECT_EQ(project().allowancePercent, 8);
    EXPECT_EQ(project().weights.factors, (Terms{0.5, 1, 1, 1, 1}));
    EXPECT_EQ(project().objective, Objective::Time);

    window.document().undoStack().setIndex(0);
    EXPECT_EQ(child<QLineEdit>(window, "batch_size").text().toStdString(), "1");
}

} // namespace
} // namespace rw::test
