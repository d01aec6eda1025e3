#include "tests/support/parts.h"
#include "tests/ui/parts/plan/whatif/planner.h"
#include "ui/parts/plan/whatif/timeline_view.h"

#include <QMenu>
#include <QStatusBar>
#include <QTreeWidget>

namespace rw::test {
namespace {

class RouteByHand : public Planner {
protected:
    QPoint gapAbove(int row) { return cell(row, 1) - QPoint(0, table().rowHeight(0) / 2); }

    void dragWithoutDropping(int row, const QPoint& to) {
        QTest::mousePress(table().viewport(), Qt::LeftButton, {}, cell(row, 1));
        QTest::mouseMove(table().viewport(), to);
    }
    void drop(const QPoint& at) { QTest::mouseRelease(table().viewport(), Qt::LeftButton, {}, at); }

    void pickSecondMachine(int row) {
        QTest::mouseClick(table().viewport(), Qt::LeftButton, {}, cell(row, RouteModel::MachineId));
        QTest::mouseDClick(table().viewport(), Qt::LeftButton, {}, cell(row, RouteModel::MachineId));
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        ASSERT_TRUE(menu);
        offered = menu->actions().at(1)->text();
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().at(1)).center());
        showActive(window);
        table().setFocus();
    }

    QString offered;
};

TEST_F(RouteByHand, DraggingShowsThePriceThenMovesTheStepAndUndoes) {
    pickSecondMachine(2);
    dragWithoutDropping(2, gapAbove(0));
    ASSERT_TRUE(table().drag());
    EXPECT_EQ(table().drag()->note(), QStringLiteral("Cost 4.75 (−0.25) and 210 s (0) per part."));
    drop(gapAbove(0));
    EXPECT_EQ(route(), "Slot:VMC Face:Mill Bore:Mill Tap:Mill");
    EXPECT_EQ(window.selection().operations(), std::vector<std::string>{"Slot"});
    trigger("undo");
    EXPECT_EQ(route(), "Face:Mill Bore:Mill Slot:VMC Tap:Mill");
    trigger("redo");
    EXPECT_EQ(route(), "Slot:VMC Face:Mill Bore:Mill Tap:Mill");
}

TEST_F(RouteByHand, APartWithoutTimesShowsNone) {
    EXPECT_TRUE(label("routeTotals").startsWith(u"Cost 4 and 240 s per part. Changes: "));
    Project untimed = part();
    untimed.machines[0].costPerUse = 2;
    for (Operation& operation : untimed.operations) {
        operation.methods = {{.machines = {"Mill"}}};
    }
    window.document().reset(untimed);
    EXPECT_TRUE(label("routeTotals").startsWith(u"Cost 8 per part. Changes: "));
    dragWithoutDropping(2, gapAbove(0));
    ASSERT_TRUE(table().drag());
    EXPECT_EQ(table().drag()->note(), QStringLiteral("Cost 8 (0) per part."));
    drop(gapAbove(0));
}

TEST_F(RouteByHand, AForbiddenPlaceNamesTheEdgeAndChangesNothing) {
    dragWithoutDropping(1, gapAbove(0));
    ASSERT_TRUE(table().drag());
    const QString edge = QStringLiteral("The edge Face → Bore (face-before-hole) is in the way.");
    EXPECT_EQ(table().drag()->note(), edge);
    drop(gapAbove(0));
    EXPECT_EQ(window.statusBar()->currentMessage(), edge);
    EXPECT_EQ(route(), firstRoute);
    EXPECT_FALSE(window.document().modified());
}

TEST_F(RouteByHand, AGroupGoesAlongToAnotherMachineAndNoStepCanPartIt) {
    Project grouped = part();
    grouped.together = {{.id = "G1", .operations = {"Bore", "Slot"}}};
    window.document().reset(grouped);
    pickSecondMachine(2);
    EXPECT_EQ(route(), "Face:Mill Bore:VMC Slot:VMC Tap:Mill");
    dragWithoutDropping(3, gapAbove(2));
    ASSERT_TRUE(table().drag());
    EXPECT_TRUE(table().drag()->note().contains(u"G1")) << table().drag()->note().toStdString();
    drop(gapAbove(2));
    EXPECT_EQ(route(), "Face:Mill Bore:VMC Slot:VMC Tap:Mill");
    trigger("undo");
    EXPECT_EQ(route(), firstRoute);
}

