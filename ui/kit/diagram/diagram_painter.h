#pragma once

#include "ui/kit/diagram/diagram.h"

#include <QPainterPath>

class QPainter;

namespace rw {

struct PaintSettings {
    QPalette palette;
    /// In the diagram's coordinates; what lies outside is skipped.
    QRectF visible;
    /// On a screen, the zoom: the farther out, the less detail. Files and paper always get all of it.
    std::optional<double> screenZoom;
};

QPainterPath pathOf(const Curve& curve);
void paintCurve(QPainter& painter, const Curve& curve, const QPen& pen);

/// Frames, groups and edges, which lie under the nodes. The painter is set to the diagram's coordinates.
void paintLinks(QPainter& painter, const Diagram& diagram, const PaintSettings& settings);
void paintNodes(QPainter& painter, const Diagram& diagram, const PaintSettings& settings);

} // namespace rw
