#include "core/io/files/project_file.h"
#include "tests/app/window/window_fixture.h"
#include "ui/kit/grid/grid_view.h"
#include "ui/parts/graph/graph_page.h"

#include <QTabBar>
#include <QTest>

namespace rw {
namespace {

/// Every event goes to the window, as a user's does, so what is hidden or has no focus gets none.
class FromNothing : public test::WindowTest {
protected:
    QPoint inWindow(const QWidget& widget, QPoint point) { return widget.mapTo(window.get(), point); }
    GraphPage& graph() { return test::child<GraphPage>(*window, "graphPage"); }
    QPoint onGraph(QPointF point) {
        return inWindow(*graph().view().viewport(), graph().view().toPixel(point).toPoint());
    }

    void click(QPoint point) { QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {}, point); }

    /// A tab and a newline stand for Tab and Enter.
    void type(const char* keys) {
        for (const char key : std::string_view(keys)) {
            if (key == '\t' || key == '\n') {
                press(key == '\t' ? Qt::Key_Tab : Qt::Key_Return);
            } else {
                QTest::keyClick(window->windowHandle(), key);
            }
        }
    }

    void drawOperation(QPoint pixel, const char* name) {
        QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {},
                           inWindow(*graph().view().viewport(), pixel));
        type(name);
        type("\n");
    }

    void drawEdge(int from, int to) {
        const QRectF start = graph().scene().diagram().box(from);
        const QPoint end = onGraph(graph().scene().diagram().box(to).center());
        QTest::mousePress(window->windowHandle(), Qt::LeftButton, {},
                          onGraph({start.right(), start.center().y()}));
        QTest::mouseMove(window->windowHandle(), end);
        QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, end);
    }

    void clickTab(const char* title) {
        for (const QTabBar* bar : window->findChildren<QTabBar*>()) {
            for (int tab = 0; bar->isVisible() && tab < bar->count(); ++tab) {
                if (bar->tabText(tab) == QLatin1String(title)) {
                    click(inWindow(*bar, bar->tabRect(tab).center()));
                    return;
                }
            }
        }
        FAIL() << "no tab named " << title;
    }

    void fillIn(const char* table, int line, const char* field, const char* keys) {
        auto& view = test::child<GridView>(*window, table);
        const QModelIndex cell = view.grid().index(line, view.grid().columnOf(field));
        click(inWindow(*view.viewport(), view.visualRect(cell).center()));
        type(keys);
    }
};

TEST_F(FromNothing, APartIsDrawnTypedRunSavedAndOpenedAgain) {
    press(Qt::Key_N, Qt::ControlModifier);
    drawOperation({120, 120}, "Mill top");
    drawOperation({420, 70}, "Drill");
    drawOperation({420, 200}, "Mill slot");
    drawEdge(0, 1);
    drawEdge(0, 2);
    drawEdge(1, 0);
    ASSERT_EQ(project().precedence, (std::vector<Edge>{{"OP1", "OP2"}, {"OP1", "OP3"}}));

    fillIn("operationTable", 0, "machines", "VMC\tFace\t+Z\t90\n");
    fillIn("operationTable", 1, "machines", "Press\tD8\t+Z\t20\n");
    fillIn("operationTable", 2, "machines", "VMC\tEnd10\t+Z\t30\n");
    clickTab("Machines");
    fillIn("machineTable", 0, "cost_per_minute", "8\n");
    fillIn("machineTable", 1, "cost_per_minute", "1,5\n");
    clickTab("Changes");
    fillIn("changeTable", 0, "cost", "5\n");
    ASSERT_FALSE(hasErrors(window->document().findings())) << projectText(project());

    press(Qt::Key_F5);
    awaitEndOfRun();
    ASSERT_TRUE(shown());
    // Both cuts on the VMC (120 s at 8 a minute), one move (5), then the hole (20 s at 1.5 a minute).
    EXPECT_NEAR(shown()->value(), 16 + 5 + 0.5, 1e-9);
    EXPECT_EQ(project().operations[2].name, "Mill slot");
    EXPECT_EQ(shown()->steps[1].operation, "OP3");

    test::withDialog([&] { press(Qt::Key_S, Qt::ControlModifier); },
                     [&](QWidget& dialog) { test::chooseFile(dialog, pathOf("drawn.rwp")); });
    const Project drawn = project();
    restart();
    test::withDialog([&] { press(Qt::Key_O, Qt::ControlModifier); },
                     [&](QWidget& dialog) { test::chooseFile(dialog, pathOf("drawn.rwp")); });
    EXPECT_EQ(project(), drawn);
    ASSERT_TRUE(shown());
    EXPECT_EQ(shown()->steps, drawn.lastRoute);
}

} // namespace
} // namespace rw
