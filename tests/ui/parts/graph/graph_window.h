#pragma once

#include "tests/support/widgets/driving.h"
#include "ui/frame/window/main_window.h"
#include "ui/parts/graph/graph_page.h"

#include <QTest>
#include <gtest/gtest.h>

namespace rw::test {

/// Operations "A", "B", … on one machine, with edges such as "AB".
Project letterPart(int operations, const std::vector<std::string>& edges = {});
/// Such as "AB BC".
std::string edgeText(const std::vector<Edge>& edges);

/// A window with the graph and the matrix. Events go through the window, as a user's do.
class GraphWindow : public testing::Test {
protected:
    GraphWindow();

    void open(Project part) { window.document().reset(std::move(part)); }
    const Project& project() { return window.document().project(); }
    std::string edges() { return edgeText(project().precedence); }
    int undoSteps() { return window.document().undoStack().index(); }
    const Diagram& diagram() const { return page->scene().diagram(); }
    GraphView& view() const { return page->view(); }
    std::string selected();

    /// In the window's coordinates.
    QPoint at(QPointF point) const;
    QPoint atNode(int node) const { return at(diagram().box(node).center()); }
    QPoint atEdge(int edge) const;
    QPoint atFreeSpot() const { return at(view().toPlane({12, 12})); }

    void click(QPoint point, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(QPoint point);
    void dragWithoutRelease(QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton);
    void release(QPoint point, Qt::MouseButton button = Qt::LeftButton);
    void drag(QPoint from, QPoint to);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void type(const std::string& text);
    /// Right-clicks, and clicks these entries of the menu and its submenus.
    void chooseFromMenu(QPoint point, const std::vector<const char*>& entries);

    MainWindow window;
    GraphPage* page = nullptr;
};

} // namespace rw::test
