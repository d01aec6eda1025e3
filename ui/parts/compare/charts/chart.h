#pragma once

#include <QList>
#include <QPointF>
#include <QString>

#include <optional>

namespace rw {

struct ChartSeries {
    enum class Shape {
        Stairs,
        Line,
        MarkedLine,
        Points,
        /// From `y` up to `upper`.
        Band,
        /// One `x`, and five `y`: the best, the three quartiles and the worst.
        Box,
        /// One `y`, across the whole panel.
        Level
    };

    Shape shape = Shape::Line;
    /// The legend and the read-out leave out a series without a name.
    QString name;
    /// Picks the colour, the dashes and the marker.
    int style = 0;
    QList<double> x;
    QList<double> y;
    QList<double> upper;
    /// Thin, and behind the others.
    bool faint = false;
    /// A point of the series that carries `note` as its label. A box gives the note as its read-out.
    std::optional<QPointF> mark;
    QString note;

    void add(double atX, double atY) {
        x.append(atX);
        y.append(atY);
    }
};

struct ChartPanel {
    QString label;
    QList<ChartSeries> series;
    /// Values that the axis shows, whatever the series hold.
    QList<double> shownValues;
};

/// What a figure shows, as plain values: panels stacked over one horizontal axis.
struct Chart {
    QString title;
    QString xLabel;
    QList<ChartPanel> panels;
    /// Written under a saved figure: the part, the seeds and the settings.
    QStringList caption;
    /// Names in place of the numbers 0, 1, 2 … on the horizontal axis.
    QStringList categories;
    QList<double> shownX;
    bool wholeX = false;
    /// A vertical line through every panel.
    std::optional<double> cursor;
};

} // namespace rw
