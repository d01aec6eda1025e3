#include "ui/parts/tables/turned/outline_view.h"

#include "core/io/text/qt_text.h"
#include "core/process/drawing/turned/section_callouts.h"
#include "core/process/feature_sizes.h"
#include "ui/kit/widgets/appearance.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace rw {
namespace {

/// The radius that a section is drawn with. An uncut one stands a little above all others.
double drawnRadius(const SectionLayout& layout, const TurnedSection& section, const SectionSpan& span,
                   bool inBore, int end) {
    return section.kind == SectionKind::Uncut && !inBore ? 0.54 * layout.largestDiameter
                                                         : span.diameter[end] / 2;
}

/// The section's edge from left to right, with its chamfers.
QPolygonF edgeOf(const TurnedPart& part, const SectionLayout& layout, bool inBore, int position) {
    const TurnedSection& section = (inBore ? part.bore : part.outside)[position];
    const SectionSpan& span = layout.side(inBore).spans[position];
    const TurnedSurface& surface = layout.side(inBore).surfaces[span.surface];
    QPolygonF edge;
    for (const int end : {0, 1}) {
        const double radius = drawnRadius(layout, section, span, inBore, end);
        const bool free = surface.freeCorner[end] && surface.sections[end] == position;
        const double chamfer =
            free ? std::min({section.chamfers[end], (span.x[1] - span.x[0]) / 2, radius}) : 0;
        const QPointF corner(span.x[end], radius + (inBore ? chamfer : -chamfer));
        const QPointF along(span.x[end] + (end == 0 ? chamfer : -chamfer), radius);
        edge << (end == 0 ? corner : along) << (end == 0 ? along : corner);
    }
    return edge;
}

/// All between an edge and the axis.
QPainterPath areaUnder(QPolygonF edge) {
    QPainterPath path;
    if (!edge.isEmpty()) {
        edge << QPointF(edge.back().x(), 0) << QPointF(edge.front().x(), 0);
        path.addPolygon(edge);
        path.closeSubpath();
    }
    return path;
}

QPolygonF wholeEdgeOf(const TurnedPart& part, const SectionLayout& layout, bool inBore) {
    QPolygonF edge;
    for (int i = 0; i < std::ssize(layout.side(inBore).spans); ++i) {
        if (layout.side(inBore).spans[i].x[1] > layout.side(inBore).spans[i].x[0]) {
            edge << edgeOf(part, layout, inBore, i);
        }
    }
    return edge;
}

/// What centre holes and keyways take out of the cut half.
QPainterPath recessesOf(const TurnedPart& part, const SectionLayout& layout) {
    QPainterPath path;
    for (const int end : {0, 1}) {
        if (part.ends[end].centred && layout.mouthAt(end) == 0) {
            const SectionSpan& last = end == 0 ? layout.outside.spans.front() : layout.outside.spans.back();
            const double pilot = centrePilotFor(layout.largestDiameter, last.diameter[end]);
            const auto at = [&](double depth, double diameter) {
                return QPointF(end == 0 ? depth : layout.length - depth, diameter / 2);
            };
            path |= areaUnder(QPolygonF({at(0, centreHoleMouth(pilot)), at(pilot, pilot),
                                         at(1.9 * pilot, pilot), at(2.2 * pilot, 0)}));
        }
    }
    for (const bool inBore : {false, true}) {
        for (std::size_t i = 0; i < layout.side(inBore).spans.size(); ++i) {
            const SectionSpan& span = layout.side(inBore).spans[i];
            if (const std::optional<SectionKeyway>& keyway = (inBore ? part.bore : part.outside)[i].keyway) {
                const double length = inBore ? span.x[1] - span.x[0] : keyway->length;
                const double radius = (span.diameter[0] + span.diameter[1]) / 4;
                QPainterPath slot;
                slot.addRect((span.x[0] + span.x[1] - length) / 2, inBore ? 0 : radius - keyway->depth,
                             length, radius + keyway->depth);
                path |= slot;
            }
        }
    }
    return path;
}

QColor fadedInk(const QPalette& palette, float strength) {
    QColor colour = palette.color(QPalette::Text);
    colour.setAlphaF(strength);
    return colour;
}

} // namespace

