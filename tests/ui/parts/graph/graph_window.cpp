#include "tests/ui/parts/graph/graph_window.h"

#include "ui/parts/matrix/matrix_page.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QMenu>
#include <QTimer>

namespace rw::test {
namespace {

void clickEntries(QMenu* menu, const std::vector<const char*>& entries) {
    for (const char* entry : entries) {
        const QList<QAction*> actions = menu->actions();
        const auto found = std::ranges::find_if(actions, [&](const QAction* action) {
            return action->text().remove(u'&').startsWith(QLatin1String(entry));
        });
        ASSERT_NE(found, actions.end()) << entry;
        QMenu* next = (*found)->menu();
        menu->setActiveAction(*found);
        QTest::keyClick(menu, Qt::Key_Return);
        menu = next;
    }
}

} // namespace

Project letterPart(int operations, const std::vector<std::string>& edges) {
    Project part;
    part.machines.push_back({"M"});
    for (int i = 0; i < operations; ++i) {
        part.operations.push_back({std::string(1, static_cast<char>('A' + i)), "", "", "", {Method{{"M"}}}});
    }
    for (const std::string& edge : edges) {
        part.precedence.push_back({edge.substr(0, 1), edge.substr(1)});
    }
    return part;
}

std::string edgeText(const std::vector<Edge>& edges) {
    std::string text;
    for (const Edge& edge : edges) {
        text += (text.empty() ? "" : " ") + edge.before + edge.after;
    }
    return text;
}

GraphWindow::GraphWindow() {
    installGraph(window);
    installMatrix(window);
    page = &child<GraphPage>(window, "graphPage");
    showActive(window);
    view().setFocus();
    press(Qt::Key_F11);
    QApplication::processEvents();
}

std::string GraphWindow::selected() {
    return joined(window.selection().operations(), "");
}

QPoint GraphWindow::at(QPointF point) const {
    return view().viewport()->mapTo(&window, view().toPixel(point).toPoint());
}

QPoint GraphWindow::atEdge(int edge) const {
    return at(toQt(pointOn(diagram().links()[diagram().linkOfEdge(edge)].curve, 0.5)));
}

void GraphWindow::click(QPoint point, Qt::KeyboardModifiers modifiers) {
    QTest::mouseClick(window.windowHandle(), Qt::LeftButton, modifiers, point);
}

void GraphWindow::doubleClick(QPoint point) {
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, point);
}

void GraphWindow::dragWithoutRelease(QPoint from, QPoint to, Qt::MouseButton button) {
    QTest::mousePress(window.windowHandle(), button, {}, from);
    QTest::mouseMove(window.windowHandle(), (from + to) / 2);
    QTest::mouseMove(window.windowHandle(), to);
}

void GraphWindow::release(QPoint point, Qt::MouseButton button) {
    QTest::mouseRelease(window.windowHandle(), button, {}, point);
}

void GraphWindow::drag(QPoint from, QPoint to) {
    dragWithoutRelease(from, to);
    release(to);
}

void GraphWindow::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window.windowHandle(), key, modifiers);
}

void GraphWindow::type(const std::string& text) {
    for (const char letter : text) {
        QTest::keyClick(window.windowHandle(), letter);
    }
}

void GraphWindow::chooseFromMenu(QPoint point, const std::vector<const char*>& entries) {
    QTimer::singleShot(0, &window, [&] {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        ASSERT_NE(menu, nullptr);
        clickEntries(menu, entries);
        menu->close();
    });
    QContextMenuEvent event(QContextMenuEvent::Mouse, view().viewport()->mapFrom(&window, point),
                            window.mapToGlobal(point));
    QApplication::sendEvent(view().viewport(), &event);
    showActive(window);
}

} // namespace rw::test
