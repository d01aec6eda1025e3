#include "ui/parts/plan/route/marks.h"

#include <QPainter>

namespace rw {
namespace {

/// `outline` lies within a unit square around the origin.
void paintMark(QPainter& painter, const QRectF& box, const QColor& colour, const QPolygonF& outline,
               double degrees) {
    const double side = std::min(box.width(), box.height());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.center());
    painter.scale(side, side);
    painter.rotate(degrees);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(outline);
    painter.restore();
}

} // namespace

void paintChangeMark(QPainter& painter, const QRectF& box, const QColor& colour) {
    paintMark(painter, box, colour, QPolygonF({{-0.25, -0.36}, {0.33, 0}, {-0.25, 0.36}}), 0);
}

void paintPinMark(QPainter& painter, const QRectF& box, const QColor& colour) {
    QPolygonF outline({{0.26, -0.55}, {0.17, -0.4}, {0.17, -0.1}, {0.36, 0.14}, {0.06, 0.14}, {0.02, 0.66}});
    for (qsizetype i = outline.size(); i-- > 0;) {
        outline << QPointF(-outline[i].x(), outline[i].y());
    }
    paintMark(painter, box, colour, outline, 40);
}

} // namespace rw
