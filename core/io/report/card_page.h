#pragma once

#include <QRectF>
#include <QString>

#include <functional>
#include <optional>
#include <vector>

class QPainter;

namespace rw {

// A card as pages of boxes, which the painter and the workbook both follow. Lengths are in mm.

/// A4 landscape.
inline constexpr QSizeF cardPaper{297, 210};
inline constexpr int cardMargin = 10;
inline constexpr int cardWidth = 277;
inline constexpr int cardHeight = 190;
/// Behind labels, as 0xRRGGBB.
inline constexpr unsigned cardTint = 0xF0F0F0;

struct CardCell {
    enum Kind {
        /// A word of the form, centred on a tint.
        Label,
        /// A short entry, centred.
        Value,
        /// Running text, from the left.
        Text,
        /// A clamping's line, above its steps.
        Heading,
        Title,
        /// The place of Card::figure.
        Figure
    };

    int left = 0;
    int right = 0;
    Kind kind = Value;
    QString text;
    /// How many rows it spans, downwards.
    int rows = 1;
    /// The number that `text` shows, so that a workbook can add it up.
    std::optional<double> number;
    /// Below 1 where the text would not fit a page otherwise.
    double scale = 1;
};

struct CardRow {
    std::vector<CardCell> cells;
    /// The least height, until fitHeights() has made room for the text.
    double height = 6;
};
using CardRows = std::vector<CardRow>;

/// Draws within a rectangle.
using FigurePainter = std::function<void(QPainter&, const QRectF&)>;

struct Card {
    QString title;
    QString partName;
    /// The rows of each page, which add up to cardHeight.
    std::vector<CardRows> pages;
    FigurePainter figure;

    QString documentName() const { return (title + u' ' + partName).simplified(); }
};

CardCell numberCell(int left, int right, double number, int decimals);
double heightOf(const CardRows& rows);
/// Calls `visit` with each cell and its box, from the top left corner inside the margins.
void forEachCell(const CardRows& rows, const std::function<void(const CardCell&, const QRectF&)>& visit);

} // namespace rw
