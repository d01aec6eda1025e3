#include "ui/parts/matrix/matrix_painting.h"

#include "ui/kit/diagram/diagram_style.h"

#include <QPainter>

#include <algorithm>

namespace rw {
namespace {

constexpr int labelPadding = 5;

} // namespace

void paintMatrixEntry(QPainter& painter, const QRect& cell, MatrixModel::Entry entry,
                      const QPalette& palette) {
    // Most cells are free, and saving the painter costs more than drawing them.
    if (entry == MatrixModel::Entry::Free) {
        return;
    }
    const QRectF mark = QRectF(cell).adjusted(2.5, 2.5, -2.5, -2.5);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font = painter.font();
    switch (entry) {
    case MatrixModel::Entry::Direct:
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(Qt::NoPen);
        painter.setBrush(accentColour(palette));
        painter.drawRoundedRect(mark, 3, 3);
        painter.setPen(qGray(accentColour(palette).rgb()) > 135 ? Qt::black : Qt::white);
        painter.drawText(cell, Qt::AlignCenter, QStringLiteral("1"));
        break;
    case MatrixModel::Entry::Implied:
        painter.setPen(QPen(inkColour(palette, 0.55), 1, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(mark, 3, 3);
        painter.setPen(inkColour(palette, 0.7));
        painter.drawText(cell, Qt::AlignCenter, QStringLiteral("1"));
        break;
    case MatrixModel::Entry::Reversed:
        painter.setPen(QPen(inkColour(palette, 0.35), 1));
        painter.drawLine(mark.center() + QPointF(-3, -3), mark.center() + QPointF(3, 3));
        painter.drawLine(mark.center() + QPointF(-3, 3), mark.center() + QPointF(3, -3));
        break;
    case MatrixModel::Entry::Diagonal:
        painter.fillRect(cell, inkColour(palette, 0.2));
        break;
    case MatrixModel::Entry::Free:
        break;
    }
    painter.restore();
}

void MatrixDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                           const QModelIndex& index) const {
    const auto marked = [this](int operation) {
        return operation < std::ssize(marked_) && marked_[operation];
    };
    if (option.state & QStyle::State_Selected) {
        painter->fillRect(option.rect, tintColour(accentColour(option.palette), option.palette, 0.35));
    } else if (marked(index.row()) || marked(index.column())) {
        painter->fillRect(option.rect, tintColour(accentColour(option.palette), option.palette, 0.12));
    }
    const auto& model = static_cast<const MatrixModel&>(*index.model());
    paintMatrixEntry(*painter, option.rect, model.entry(index.row(), index.column()), option.palette);
    if (option.state & (QStyle::State_HasFocus | QStyle::State_MouseOver)) {
        painter->setPen(inkColour(option.palette, option.state & QStyle::State_HasFocus ? 1 : 0.5));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
    }
}

MatrixHeader::MatrixHeader(Qt::Orientation direction, QWidget* parent) : QHeaderView(direction, parent) {
    const int side = fontMetrics().height() + 6;
    setMinimumSectionSize(side);
    setDefaultSectionSize(side);
    setSectionResizeMode(QHeaderView::Fixed);
    setSectionsClickable(true);
}

void MatrixHeader::measure() {
    const int most = fontMetrics().height() * (orientation() == Qt::Vertical ? 13 : 5);
    depth_ = 0;
    for (int section = 0; section < count() && depth_ < most; ++section) {
        const QString label = model()->headerData(section, orientation()).toString();
        depth_ = std::clamp(fontMetrics().horizontalAdvance(label) + 1, depth_, most);
    }
    emit geometriesChanged();
}

QSize MatrixHeader::sizeHint() const {
    return {depth_ + 2 * labelPadding, depth_ + 2 * labelPadding};
}

void MatrixHeader::paintSection(QPainter* painter, const QRect& rect, int section) const {
    QStyleOptionHeader option;
    initStyleOption(&option);
    option.rect = rect;
    style()->drawControl(QStyle::CE_HeaderSection, &option, painter, this);
    QRect area(QPoint(), rect.size());
    if (orientation() == Qt::Horizontal) {
        painter->translate(rect.bottomLeft());
        painter->rotate(-90);
        area = area.transposed();
    } else {
        painter->translate(rect.topLeft());
    }
    const QString label = model()->headerData(section, orientation()).toString();
    painter->setPen(palette().color(QPalette::ButtonText));
    painter->drawText(area.adjusted(labelPadding, 0, 0, 0), Qt::AlignVCenter,
                      fontMetrics().elidedText(label, Qt::ElideRight, depth_));
}

} // namespace rw
