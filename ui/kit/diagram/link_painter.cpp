#include "ui/kit/diagram/diagram_painter.h"
#include "ui/kit/diagram/diagram_style.h"
#include "ui/kit/widgets/appearance.h"

#include <QPainter>

namespace rw {
namespace {

void paintFrame(QPainter& painter, const Diagram::Frame& frame, const PaintSettings& settings) {
    const QPalette& palette = settings.palette;
    if (frame.place.chain == none) {
        painter.setPen(QPen(inkColour(palette, 0.6), 1.2, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(frame.box, 12, 12);
        return;
    }
    painter.setPen(QPen(inkColour(palette, frame.pinned ? 0.8 : 0.25), 1));
    painter.setBrush(inkColour(palette, 0.08));
    painter.drawRoundedRect(frame.box, 8, 8);
    if (settings.screenZoom.value_or(1) < 0.3) {
        return;
    }
    QRectF caption(frame.box.left() + 8, frame.box.top(), frame.box.width() - 16, frameRoomAbove - 2);
    if (frame.pinned) {
        paintPin(painter, {caption.left() + 4, caption.center().y()}, palette);
        caption.setLeft(caption.left() + 17);
    }
    painter.setFont(diagramFont(12));
    painter.setPen(inkColour(palette, 0.85));
    painter.drawText(
        caption, Qt::AlignVCenter,
        QFontMetricsF(painter.font()).elidedText(frame.caption, Qt::ElideMiddle, caption.width()));
}

QPen linkPen(const Diagram::Link& link, const QPalette& palette) {
    if (link.onCycle) {
        return {errorColour(palette), 3};
    }
    return link.redundant ? redundantPen(palette) : QPen(EdgeRules::colour(link.rule, palette), 1.4);
}

/// Qt draws hairlines many times faster than wide or smooth lines, and a crowd of edges needs that.
void paintCrowd(QPainter& painter, const std::vector<const Diagram::Link*>& links,
                const PaintSettings& settings) {
    constexpr std::size_t mostCurves = 1500;
    const bool straight = links.size() > mostCurves || settings.screenZoom < 0.25;
    const double shade = links.size() > mostCurves ? 0.25 : 0.5;
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setBrush(Qt::NoBrush);
    for (const Diagram::Link* link : links) {
        const bool marked = link->onCycle || link->redundant;
        const QColor colour = linkPen(*link, settings.palette).color();
        painter.setPen(QPen(tintColour(colour, settings.palette, marked ? 1 : shade), 0,
                            link->redundant ? Qt::DotLine : Qt::SolidLine));
        if (straight) {
            painter.drawLine(toQt(link->curve.front()), toQt(link->curve.back()));
        } else {
            painter.drawPath(pathOf(link->curve));
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void paintEnds(QPainter& painter, const Diagram::Link& link, const PaintSettings& settings) {
    const QRectF visible = settings.visible.adjusted(-10, -10, 10, 10);
    if (const QPointF tip = toQt(link.curve.back()); visible.contains(tip)) {
        paintArrowhead(painter, toQt(link.curve.end()[-2]), tip, linkPen(link, settings.palette).color());
    }
    if (const QPointF middle = toQt(pointOn(link.curve, 0.5)); visible.contains(middle)) {
        EdgeRules::paintMark(painter, link.rule, middle, settings.palette);
    }
}

} // namespace

QPainterPath pathOf(const Curve& curve) {
    QPainterPath path(toQt(curve.front()));
    for (std::size_t i = 1; i + 2 < curve.size(); i += 3) {
        path.cubicTo(toQt(curve[i]), toQt(curve[i + 1]), toQt(curve[i + 2]));
    }
    return path;
}

void paintCurve(QPainter& painter, const Curve& curve, const QPen& pen) {
    painter.strokePath(pathOf(curve), pen);
    paintArrowhead(painter, toQt(curve.end()[-2]), toQt(curve.back()), pen.color());
}

void paintLinks(QPainter& painter, const Diagram& diagram, const PaintSettings& settings) {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Diagram::Frame& frame : diagram.frames()) {
        if (frame.box.intersects(settings.visible)) {
            paintFrame(painter, frame, settings);
        }
    }
    for (const GroupOutline& group : diagram.groups()) {
        if (group.bounds().intersects(settings.visible)) {
            group.paint(painter, settings.palette);
        }
    }
    std::vector<const Diagram::Link*> links;
    for (const Diagram::Link& link : diagram.links()) {
        if (link.bounds.intersects(settings.visible)) {
            links.push_back(&link);
        }
    }
    constexpr std::size_t crowd = 160;
    if (settings.screenZoom && links.size() > crowd) {
        paintCrowd(painter, links, settings);
    } else {
        for (const Diagram::Link* link : links) {
            QPen pen = linkPen(*link, settings.palette);
            pen.setWidthF(std::max(pen.widthF(), 0.9 / settings.screenZoom.value_or(1)));
            pen.setCapStyle(Qt::FlatCap);
            painter.strokePath(pathOf(link->curve), pen);
        }
    }
    if (settings.screenZoom.value_or(1) >= 0.25) {
        for (const Diagram::Link* link : links) {
            paintEnds(painter, *link, settings);
        }
    }
}

} // namespace rw