OutlineView::OutlineView() {
    setObjectName(QStringLiteral("outline"));
    setAccessibleName(tr("Outline of the part"));
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
}

void OutlineView::setPart(const TurnedPart& part) {
    part_ = part;
    layout_ = layoutOfSections(part);
    update();
}

void OutlineView::mark(bool inBore, int section) {
    markInBore_ = inBore;
    marked_ = section;
    update();
}

QTransform OutlineView::placing() const {
    const int line = fontMetrics().height();
    const QRectF room = QRectF(contentsRect()).adjusted(line, 3 * line, -line, -4 * line);
    const double scale =
        std::min(room.width() / layout_.length, room.height() / (1.08 * layout_.largestDiameter));
    return {scale, 0, 0, -scale, room.center().x() - scale * layout_.length / 2, room.center().y()};
}

void OutlineView::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    QPainter painter(this);
    if (!(layout_.length > 0 && layout_.largestDiameter > 0)) {
        painter.setPen(fadedInk(palette(), 0.7F));
        painter.drawText(contentsRect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("The outline is drawn as you type."));
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintBody(painter);
    paintDetails(painter, false);
    paintDetails(painter, true);
    paintMark(painter);
    paintFigures(painter);
}

void OutlineView::paintBody(QPainter& painter) const {
    const QTransform above = placing();
    const QTransform below = QTransform::fromScale(1, -1) * above;
    const QPolygonF outside = wholeEdgeOf(part_, layout_, false);
    const QPolygonF bore = wholeEdgeOf(part_, layout_, true);
    const QPainterPath material =
        above.map(areaUnder(outside) - areaUnder(bore) - recessesOf(part_, layout_));
    painter.save();
    painter.setClipPath(material);
    painter.setPen(QPen(fadedInk(palette(), 0.45F), 1));
    constexpr int hatchPitch = 9;
    for (int x = -height(); x < width(); x += hatchPitch) {
        painter.drawLine(x, height(), x + height(), 0);
    }
    painter.restore();
    painter.fillPath(below.map(areaUnder(outside)), fadedInk(palette(), 0.07F));

    // Every corner is a circle, which shows as a line to the axis.
    painter.setPen(QPen(palette().color(QPalette::Text), 1));
    for (const QPointF& corner : outside) {
        painter.drawLine(below.map(corner), below.map(QPointF(corner.x(), 0)));
    }
    for (const QPointF& corner : bore) {
        painter.drawLine(above.map(corner), above.map(QPointF(corner.x(), 0)));
    }
    painter.setPen(QPen(palette().color(QPalette::Text), 1.6));
    painter.drawPolyline(below.map(outside));
    const QPointF left = above.map(QPointF(0, 0));
    const QPointF right = above.map(QPointF(layout_.length, 0));
    painter.save();
    painter.setClipRect(QRectF(0, 0, width(), left.y() - 1.5));
    painter.drawPath(material);
    painter.restore();
    painter.setPen(QPen(fadedInk(palette(), 0.8F), 1, Qt::DashDotLine));
    painter.drawLine(left - QPointF(10, 0), right + QPointF(10, 0));
}

/// The thin line of a thread's root, and the pitch line of teeth.
void OutlineView::paintDetails(QPainter& painter, bool inBore) const {
    const TurnedSections& sections = inBore ? part_.bore : part_.outside;
    const QTransform above = placing();
    for (std::size_t i = 0; i < sections.size(); ++i) {
        const SectionSpan& span = layout_.side(inBore).spans[i];
        const bool thread = sections[i].kind == SectionKind::Thread;
        if (!thread && !hasTeeth(sections[i])) {
            continue;
        }
        const double depth = (thread ? std::nullopt : sections[i].module).value_or(0.06 * span.diameter[0]);
        const double radius = span.diameter[0] / 2 + (inBore ? depth : -depth);
        painter.setPen(QPen(palette().color(QPalette::Text), 1, thread ? Qt::SolidLine : Qt::DashDotLine));
        for (const double y : {radius, inBore ? radius : -radius}) {
            painter.drawLine(above.map(QLineF(span.x[0], y, span.x[1], y)));
        }
    }
}

