#pragma once

#include "core/io/report/card_page.h"

#include <QStringList>

namespace rw {

// Setting a cell's text in type. All of this needs a QGuiApplication, for the fonts.

/// Text is set at a fixed resolution, so that it breaks alike on the screen and on paper.
inline constexpr double cardDotsPerMm = 10;

/// The first installed of a list of fonts that have both Latin and Chinese letters; empty without one.
QString chineseFontFamily();
double pointSizeOf(const CardCell& cell);
bool isBold(const CardCell& cell);
bool isCentred(const CardCell& cell);
bool isTinted(const CardCell& cell);

/// The height that the cell needs, in mm.
double neededHeight(const CardCell& cell);
/// Makes the rows as high as their cells need.
void fitHeights(CardRows& rows);
/// Sets the text smaller until it needs at most `height`. False if it would become illegible.
bool shrinkToFit(CardCell& cell, double height);
/// Cuts the text at line ends into pieces that each need at most `height`.
QStringList splitToFit(const CardCell& cell, double height);

/// `box` and the painter's coordinates are in dots.
void drawCellText(QPainter& painter, const CardCell& cell, const QRectF& box);

} // namespace rw