TEST_F(RouteByHand, EscapeAndAnEditCallOffADrag) {
    dragWithoutDropping(3, gapAbove(0));
    QTest::keyClick(&table(), Qt::Key_Escape);
    drop(gapAbove(0));
    EXPECT_EQ(route(), firstRoute);

    dragWithoutDropping(3, gapAbove(0));
    window.document().edit({}, [](Project& edited) { edited.operations.pop_back(); });
    EXPECT_FALSE(table().drag());
    drop(gapAbove(0));
    EXPECT_EQ(window.document().undoStack().count(), 1);
}

TEST_F(RouteByHand, SeveralStepsMoveTogetherByMouseAndByKey) {
    window.selection().select({"Slot", "Tap"});
    dragWithoutDropping(3, gapAbove(1));
    drop(gapAbove(1));
    EXPECT_EQ(route(), "Face:Mill Slot:Mill Tap:Mill Bore:Mill");
    table().setFocus();
    QTest::keyClick(&table(), Qt::Key_Up, Qt::AltModifier);
    EXPECT_EQ(route(), "Slot:Mill Tap:Mill Face:Mill Bore:Mill");
}

TEST_F(RouteByHand, APinnedChoiceSurvivesReSolvingUntilItIsCleared) {
    pickSecondMachine(2);
    EXPECT_EQ(offered, QStringLiteral("VMC\tcost +1, −30 s"));
    QTest::keyClick(&table(), Qt::Key_P);
    EXPECT_EQ(project().operations[2].pin.machine, "VMC");
    EXPECT_TRUE(table().model()->index(2, RouteModel::MachineId).data(RouteModel::PinnedRole).toBool());

    QTest::keyClick(&table(), Qt::Key_F7);
    ASSERT_TRUE(eventually([&] { return window.shownRoute().get()->optimal; }));
    EXPECT_DOUBLE_EQ(window.shownRoute().get()->value(), 4.75);
    EXPECT_NE(route().find("Slot:VMC"), std::string::npos);

    clickButton(window, QStringLiteral("Clear Pins (1)"));
    EXPECT_TRUE(project().operations[2].pin.machine.empty());
    EXPECT_FALSE(window.shownRoute().get()->optimal);
    window.document().undoStack().setIndex(0);
    EXPECT_EQ(route(), firstRoute);
    EXPECT_TRUE(samePlan(project(), part()));
}

TEST_F(RouteByHand, LiveModeFollowsEachEditAndItsUndo) {
    trigger("liveMode");
    window.document().edit({}, [](Project& edited) { edited.machines[1].costPerMinute = 1; });
    EXPECT_TRUE(eventually([&] { return route() == "Face:VMC Bore:VMC Slot:VMC Tap:Mill"; }));
    EXPECT_EQ(window.document().undoStack().count(), 1);
    trigger("undo");
    EXPECT_TRUE(eventually([&] { return route() == firstRoute; }));
}

TEST_F(RouteByHand, StopEndsAReSolveWithItsBestRoute) {
    Project large = shopPart(1, 150, 8);
    large.solver.timeLimit = 1e5;
    window.document().reset(large);
    trigger("resolveRest");
    QAction& stop = child<QAction>(window, "stop");
    ASSERT_TRUE(eventually([&] { return stop.isEnabled() && !route().empty(); }));
    stop.trigger();
    EXPECT_TRUE(eventually([&] { return !stop.isEnabled(); }));
    EXPECT_FALSE(route().empty());
}

TEST_F(RouteByHand, TheTimelineSharesItsSelectionAndShowsTheLoads) {
    pickSecondMachine(2);
    auto& timeline = child<TimelineView>(window, "timeline");
    window.showPage(&timeline);
    QTest::mouseClick(timeline.viewport(), Qt::LeftButton, {}, timeline.stepRect(1).center());
    EXPECT_EQ(table().selectedSteps(), std::vector{1});
    QTest::keyClick(&timeline, Qt::Key_Right);
    EXPECT_EQ(table().selectedSteps(), std::vector{2});
    const auto& loads = child<QTreeWidget>(window, "machineLoads");
    ASSERT_EQ(loads.topLevelItemCount(), 2);
    EXPECT_EQ(loads.topLevelItem(0)->text(1), QStringLiteral("180"));
    EXPECT_EQ(loads.topLevelItem(1)->text(1), QStringLiteral("30"));
}

} // namespace
} // namespace rw::test
