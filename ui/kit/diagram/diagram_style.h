#pragma once

#include <QFont>
#include <QPalette>
#include <QPen>

class QPainter;

namespace rw {

/// `share` of `colour` on the palette's background. It is opaque, so it prints as it shows.
QColor tintColour(const QColor& colour, const QPalette& palette, double share);
QColor inkColour(const QPalette& palette, double share);
/// For what is selected or being drawn.
QColor accentColour(const QPalette& palette);
/// Black on white, for paper and files.
QPalette paperPalette();

/// Sized in the diagram's own pixels, so that text scales with it on any device.
QFont diagramFont(int pixels, bool bold = false);
QPen redundantPen(const QPalette& palette);

/// A drawing pin about 14 pixels high.
void paintPin(QPainter& painter, QPointF centre, const QPalette& palette);
/// An exclamation mark on a disc.
void paintFault(QPainter& painter, QPointF centre, const QPalette& palette);
void paintArrowhead(QPainter& painter, QPointF from, QPointF tip, const QColor& colour);

} // namespace rw
