#include "ui/parts/graph/graph_tips.h"
#include "ui/parts/graph/graph_view.h"
#include "ui/parts/graph/navigation.h"

#include <QKeyEvent>

#include <algorithm>

namespace rw {
namespace {

QPointF directionOfKey(int key) {
    switch (key) {
    case Qt::Key_Left:
        return {-1, 0};
    case Qt::Key_Right:
        return {1, 0};
    case Qt::Key_Up:
        return {0, -1};
    case Qt::Key_Down:
        return {0, 1};
    default:
        return {};
    }
}

} // namespace

void GraphView::handleArrow(QPointF direction, Qt::KeyboardModifiers modifiers) {
    const Diagram& diagram = scene_.diagram();
    if (modifiers & Qt::AltModifier) {
        panBy(direction * 80);
        return;
    }
    if (EdgeGesture* edge = edgeGesture()) {
        int next = nodeTowards(diagram, edge->target() == none ? edge->from() : edge->target(), direction);
        if (next == edge->from()) {
            next = nodeTowards(diagram, next, direction);
        }
        if (next != none) {
            goTo(next);
        }
        return;
    }
    std::vector<int> nodes = scene_.selectedNodes();
    if (modifiers & Qt::ControlModifier) {
        const QPointF shift = direction * (modifiers & Qt::ShiftModifier ? rowPitch : rowPitch / 4);
        Points positions = diagram.positions();
        for (const int node : nodes) {
            positions[node] = {positions[node].x + shift.x(), positions[node].y + shift.y()};
        }
        editor_.move(positions);
    } else if (const int next = scene_.currentNode() == none
                                    ? nodeNearest(diagram, visibleArea().topLeft())
                                    : nodeTowards(diagram, scene_.currentNode(), direction);
               next != none) {
        std::erase_if(nodes, [&](int node) { return node == next || !(modifiers & Qt::ShiftModifier); });
        nodes.push_back(next);
        scene_.select(std::move(nodes));
    } else if (nodes.empty() && scene_.currentNode() != none) {
        scene_.select({scene_.currentNode()});
    }
    showSelection();
}

void GraphView::stepThroughEdges(int step) {
    std::vector<int> edges;
    for (const Diagram::Link& link : scene_.diagram().links()) {
        if (link.from == scene_.currentNode() || link.to == scene_.currentNode()) {
            edges.push_back(link.edge);
        }
    }
    if (edges.empty()) {
        return;
    }
    if (step < 0) {
        std::ranges::reverse(edges);
    }
    const auto last = std::ranges::find_first_of(edges, scene_.selectedEdges());
    const int edge = edges.end() - last > 1 ? last[1] : edges.front();
    scene_.select({}, {edge});
    showSelection();
    say(GraphTips::ofLink(scene_, scene_.diagram().linkOfEdge(edge)), false);
}

bool GraphView::event(QEvent* event) {
    // While a button is down no shortcut may edit the project under the drag, and Escape is the gesture's.
    if (event->type() == QEvent::ShortcutOverride && gesture_ &&
        (press_ || static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)) {
        event->accept();
        return true;
    }
    return Canvas::event(event);
}

void GraphView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (key == Qt::Key_Escape) {
        if (!gesture_) {
            scene_.select({});
        }
        cancelGesture();
        say({}, false);
    } else if (press_) {
        return;
    } else if (key == Qt::Key_Space) {
        spaceHeld_ = true;
        viewport()->setCursor(Qt::OpenHandCursor);
    } else if (enter && gesture_) {
        finishGesture();
    } else if (enter && !scene_.selectedNodes().empty()) {
        rename(scene_.currentNode());
    } else if (const QPointF direction = directionOfKey(key); !direction.isNull()) {
        handleArrow(direction, event->modifiers());
    } else {
        Canvas::keyPressEvent(event);
    }
}

void GraphView::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        spaceHeld_ = false;
        viewport()->unsetCursor();
    }
    Canvas::keyReleaseEvent(event);
}

void GraphView::focusOutEvent(QFocusEvent* event) {
    spaceHeld_ = false;
    if (press_) {
        cancelGesture();
    }
    Canvas::focusOutEvent(event);
}

} // namespace rw
