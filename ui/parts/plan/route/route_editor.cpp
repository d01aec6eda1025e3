#include "ui/parts/plan/route/route_editor.h"

#include "core/route/pins.h"
#include "ui/kit/widgets/actions.h"
#include "ui/parts/plan/route/route_change.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QScrollBar>

namespace rw {

RouteEditor::RouteEditor(Shell& shell) : RouteTable(shell.selection()), shell_(shell), edits_(shell) {
    createActions();
    constexpr int millisecondsPerRow = 70;
    scrolling_.setInterval(millisecondsPerRow);
    connect(&scrolling_, &QTimer::timeout, this, &RouteEditor::scrollTowardsPointer);
    connect(&shell.shownRoute(), &ShownRoute::changed, this, &RouteEditor::refresh);
    connect(&shell.document(), &Document::planChanged, this, &RouteEditor::updateActions);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &RouteEditor::updateActions);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, &RouteEditor::updateActions);
    connect(this, &QTableView::doubleClicked, pick_, &QAction::trigger);
    refresh();
}

void RouteEditor::createActions() {
    up_ = makeAction(this, "moveStepUp", tr("Move &Up"), "step-up", Qt::ALT | Qt::Key_Up,
                     tr("Do the selected steps earlier; or drag them"));
    down_ = makeAction(this, "moveStepDown", tr("Move &Down"), "step-down", Qt::ALT | Qt::Key_Down,
                       tr("Do the selected steps later; or drag them"));
    pick_ = makeAction(this, "pickResource", tr("&Change…"), nullptr, Qt::Key_F2,
                       tr("Pick another machine, tool or setup; or double-click it"));
    pin_ = makeAction(
        this, "pin", tr("&Pin"), nullptr, Qt::Key_P,
        tr("Make every route keep the current machine, tool or setup; in another column, all three"));
    clearPins_ = makeAction(this, "clearPins", tr("Clear Pins"), nullptr, {},
                            tr("Leave every choice to the solver again"));
    pin_->setCheckable(true);
    connect(up_, &QAction::triggered, this, [this] { nudge(false); });
    connect(down_, &QAction::triggered, this, [this] { nudge(true); });
    connect(pick_, &QAction::triggered, this, &RouteEditor::pick);
    connect(pin_, &QAction::triggered, this, [this] {
        edits_.togglePins(selectedSteps(), currentKind());
        updateActions();
    });
    connect(clearPins_, &QAction::triggered, this, [this] { edits_.clearAllPins(); });
    for (QAction* action : {up_, down_, pick_, pin_, clearPins_}) {
        action->setShortcutContext(Qt::WidgetShortcut);
        addAction(action);
    }
}

void RouteEditor::updateActions() {
    // While another route is coming in, the table may still hold the rows of the old one.
    const PlannedRoute* route = editableRoute(shell_);
    const std::vector<int> steps =
        route && std::ssize(route->steps) == model()->rowCount() ? selectedSteps() : std::vector<int>();
    const bool any = !steps.empty();
    up_->setEnabled(any && steps.front() > 0);
    down_->setEnabled(any && steps.back() + 1 < model()->rowCount());
    pick_->setEnabled(any && currentIndex().isValid());
    pin_->setEnabled(any);
    pin_->setChecked(any && edits_.pinned(steps, currentKind()));
    const int pins = countPins(shell_.document().project());
    clearPins_->setEnabled(pins > 0);
    clearPins_->setText(pins > 0 ? tr("Clear Pins (%1)").arg(pins) : tr("Clear Pins"));
}

void RouteEditor::refresh() {
    endDrag();
    if (menu_) {
        menu_->close();
    }
    setRoute(shell_.shownRoute().get(), shell_.shownRoute().outOfDate());
    updateActions();
}

void RouteEditor::nudge(bool down) {
    edits_.nudge(selectedSteps(), down);
    scrollTo(currentIndex());
}

QMenu& RouteEditor::newMenu() {
    menu_ = new QMenu(this);
    menu_->setAttribute(Qt::WA_DeleteOnClose);
    return *menu_;
}

