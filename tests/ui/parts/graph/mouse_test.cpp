#include "tests/ui/parts/graph/graph_window.h"
#include "ui/parts/graph/overlays.h"

#include <QApplication>
#include <QWheelEvent>

namespace rw::test {
namespace {

using GraphMouse = GraphWindow;

TEST_F(GraphMouse, DoubleClickAddsAnOperationThereAndAsksForItsName) {
    const QPoint spot = at({300, 120});
    doubleClick(spot);
    type("Mill a <face> & edge");
    press(Qt::Key_Return);
    ASSERT_EQ(project().operations.size(), 1U);
    EXPECT_EQ(project().operations[0].name, "Mill a <face> & edge");
    EXPECT_LE((atNode(0) - spot).manhattanLength(), 2);
    EXPECT_EQ(selected(), "OP1");
}

TEST_F(GraphMouse, DraggingOntoAnotherNodeAddsAnEdgeAndMovesNothing) {
    open(letterPart(3));
    const Points before = diagram().positions();
    const QPoint shown = atNode(2);
    drag(atNode(0), atNode(2));
    EXPECT_EQ(edges(), "AC");
    EXPECT_EQ(diagram().positions(), before);
    EXPECT_EQ(atNode(2), shown);
    drag(atNode(0), atNode(2));
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(GraphMouse, TheHandleDrawsAnEdgeOrAddsASuccessor) {
    open(letterPart(2));
    drag(at(portOf(diagram().box(1))), atNode(0));
    drag(at(portOf(diagram().box(0))), atFreeSpot() + QPoint(10, 30));
    EXPECT_EQ(edges(), "BA AOP3");
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(GraphMouse, ACycleIsShownAndRefusedWhileDragging) {
    open(letterPart(3, {"AB", "BC"}));
    dragWithoutRelease(atNode(2), atNode(0));
    EXPECT_EQ(view().message(), QStringLiteral("This edge would close a cycle: A → B → C → A"));
    EXPECT_EQ(view().viewport()->cursor().shape(), Qt::ForbiddenCursor);
    release(atNode(0));
    EXPECT_EQ(edges(), "AB BC");
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(GraphMouse, AMoveIsSavedAndUndone) {
    open(letterPart(2, {"AB"}));
    const Points before = diagram().positions();
    drag(atNode(1), atNode(1) + QPoint(40, 70));
    ASSERT_EQ(project().layout.size(), 2U);
    EXPECT_EQ((Point{project().layout[1].x, project().layout[1].y}),
              (Point{before[1].x + 40, before[1].y + 70}));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(project().layout.empty());
    EXPECT_EQ(diagram().positions(), before);
}

TEST_F(GraphMouse, EscapeEndsADrag) {
    open(letterPart(2, {"AB"}));
    const Points before = diagram().positions();
    dragWithoutRelease(atNode(1), atFreeSpot());
    EXPECT_NE(diagram().positions(), before);
    press(Qt::Key_Escape);
    release(atFreeSpot());
    EXPECT_EQ(diagram().positions(), before);
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(GraphMouse, OpeningAnotherPartInMidDragIsSafe) {
    open(letterPart(3, {"AB", "BC"}));
    dragWithoutRelease(atNode(2), atNode(0));
    open(letterPart(1));
    release(atFreeSpot());
    EXPECT_EQ(project(), letterPart(1));
}

TEST_F(GraphMouse, ARubberBandSelectsAndTheSelectionMovesAsOne) {
    open(letterPart(3, {"AB", "BC"}));
    drag(atFreeSpot(), atNode(1));
    EXPECT_EQ(selected(), "AB");
    const Points before = diagram().positions();
    drag(atNode(0), atNode(0) + QPoint(0, 80));
    EXPECT_EQ(diagram().positions()[1].y, before[1].y + 80);
    EXPECT_EQ(diagram().positions()[2], before[2]);
    click(atNode(2), Qt::ControlModifier);
    click(atNode(0), Qt::ControlModifier);
    EXPECT_EQ(selected(), "BC");
    click(atFreeSpot());
    EXPECT_EQ(selected(), "");
}

TEST_F(GraphMouse, AnEdgeIsPickedGivenARuleAndDeleted) {
    open(letterPart(3, {"AB", "BC"}));
    chooseFromMenu(atEdge(1), {"Rule", "Datum first"});
    EXPECT_EQ(project().precedence[1].rule, "datum-first");
    EXPECT_EQ(view().legend().texts(), QStringList{QStringLiteral("Datum first")});
    click(atEdge(0));
    press(Qt::Key_Delete);
    EXPECT_EQ(edges(), "BC");
}

TEST_F(GraphMouse, ARulesEdgeIsWaivedAndRestored) {
    Project part = letterPart(2);
    part.precedence = part.rules.derived = {{"A", "B", "face-before-hole"}};
    open(part);
    chooseFromMenu(atEdge(0), {"Waive"});
    EXPECT_EQ(edges(), "");
    EXPECT_EQ(project().rules.waived, part.precedence);
    chooseFromMenu(atFreeSpot(), {"Restore Waived Edge", "A before B"});
    EXPECT_EQ(project().precedence, part.precedence);
    EXPECT_EQ(project().rules, part.rules);
}

TEST_F(GraphMouse, AlternativesAreMadeChangedAndPinned) {
    using Chains = std::vector<std::vector<std::string>>;
    open(letterPart(4, {"AB"}));
    for (const int node : {0, 1, 2}) {
        click(atNode(node), Qt::ShiftModifier);
    }
    chooseFromMenu(atNode(0), {"Make Alternative"});
    ASSERT_EQ(project().alternatives.size(), 1U);
    EXPECT_EQ(project().alternatives[0].chains, (Chains{{"A", "B"}, {"C"}}));
    chooseFromMenu(atNode(3), {"Move to Chain", "ALT1", "New Chain"});
    chooseFromMenu(atNode(3), {"This Alternative", "Pin"});
    chooseFromMenu(atNode(2), {"This Alternative", "Take Out"});
    EXPECT_EQ(project().alternatives[0].chains, (Chains{{"A", "B"}, {"D"}}));
    EXPECT_EQ(project().alternatives[0].pin, 1);
    EXPECT_EQ(std::ranges::count(diagram().frames(), true, &Diagram::Frame::pinned), 1);
    chooseFromMenu(atNode(0), {"This Alternative", "Dissolve"});
    EXPECT_TRUE(diagram().frames().empty());
}

TEST_F(GraphMouse, TheWheelZoomsAboutThePointerAndTheMiddleButtonPans) {
    open(letterPart(3, {"AB", "BC"}));
    const QPoint spot = atNode(0);
    QWheelEvent wheel(view().viewport()->mapFrom(&window, spot), window.mapToGlobal(spot), {}, {0, 120},
                      Qt::NoButton, Qt::ControlModifier, Qt::NoScrollPhase, false);
    QApplication::sendEvent(view().viewport(), &wheel);
    EXPECT_GT(view().zoom(), 1);
    EXPECT_LE((atNode(0) - spot).manhattanLength(), 2);
    dragWithoutRelease(spot, spot + QPoint(50, 30), Qt::MiddleButton);
    release(spot + QPoint(50, 30), Qt::MiddleButton);
    EXPECT_LE((atNode(0) - spot - QPoint(50, 30)).manhattanLength(), 2);
    press(Qt::Key_0);
    EXPECT_EQ(atNode(0), spot);
}

} // namespace
} // namespace rw::test
