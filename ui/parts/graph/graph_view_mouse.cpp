#include "ui/parts/graph/graph_view.h"
#include "ui/parts/graph/name_editor.h"
#include "ui/parts/graph/overlays.h"

#include <QApplication>
#include <QMouseEvent>

#include <algorithm>

namespace rw {
namespace {

void toggleIn(std::vector<int>& list, int item) {
    if (std::erase(list, item) == 0) {
        list.push_back(item);
    }
}

Point cornerAround(QPointF centre) {
    return {centre.x() - nodeWidth / 2, centre.y() - nodeHeight / 2};
}

/// The nodes of the group or frame whose caption is at the point.
std::vector<int> nodesCaptionedAt(const Diagram& diagram, QPointF point) {
    for (const GroupOutline& group : diagram.groups()) {
        if (group.tag().contains(point)) {
            return group.nodes();
        }
    }
    std::vector<int> nodes;
    const int index = diagram.frameAt(point);
    if (index == none || point.y() > diagram.frames()[index].box.top() + frameRoomAbove) {
        return nodes;
    }
    for (int node = 0; node < diagram.size(); ++node) {
        if (diagram.frames()[index].box.contains(diagram.box(node))) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

} // namespace

int GraphView::portAt(QPointF pixel) const {
    constexpr double radius = 9;
    const int node = scene_.diagram().nodeAt(toPlane(pixel), radius / zoom());
    // On a tiny node the handle would leave nothing to grab.
    const bool hit = node != none && QLineF(pixel, toPixel(portOf(scene_.diagram().box(node)))).length() <=
                                         std::min(radius, nodeWidth * zoom() / 4);
    return hit ? node : none;
}

int GraphView::pick(QPointF point, bool extends) {
    const Diagram& diagram = scene_.diagram();
    std::vector<int> nodes = extends ? scene_.selectedNodes() : std::vector<int>();
    std::vector<int> edges = extends ? scene_.selectedEdges() : std::vector<int>();
    int grabbed = diagram.nodeAt(point);
    if (grabbed != none) {
        if (!extends && std::ranges::count(scene_.selectedNodes(), grabbed) > 0) {
            nodes = scene_.selectedNodes();
            std::erase(nodes, grabbed);
        }
        toggleIn(nodes, grabbed);
    } else if (const int link = diagram.linkAt(point, reach()); link != none) {
        const int edge = diagram.links()[link].edge;
        if (!extends && std::ranges::count(scene_.selectedEdges(), edge) > 0) {
            return none;
        }
        toggleIn(edges, edge);
    } else {
        for (const int node : nodesCaptionedAt(diagram, point)) {
            std::erase(nodes, node);
            nodes.push_back(grabbed = node);
        }
    }
    grabbed = std::ranges::count(nodes, grabbed) > 0 ? grabbed : none;
    scene_.select(std::move(nodes), std::move(edges));
    return grabbed;
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    nameEditor_->accept();
    pointer_ = event->position();
    if (event->button() == Qt::RightButton) {
        cancelGesture();
    } else if (press_ && event->buttons() != event->button()) {
        return;
    } else if (event->button() == Qt::MiddleButton || spaceHeld_) {
        press_ = Press{.pixel = pointer_, .pans = true};
        viewport()->setCursor(Qt::ClosedHandCursor);
    } else if (gesture_) {
        gesture_->moveTo(toPlane(pointer_), zoom());
        finishGesture();
    } else if (const int port = portAt(pointer_); port != none) {
        scene_.select({port});
        press_ = Press{.pixel = pointer_, .node = port, .onPort = true};
    } else if (event->button() == Qt::LeftButton) {
        const bool extends = event->modifiers() & (Qt::ControlModifier | Qt::ShiftModifier);
        press_ = Press{.pixel = pointer_, .node = pick(toPlane(pointer_), extends), .extends = extends};
    }
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF last = std::exchange(pointer_, event->position());
    if (press_ && press_->pans) {
        panBy(last - pointer_);
        return;
    }
    if (press_ && !gesture_ &&
        (pointer_ - press_->pixel).manhattanLength() >= QApplication::startDragDistance()) {
        const QPointF start = toPlane(press_->pixel);
        if (press_->onPort) {
            gesture_ = std::make_unique<EdgeGesture>(scene_, editor_, press_->node, true);
        } else if (press_->node != none) {
            gesture_ = std::make_unique<MoveGesture>(scene_, editor_, press_->node, start);
        } else {
            gesture_ = std::make_unique<BandGesture>(scene_, start);
        }
        borderTimer_.start();
    }
    if (gesture_) {
        drag();
    } else if (!press_) {
        hover(pointer_);
    }
}

void GraphView::drag() {
    gesture_->moveTo(toPlane(pointer_), zoom());
    viewport()->setCursor(gesture_->refused() ? Qt::ForbiddenCursor : Qt::ArrowCursor);
    viewport()->update();
}

void GraphView::hover(QPointF pixel) {
    viewport()->setCursor(portAt(pixel) != none ? Qt::CrossCursor : Qt::ArrowCursor);
    const int node = scene_.diagram().nodeAt(toPlane(pixel), 1.5 * reach());
    if (std::exchange(hovered_, node) != node) {
        viewport()->update();
    }
}

void GraphView::panAtBorder() {
    if (!gesture_ || !press_) {
        borderTimer_.stop();
        return;
    }
    const auto beyond = [](double at, double length) {
        constexpr double border = 6;
        constexpr double fastest = 40;
        return std::clamp(std::min(at - border, 0.0) + std::max(at - length + border, 0.0), -fastest,
                          fastest);
    };
    const QPointF shift(beyond(pointer_.x(), viewport()->width()),
                        beyond(pointer_.y(), viewport()->height()));
    if (!shift.isNull()) {
        panBy(shift);
        drag();
    }
}

void GraphView::mouseReleaseEvent(QMouseEvent* event) {
    if (!press_ || event->buttons() != Qt::NoButton) {
        return;
    }
    const Press press = *press_;
    press_.reset();
    if (gesture_ && !press.pans) {
        gesture_->moveTo(toPlane(event->position()), zoom());
        finishGesture();
    } else if (press.onPort) {
        beginEdge();
    } else if (press.node != none && !press.extends &&
               scene_.diagram().nodeAt(toPlane(press.pixel)) == press.node) {
        scene_.select({press.node});
    }
    hover(event->position());
}

void GraphView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier || spaceHeld_) {
        mousePressEvent(event);
        return;
    }
    cancelGesture();
    const Diagram& diagram = scene_.diagram();
    const QPointF point = toPlane(event->position());
    if (const int node = diagram.nodeAt(point); node != none) {
        const bool named = !diagram.nodes()[node].name.isEmpty();
        rename(node, named && point.y() < diagram.box(node).center().y() - nodeHeight / 8);
    } else {
        addOperation(cornerAround(point));
    }
}

void GraphView::contextMenuEvent(QContextMenuEvent* event) {
    cancelGesture();
    QPointF pixel = event->pos();
    if (event->reason() == QContextMenuEvent::Mouse) {
        pick(toPlane(pixel), false);
    } else {
        showSelection();
        pixel = scene_.selectedNodes().empty() ? QPointF(viewport()->rect().center())
                                               : toPixel(scene_.diagram().box(scene_.currentNode()).center());
    }
    emit menuWanted(viewport()->mapToGlobal(pixel.toPoint()), cornerAround(toPlane(pixel)));
}

} // namespace rw
