#include "ui/kit/grid/cell_delegate.h"

#include "ui/kit/grid/cell_editor.h"
#include "ui/kit/grid/grid_model.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/letter_width.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

namespace rw {
namespace {

constexpr int cellMargin = 4;

void paintCellHint(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index) {
    const QString hint = index.data(GridModel::HintRole).toString();
    if (hint.isEmpty()) {
        return;
    }
    QRect room = option.rect.adjusted(cellMargin, 0, -cellMargin, 0);
    Qt::Alignment side = Qt::AlignLeft;
    const QString text = index.data().toString();
    const int taken = text.isEmpty() ? 0 : option.fontMetrics.horizontalAdvance(text) + 2 * cellMargin;
    if (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) {
        side = Qt::AlignRight;
        room.setRight(room.right() - taken);
    } else {
        room.setLeft(room.left() + taken);
    }
    QColor colour = option.palette.color(option.state & QStyle::State_Selected ? QPalette::HighlightedText
                                                                               : QPalette::Text);
    colour.setAlphaF(0.6F);
    QFont font = option.font;
    font.setItalic(true);
    painter.setPen(colour);
    painter.setFont(font);
    painter.drawText(room, side | Qt::AlignVCenter,
                     QFontMetrics(font).elidedText(hint, Qt::ElideRight, room.width()));
}

/// A corner for a warning, and a frame too for an error, so that colour alone does not tell them apart.
void paintMark(QPainter& painter, const QStyleOptionViewItem& option, Severity severity) {
    const bool error = severity == Severity::Error;
    QColor colour = error ? errorColour(option.palette) : warningColour(option.palette);
    const QRect cell = option.rect;
    const int size = cell.height() / 3;
    painter.setPen(colour);
    if (error) {
        painter.drawRect(cell.adjusted(0, 0, -1, -1));
    }
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygon({cell.topLeft(), cell.topLeft() + QPoint(size, 0), cell.topLeft() + QPoint(0, size)}));
    colour.setAlphaF(0.12F);
    painter.fillRect(cell, colour);
}

/// Saving, running and the like must see what has been typed.
bool usesWholeProject(const QKeyEvent& event) {
    const bool functionKey = event.key() >= Qt::Key_F3 && event.key() <= Qt::Key_F12;
    const bool command =
        event.modifiers().testFlag(Qt::ControlModifier) && !event.modifiers().testFlag(Qt::AltModifier) &&
        QList<int>{Qt::Key_S, Qt::Key_O, Qt::Key_N, Qt::Key_P, Qt::Key_Q, Qt::Key_W}.contains(event.key());
    return functionKey || command;
}

/// Tool buttons take no focus, so an editor would not hear of a click on Save or Run.
class OutsideClickWatcher : public QObject {
public:
    OutsideClickWatcher(CellEditor& editor, std::function<void()> clicked)
        : QObject(&editor), editor_(editor), clicked_(std::move(clicked)) {
        qApp->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* object, QEvent* event) override {
        if (event->type() == QEvent::MouseButtonPress && object->isWidgetType() && editor_.isVisible() &&
            !editor_.owns(static_cast<QWidget*>(object)) && !QApplication::activePopupWidget()) {
            clicked_();
        }
        return false;
    }

private:
    CellEditor& editor_;
    std::function<void()> clicked_;
};

} // namespace

CellDelegate::CellDelegate(GridModel& model, QObject* parent) : CheckBoxDelegate(parent), model_(model) {}

CellEditor* CellDelegate::editor() const {
    return editor_;
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    painter->save();
    paintCellHint(*painter, option, index);
    if (const QVariant severity = index.data(GridModel::SeverityRole); severity.isValid()) {
        paintMark(*painter, option, static_cast<Severity>(severity.toInt()));
    }
    painter->restore();
}

bool CellDelegate::helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                             const QModelIndex& index) {
    const QString text = index.data().toString().left(2000);
    const bool clipped = option.fontMetrics.horizontalAdvance(text) > option.rect.width() - 2 * cellMargin;
    if (event->type() == QEvent::ToolTip && clipped && index.data(Qt::ToolTipRole).toString().isEmpty()) {
        QToolTip::showText(event->globalPos(), plainToolTip(text), view);
        return true;
    }
    return QStyledItemDelegate::helpEvent(event, view, option, index);
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem&,
                                    const QModelIndex& index) const {
    const Column& column = model_.table().columns[index.column()];
    const auto check = [this, cell = QPersistentModelIndex(index)](const QString& text) {
        const BadCells bad = cell.isValid() ? model_.check({{cell.row(), cell.column(), text}}) : BadCells();
        return bad.empty() ? QString() : bad.front().cause;
    };
    Choices choices =
        column.choices ? column.choices(model_.project(), model_.rowAt(index.row())) : Choices();
    editor_ =
        new CellEditor(column, std::move(choices), model_.text(index.row(), index.column()), check, parent);
    spread_ = false;
    connect(editor_, &CellEditor::done, this, &CellDelegate::finish);
    new OutsideClickWatcher(*editor_, [editor = editor_] { emit editor->done(); });
    return editor_;
}

void CellDelegate::destroyEditor(QWidget* editor, const QModelIndex& index) const {
    if (editor == editor_) {
        editor_ = nullptr;
    }
    QStyledItemDelegate::destroyEditor(editor, index);
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex& index) const {
    auto* cell = static_cast<CellEditor*>(editor);
    cell->settle(); // A click elsewhere takes what Enter would.
    emit entered(index, cell->text(), spread_);
}

void CellDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                        const QModelIndex& index) const {
    QRect room = option.rect;
    if (model_.table().columns[index.column()].kind == Column::Kind::SomeOf) {
        const int wanted =
            std::min(30 * letterWidth(option.fontMetrics), editor->parentWidget()->width() - room.left());
        room.setWidth(std::max(room.width(), wanted));
    }
    editor->setGeometry(room);
}

void CellDelegate::finish() {
    const QPointer<CellEditor> editor = editor_;
    emit commitData(editor);
    if (editor_ && editor_ == editor) {
        emit closeEditor(editor);
    }
}

bool CellDelegate::handleKey(const QKeyEvent& event) {
    const int key = event.key() == Qt::Key_Enter ? Qt::Key_Return : event.key();
    const bool arrow = (key == Qt::Key_Up || key == Qt::Key_Down) && !editor_->browsesChoices();
    if (key != Qt::Key_Return && key != Qt::Key_Tab && key != Qt::Key_Backtab && !arrow) {
        return false;
    }
    if (key == Qt::Key_Return && event.modifiers().testFlag(Qt::ShiftModifier)) {
        editor_->keepAsTyped();
    }
    if (editor_->settle()) {
        spread_ = spread_ || (key == Qt::Key_Return && event.modifiers().testFlag(Qt::ControlModifier));
        const bool stay = spread_;
        finish();
        if (!stay) {
            emit leftWith(key);
        }
    }
    return true;
}

bool CellDelegate::eventFilter(QObject* object, QEvent* event) {
    if (object != editor_) {
        return false;
    }
    if (event->type() == QEvent::KeyPress && handleKey(*static_cast<QKeyEvent*>(event))) {
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride && usesWholeProject(*static_cast<QKeyEvent*>(event))) {
        if (editor_->settle()) {
            finish();
        } else {
            event->accept(); // The shortcut waits until the cell is mended or given up.
        }
        return true;
    }
    return QStyledItemDelegate::eventFilter(object, event);
}

} // namespace rw
