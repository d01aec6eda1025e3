#include "tests/app/window/window_fixture.h"
#include "tests/support/clamping_parts.h"
#include "ui/kit/grid/grid_view.h"

#include <QLabel>
#include <QListView>
#include <QTest>
#include <QTreeView>

namespace rw::test {
namespace {

using RulesInTheWindow = WindowTest;

TEST_F(RulesInTheWindow, AConflictIsToldAsItArisesAndEachRuleIsAClickFromItsCell) {
    open(sleeve());
    window->document().edit({}, [](Project& part) { part = sleeveInConflict(); });
    press(Qt::Key_F8);
    auto& list = child<QListView>(*window, "problemsList");
    const auto row = [&](int number) { return list.model()->index(number, 0); };
    ASSERT_TRUE(eventually([&] { return !list.visualRect(row(1)).isEmpty(); }));
    EXPECT_CONTAINS(row(0).data().toString(), "No route exists");
    EXPECT_CONTAINS(row(1).data().toString(), "in one clamping");

    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(row(1)).center());
    auto& groups = child<GridView>(*window, "groupTable");
    EXPECT_TRUE(groups.isVisible());
    EXPECT_EQ(groups.currentIndex().column(), groups.grid().columnOf("operations"));

    trigger("undo");
    EXPECT_TRUE(eventually([&] { return list.model()->rowCount() == 0; }));
}

TEST_F(RulesInTheWindow, ARunWithoutARouteEndsAtTheProblemsList) {
    open(sleeveInConflict());
    press(Qt::Key_F5);
    awaitEndOfRun();
    auto& list = child<QListView>(*window, "problemsList");
    EXPECT_TRUE(eventually([&] { return list.isVisible(); }));
    EXPECT_CONTAINS(list.model()->index(0, 0).data().toString(), "No route exists");
}

TEST_F(RulesInTheWindow, WhySaysWhatAGroupCosts) {
    open(sleeve());
    trigger("askWhy");
    const QAbstractItemModel& answers = *child<QTreeView>(*window, "whyTable").model();
    const auto verdict = [&] { return answers.index(0, 2).data().toString(); };
    ASSERT_TRUE(eventually([&] { return verdict().contains(u"costs"); }));
    EXPECT_CONTAINS(verdict(), "Keeping “Finish the bore” and “Finish its face” in one clamping costs 9.55");
}

} // namespace
} // namespace rw::test
