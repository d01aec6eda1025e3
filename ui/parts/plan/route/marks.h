#pragma once

#include <QColor>
#include <QRectF>

class QPainter;

namespace rw {

// Drawn, not typed, so that they do not depend on a font. Each fills the square around `box`'s centre.

/// The triangle that marks a change of machine, tool or setup.
void paintChangeMark(QPainter& painter, const QRectF& box, const QColor& colour);
void paintPinMark(QPainter& painter, const QRectF& box, const QColor& colour);

} // namespace rw
