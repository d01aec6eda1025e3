#include "tests/app/window/window_fixture.h"
#include "tests/support/parts.h"

#include <QAction>
#include <QDockWidget>
#include <QListView>
#include <QTest>

namespace rw {
namespace {

using Frame = test::WindowTest;

TEST_F(Frame, TheLayoutIsRemembered) {
    test::child<QDockWidget>(*window, "chartsDock").toggleViewAction()->trigger();
    window->close();
    restart();
    EXPECT_FALSE(test::child<QDockWidget>(*window, "chartsDock").isVisible());
    trigger("resetLayout");
    EXPECT_TRUE(test::child<QDockWidget>(*window, "chartsDock").isVisible());
}

TEST_F(Frame, FitsASmallScreenWithEveryPage) {
    open(test::paperPart());
    press(Qt::Key_F5);
    awaitEndOfRun();
    EXPECT_LE(window->minimumSizeHint().width(), 1366);
    EXPECT_LE(window->minimumSizeHint().height(), 700);
}

TEST_F(Frame, NoTwoCommandsOfTheWindowShareAKey) {
    std::map<QString, QString> owners;
    for (const QAction* action : window->findChildren<QAction*>()) {
        if (action->shortcutContext() != Qt::WindowShortcut) {
            continue;
        }
        for (const QKeySequence& key : action->shortcuts()) {
            const auto [owner, isNew] = owners.emplace(key.toString(), action->text());
            EXPECT_TRUE(isNew) << key.toString().toStdString() << ": " << owner->second.toStdString()
                               << " and " << action->text().toStdString();
        }
    }
    EXPECT_TRUE(owners.contains(QStringLiteral("F5")));
}

TEST_F(Frame, TheProblemsListFollowsEditsAndAClickGoesToThePlace) {
    open(test::paperPart());
    press(Qt::Key_F8);
    auto& list = test::child<QListView>(*window, "problemsList");
    ASSERT_TRUE(list.isVisible());
    EXPECT_EQ(list.model()->rowCount(), 0);

    window->document().edit(QStringLiteral("Break"),
                            [](Project& part) { part.operations[6].methods[0].machines = {"Lathe"}; });
    const auto firstRow = [&] { return list.visualRect(list.model()->index(0, 0)); };
    ASSERT_TRUE(test::eventually([&] { return !firstRow().isEmpty(); }));
    EXPECT_CONTAINS(list.model()->index(0, 0).data().toString(), "Lathe");
    Place revealed;
    QObject::connect(&window->selection(), &Selection::revealed, &list,
                     [&](const Place& place) { revealed = place; });
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, firstRow().center());
    EXPECT_EQ(revealed, (Place{Section::Operations, 6, "machines", 0}));

    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(test::eventually([&] { return list.model()->rowCount() == 0; }));
}

} // namespace
} // namespace rw
