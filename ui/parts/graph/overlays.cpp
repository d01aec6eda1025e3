#include "ui/parts/graph/overlays.h"

#include "ui/kit/diagram/diagram_style.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/parts/graph/graph_scene.h"

#include <QPainter>

#include <algorithm>

namespace rw {

void paintPort(QPainter& painter, const QRectF& box, const QPalette& palette, double zoom) {
    painter.save();
    painter.translate(portOf(box));
    painter.scale(1 / zoom, 1 / zoom);
    painter.setPen(QPen(palette.base(), 1));
    painter.setBrush(accentColour(palette));
    painter.drawEllipse(QPointF(), 7.5, 7.5);
    painter.setPen(QPen(palette.base(), 1.6));
    painter.drawPolyline(QPolygonF({{-1.5, -3.5}, {2, 0}, {-1.5, 3.5}}));
    painter.restore();
}

void paintHalo(QPainter& painter, const QRectF& box, const QColor& colour, double zoom) {
    constexpr double tiny = 0.18;
    if (zoom < tiny) {
        painter.fillRect(box + QMarginsF(1, 1, 1, 1) / zoom, colour);
        return;
    }
    painter.setPen(QPen(colour, std::max(2.5, 2 / zoom)));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(box.adjusted(-2, -2, 2, 2), 8, 8);
}

void paintSelectedLinks(QPainter& painter, const GraphScene& scene, const PaintSettings& settings) {
    const Diagram& diagram = scene.diagram();
    const double zoom = settings.screenZoom.value_or(1);
    const auto paintOne = [&](const Diagram::Link& link, const QColor& colour, double width) {
        if (link.bounds.intersects(settings.visible)) {
            paintCurve(painter, link.curve,
                       QPen(colour, std::max(width, width * 0.7 / zoom),
                            link.redundant ? Qt::DotLine : Qt::SolidLine, Qt::FlatCap));
            EdgeRules::paintMark(painter, link.rule, toQt(pointOn(link.curve, 0.5)), settings.palette);
        }
    };
    if (scene.selectedNodes().size() == 1) {
        const int node = scene.selectedNodes().front();
        // Wide curves are slow, and more than these could not be told apart.
        int left = 60;
        for (const Diagram::Link& link : diagram.links()) {
            if ((link.from == node || link.to == node) && !link.onCycle && --left >= 0) {
                paintOne(link, inkColour(settings.palette, 0.9), 2);
            }
        }
    }
    for (const int edge : scene.selectedEdges()) {
        if (const int link = diagram.linkOfEdge(edge); link != none) {
            paintOne(diagram.links()[link], accentColour(settings.palette), 4);
        }
    }
}

void paintSelectedNodes(QPainter& painter, const GraphScene& scene, const PaintSettings& settings) {
    const QColor colour = accentColour(settings.palette);
    for (const int node : scene.selectedNodes()) {
        if (const QRectF box = scene.diagram().box(node); box.intersects(settings.visible)) {
            paintHalo(painter, box, colour, settings.screenZoom.value_or(1));
        }
    }
}

void paintBanner(QPainter& painter, const QRect& area, const QString& text, bool error,
                 const QPalette& palette) {
    constexpr int flags = Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap;
    const QRect words = painter.boundingRect(area.adjusted(20, 0, -20, -8), flags, text);
    const QColor colour = error ? errorColour(palette) : accentColour(palette);
    painter.setPen(colour);
    painter.setBrush(tintColour(colour, palette, 0.14));
    painter.drawRoundedRect(QRectF(words).adjusted(-10.5, -4.5, 10.5, 4.5), 5, 5);
    painter.setPen(palette.color(QPalette::Text));
    painter.drawText(words, flags, text);
}

} // namespace rw
