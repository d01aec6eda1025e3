#pragma once

#include "ui/kit/diagram/legend.h"
#include "ui/parts/graph/canvas.h"
#include "ui/parts/graph/gestures.h"

#include <QTimer>

namespace rw {

class NameEditor;

/// Shows the scene, and turns the mouse and the keys into gestures and edits.
class GraphView : public Canvas {
    Q_OBJECT
public:
    GraphView(GraphScene& scene, GraphEditor& editor, QWidget* parent = nullptr);

    /// The sentence at the foot of the view, if there is one.
    QString message() const;
    const Legend& legend() const { return legend_; }

    /// Adds it at `position`, or below the current node, and asks for its name.
    void addOperation(std::optional<Point> position = {});
    void addSuccessor();
    void rename(int node, bool onId = false);
    /// Starts an edge from the current node, whose target is picked by click, arrow keys or goTo().
    void beginEdge();
    /// Selects the next or the previous edge of the current node.
    void stepThroughEdges(int step);
    /// Selects the node, or aims at it while an edge is drawn, and shows it large enough to read.
    void goTo(int node);
    void showSelection();

signals:
    /// For what is selected. `position` is where a new node would go.
    void menuWanted(QPoint global, rw::Point position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// The button is down, and the pointer may not have gone far enough for a drag.
    struct Press {
        QPointF pixel;
        int node = none;
        bool onPort = false;
        bool extends = false;
        bool pans = false;
    };

    void followScene();
    void updateContent();
    void placeNameEditor();
    void say(const QString& text, bool error);
    void finishGesture();
    void cancelGesture();
    EdgeGesture* edgeGesture() const { return dynamic_cast<EdgeGesture*>(gesture_.get()); }

    double reach() const { return 6 / zoom(); }
    int portAt(QPointF pixel) const;
    /// Selects what is at the point, and returns the node by which the selection can be dragged.
    int pick(QPointF point, bool extends);
    void hover(QPointF pixel);
    void drag();
    void panAtBorder();
    void handleArrow(QPointF direction, Qt::KeyboardModifiers modifiers);

    GraphScene& scene_;
    GraphEditor& editor_;
    NameEditor* nameEditor_;
    Legend legend_;
    std::unique_ptr<Gesture> gesture_;
    std::optional<Press> press_;
    QPointF pointer_;
    int hovered_ = none;
    bool spaceHeld_ = false;
    QTimer borderTimer_;
    QString message_;
    bool messageIsError_ = false;
    QTimer messageTimer_;
};

} // namespace rw
