#include "ui/parts/plan/route/step_delegate.h"

#include "ui/kit/widgets/appearance.h"
#include "ui/parts/plan/route/marks.h"
#include "ui/parts/plan/route/route_model.h"

#include <QPainter>

namespace rw {
namespace {

int markSide(const QStyleOptionViewItem& option) {
    return option.fontMetrics.height() * 2 / 3;
}

} // namespace

void StepDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    QStyledItemDelegate::initStyleOption(option, index);
    const int marks =
        (RouteModel::kindOf(index.column()) ? 1 : 0) + (index.data(RouteModel::PinnedRole).toBool() ? 1 : 0);
    if (marks > 0) {
        // An empty icon keeps room for the marks.
        option->features |= QStyleOptionViewItem::HasDecoration;
        option->decorationSize = {marks * markSide(*option) - 4, markSide(*option)};
    }
    if (index.data(RouteModel::ChangedRole).toBool()) {
        QColor tint = warningColour(option->palette);
        tint.setAlpha(36);
        option->backgroundBrush = tint;
    }
}

void StepDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const QColor ink = option.palette.color(selected ? QPalette::HighlightedText : QPalette::Text);
    QRectF box(option.rect.left() + 2, option.rect.top(), markSide(option), option.rect.height());
    if (RouteModel::kindOf(index.column())) {
        if (index.data(RouteModel::ChangedRole).toBool()) {
            paintChangeMark(*painter, box, selected ? ink : warningColour(option.palette));
        }
        box.translate(box.width(), 0);
    }
    if (index.data(RouteModel::PinnedRole).toBool()) {
        paintPinMark(*painter, box, ink);
    }
}

} // namespace rw