void RouteEditor::pick() {
    const ResourceKind kind = currentKind().value_or(ResourceKind::Machine);
    const QModelIndex cell = currentIndex().siblingAtColumn(RouteModel::MachineId + static_cast<int>(kind));
    QMenu& offers = newMenu();
    edits_.fillWithOffers(offers, cell.row(), kind);
    scrollTo(cell);
    offers.popup(viewport()->mapToGlobal(visualRect(cell).bottomLeft()));
}

void RouteEditor::contextMenuEvent(QContextMenuEvent* event) {
    QMenu& commands = newMenu();
    if (pick_->isEnabled()) {
        const QStringList titles{tr("&Machine"), tr("&Tool"), tr("&Setup")};
        for (const ResourceKind kind : resourceKinds) {
            edits_.fillWithOffers(*commands.addMenu(titles[static_cast<int>(kind)]), currentIndex().row(),
                                  kind);
        }
        commands.addSeparator();
    }
    commands.addActions({up_, down_, pin_, clearPins_});
    commands.popup(event->globalPos());
}

void RouteEditor::mousePressEvent(QMouseEvent* event) {
    endDrag();
    const QModelIndex cell = indexAt(event->pos());
    const bool grabs = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier &&
                       cell.isValid() && editableRoute(shell_);
    if (grabs && selectionModel()->isSelected(cell) && selectedSteps().size() > 1) {
        // All the selected steps are dragged; a click without a drag selects this one when it ends.
        selectionModel()->setCurrentIndex(cell, QItemSelectionModel::NoUpdate);
    } else {
        RouteTable::mousePressEvent(event);
    }
    pressedAt_ = grabs ? std::optional(event->pos()) : std::nullopt;
}

void RouteEditor::mouseMoveEvent(QMouseEvent* event) {
    if (!pressedAt_) {
        // Steps are never selected by sweeping over them, not even after a drag was called off.
        if (event->buttons() == Qt::NoButton) {
            RouteTable::mouseMoveEvent(event);
        }
        return;
    }
    pointerY_ = event->pos().y();
    if (!drag_ && std::abs(pointerY_ - pressedAt_->y()) >= QApplication::startDragDistance()) {
        drag_.emplace(*this, *freshRoute(shell_), selectedSteps());
        viewport()->setCursor(Qt::ClosedHandCursor);
        scrolling_.start();
    }
    if (drag_) {
        drag_->hover(pointerY_);
    }
}

void RouteEditor::mouseReleaseEvent(QMouseEvent* event) {
    const int gap = drag_ ? drag_->gap() : none;
    const bool clicked = pressedAt_ && !drag_;
    endDrag();
    if (gap != none) {
        edits_.move(selectedSteps(), gap);
        return;
    }
    if (clicked) {
        selectionModel()->select(currentIndex(),
                                 QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
    RouteTable::mouseReleaseEvent(event);
}

void RouteEditor::scrollTowardsPointer() {
    const int margin = rowHeight(0) / 2;
    const int rows = pointerY_ < margin ? -1 : pointerY_ > viewport()->height() - margin ? 1 : 0;
    if (rows != 0) {
        verticalScrollBar()->setValue(verticalScrollBar()->value() + rows);
        drag_->hover(pointerY_);
    }
}

void RouteEditor::endDrag() {
    pressedAt_.reset();
    drag_.reset();
    scrolling_.stop();
    viewport()->unsetCursor();
    viewport()->update();
}

void RouteEditor::keyPressEvent(QKeyEvent* event) {
    if (pressedAt_) {
        if (event->key() == Qt::Key_Escape) {
            endDrag();
        }
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        pick_->trigger();
    } else {
        RouteTable::keyPressEvent(event);
    }
}

void RouteEditor::paintEvent(QPaintEvent* event) {
    RouteTable::paintEvent(event);
    if (drag_) {
        drag_->paint();
    }
}

} // namespace rw
