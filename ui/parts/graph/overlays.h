#pragma once

#include "ui/kit/diagram/diagram_painter.h"

namespace rw {

// What the editor draws over a diagram, and files do not show.

class GraphScene;

/// The handle from which an edge is drawn.
inline QPointF portOf(const QRectF& box) {
    return {box.right(), box.center().y()};
}

void paintPort(QPainter& painter, const QRectF& box, const QPalette& palette, double zoom);
void paintHalo(QPainter& painter, const QRectF& box, const QColor& colour, double zoom);
/// The selected edges and those of a single selected node. They lie under the nodes.
void paintSelectedLinks(QPainter& painter, const GraphScene& scene, const PaintSettings& settings);
void paintSelectedNodes(QPainter& painter, const GraphScene& scene, const PaintSettings& settings);
/// A sentence at the foot of `area`, in pixels.
void paintBanner(QPainter& painter, const QRect& area, const QString& text, bool error,
                 const QPalette& palette);

} // namespace rw
