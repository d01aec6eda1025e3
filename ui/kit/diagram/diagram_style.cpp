#include "ui/kit/diagram/diagram_style.h"

#include "ui/kit/widgets/appearance.h"

#include <QPainter>

#include <array>

namespace rw {

QColor tintColour(const QColor& colour, const QPalette& palette, double share) {
    const QColor base = palette.color(QPalette::Base);
    const auto mix = [share](int front, int back) { return qRound(front * share + back * (1 - share)); };
    return {mix(colour.red(), base.red()), mix(colour.green(), base.green()),
            mix(colour.blue(), base.blue())};
}

QColor inkColour(const QPalette& palette, double share) {
    return tintColour(palette.color(QPalette::Text), palette, share);
}

QColor accentColour(const QPalette& palette) {
    const QColor highlight = palette.color(QPalette::Active, QPalette::Highlight);
    return isDark(palette) ? highlight.lighter(130) : highlight.darker(110);
}

QPalette paperPalette() {
    QPalette palette;
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, Qt::black);
    return palette;
}

QFont diagramFont(int pixels, bool bold) {
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

QPen redundantPen(const QPalette& palette) {
    return {warningColour(palette), 2, Qt::DotLine};
}

void paintPin(QPainter& painter, QPointF centre, const QPalette& palette) {
    painter.save();
    painter.translate(centre);
    painter.setPen(QPen(inkColour(palette, 0.6), 1));
    painter.setBrush(palette.base());
    painter.drawEllipse(QPointF(), 9, 9);
    painter.rotate(40);
    painter.setPen(QPen(palette.text(), 1.2));
    painter.setBrush(palette.text());
    painter.drawPolygon(QPolygonF({{-2.5, -6}, {2.5, -6}, {1.5, -2}, {3.8, 1}, {-3.8, 1}, {-1.5, -2}}));
    painter.drawLine(QPointF(0, 1), QPointF(0, 7));
    painter.restore();
}

void paintFault(QPainter& painter, QPointF centre, const QPalette& palette) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(errorColour(palette));
    painter.drawEllipse(centre, 7, 7);
    painter.fillRect(QRectF(-1, -4.5, 2, 5.5).translated(centre), palette.base());
    painter.fillRect(QRectF(-1, 2.5, 2, 2).translated(centre), palette.base());
}

void paintArrowhead(QPainter& painter, QPointF from, QPointF tip, const QColor& colour) {
    if (from == tip) {
        return;
    }
    const QLineF unit = QLineF(tip, from).unitVector();
    const QPointF back = tip + QPointF(unit.dx(), unit.dy()) * 9;
    const QPointF side = QPointF(-unit.dy(), unit.dx()) * 4;
    const std::array corners{tip, back + side, back - side};
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawConvexPolygon(corners.data(), corners.size());
}

} // namespace rw