void OutlineView::paintMark(QPainter& painter) const {
    const TurnedSections& sections = markInBore_ ? part_.bore : part_.outside;
    if (marked_ < 0 || marked_ >= std::ssize(sections)) {
        return;
    }
    const QTransform above = placing();
    const QTransform below = QTransform::fromScale(1, -1) * above;
    const QPolygonF edge = edgeOf(part_, layout_, markInBore_, marked_);
    QColor colour = seriesColour(0, palette());
    painter.setPen(QPen(colour, 4, Qt::SolidLine, Qt::FlatCap));
    colour.setAlphaF(0.25F);
    painter.fillPath((markInBore_ ? above : below).map(areaUnder(edge)), colour);
    painter.drawPolyline(above.map(edge));
    if (!markInBore_) {
        painter.drawPolyline(below.map(edge));
    }

    TurnedSection section = sections[marked_];
    section.diameter = diameterOfSection(section, markInBore_);
    const SectionSpan& span = layout_.side(markInBore_).spans[marked_];
    const QString size = qt(sectionDiameterText(section));
    const QString text = size.isEmpty()
                             ? QString()
                             : QStringLiteral("%1%2 × %3")
                                   .arg(section.kind == SectionKind::Thread ? QString() : QStringLiteral("Ø"),
                                        size, shownNumber(span.x[1] - span.x[0], 3));
    const QPointF middle = above.map((edge.front() + edge.back()) / 2);
    const double top =
        above.map(QPointF(0, 0.54 * layout_.largestDiameter)).y() - fontMetrics().height() / 2.0;
    const double wide = fontMetrics().horizontalAdvance(text);
    painter.setPen(palette().color(QPalette::Text));
    if (!text.isEmpty()) {
        painter.drawLine(middle, QPointF(middle.x(), top));
        painter.drawText(QPointF(std::max(4.0, std::min(middle.x() - wide / 2, width() - wide - 4)), top - 4),
                         text);
    }
}

/// The rows' numbers where there is room for them, and the whole length.
void OutlineView::paintFigures(QPainter& painter) const {
    const QTransform above = placing();
    const int line = fontMetrics().height();
    const double bottom = above.map(QPointF(0, -0.54 * layout_.largestDiameter)).y();
    painter.setPen(fadedInk(palette(), 0.8F));
    double free = 0;
    for (std::size_t i = 0; i < layout_.outside.spans.size(); ++i) {
        const SectionSpan& span = layout_.outside.spans[i];
        const QString number = QString::number(i + 1);
        const double wide = fontMetrics().horizontalAdvance(number);
        const double x = above.map(QPointF((span.x[0] + span.x[1]) / 2, 0)).x() - wide / 2;
        if (x >= free && span.x[1] > span.x[0]) {
            painter.drawText(QPointF(x, bottom + line), number);
            free = x + wide + 3;
        }
    }
    const double y = bottom + 2.6 * line;
    const double left = above.map(QPointF(0, 0)).x();
    const double right = above.map(QPointF(layout_.length, 0)).x();
    painter.drawLines(
        {QLineF(left, y, right, y), QLineF(left, y - 4, left, y + 4), QLineF(right, y - 4, right, y + 4)});
    painter.drawText(QRectF(0, y - line - 1, width(), line), Qt::AlignCenter, shownNumber(layout_.length, 3));
}

void OutlineView::mousePressEvent(QMouseEvent* event) {
    if (!(layout_.length > 0 && layout_.largestDiameter > 0)) {
        return;
    }
    const QPointF at = placing().inverted().map(event->position());
    for (const bool inBore : {true, false}) {
        const std::vector<SectionSpan>& spans = layout_.side(inBore).spans;
        for (int i = 0; i < std::ssize(spans); ++i) {
            if (at.x() >= spans[i].x[0] && at.x() < spans[i].x[1] &&
                (!inBore || (at.y() > 0 && 2 * at.y() < std::ranges::max(spans[i].diameter)))) {
                emit sectionClicked(inBore, i);
                return;
            }
        }
    }
}

} // namespace rw
