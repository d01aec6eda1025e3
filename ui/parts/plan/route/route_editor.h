#pragma once

#include "ui/parts/plan/route/hand_edits.h"
#include "ui/parts/plan/route/route_table.h"
#include "ui/parts/plan/route/step_drag.h"

#include <QPointer>
#include <QTimer>

namespace rw {

/// The shown route as a table whose steps can be dragged, given other resources and pinned.
/// Its actions() do the same from the keyboard.
class RouteEditor : public RouteTable {
    Q_OBJECT
public:
    explicit RouteEditor(Shell& shell);

    /// Null unless steps are being dragged.
    const StepDrag* drag() const { return drag_ ? &*drag_ : nullptr; }

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void createActions();
    void updateActions();
    void refresh();
    void nudge(bool down);
    void pick();
    QMenu& newMenu();
    void scrollTowardsPointer();
    void endDrag();
    std::optional<ResourceKind> currentKind() const { return RouteModel::kindOf(currentIndex().column()); }

    Shell& shell_;
    HandEdits edits_;
    QAction* up_ = nullptr;
    QAction* down_ = nullptr;
    QAction* pick_ = nullptr;
    QAction* pin_ = nullptr;
    QAction* clearPins_ = nullptr;
    QPointer<QMenu> menu_;
    /// Where a press that may become a drag began, and how far down the pointer is now.
    std::optional<QPoint> pressedAt_;
    int pointerY_ = 0;
    std::optional<StepDrag> drag_;
    QTimer scrolling_;
};

} // namespace rw
