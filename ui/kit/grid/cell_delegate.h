#pragma once

#include "ui/kit/grid/check_box_delegate.h"

#include <QPointer>

class QKeyEvent;

namespace rw {

class CellEditor;
class GridModel;

/// Draws a grid's cells with their hints and marks, and runs their editor.
class CellDelegate : public CheckBoxDelegate {
    Q_OBJECT
public:
    CellDelegate(GridModel& model, QObject* parent);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    bool helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                   const QModelIndex& index) override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void destroyEditor(QWidget* editor, const QModelIndex& index) const override;
    /// The editor gets its text when it is made: a change elsewhere must not wipe what is being typed.
    void setEditorData(QWidget*, const QModelIndex&) const override {}
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

    /// The open editor, or null.
    CellEditor* editor() const;
    /// Makes the open editor's text go to every selected row.
    void spreadOverSelection() { spread_ = true; }

signals:
    void entered(const QModelIndex& index, const QString& text, bool spread) const;
    /// An edit has ended with this key: Enter, Tab, Backtab, Up or Down.
    void leftWith(int key);

protected:
    bool eventFilter(QObject* object, QEvent* event) override;

private:
    bool handleKey(const QKeyEvent& event);
    void finish();

    GridModel& model_;
    mutable QPointer<CellEditor> editor_;
    mutable bool spread_ = false;
};

} // namespace rw
