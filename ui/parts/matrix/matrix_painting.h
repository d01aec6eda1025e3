#pragma once

#include "ui/parts/matrix/matrix_model.h"

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace rw {

/// Each kind of entry has its own shape as well as its colour.
void paintMatrixEntry(QPainter& painter, const QRect& cell, MatrixModel::Entry entry,
                      const QPalette& palette);

/// Paints the cells, with a band along the row and the column of each marked operation.
class MatrixDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void mark(std::vector<bool> operations) { marked_ = std::move(operations); }
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    std::vector<bool> marked_;
};

/// Labels that are cut to a bounded length, and turned upright over the narrow columns.
class MatrixHeader : public QHeaderView {
public:
    MatrixHeader(Qt::Orientation direction, QWidget* parent);

    QSize sizeHint() const override;
    /// After the labels have changed.
    void measure();

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;

private:
    int depth_ = 0;
};

} // namespace rw
