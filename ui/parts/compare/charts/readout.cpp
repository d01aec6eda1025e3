#include "ui/parts/compare/charts/readout.h"

#include "ui/kit/widgets/appearance.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

QString readoutLine(const QString& name, double value) {
    return QCoreApplication::translate("rw::ChartPlot", "%1: %2")
        .arg(name, shownNumber(value, std::abs(value) < 10 ? 4 : 2));
}

/// The read-out of the nearest box or single point, or nothing.
QString pointReadout(const Chart& chart, const ChartPanel& panel, QPointF point, QSizeF pixel) {
    QString text;
    double nearestPixels = 20;
    for (const ChartSeries& series : panel.series) {
        if (series.shape == ChartSeries::Shape::Box && std::abs(series.x.first() - point.x()) < 0.5) {
            return series.note;
        }
        if (series.shape != ChartSeries::Shape::Points || series.name.isEmpty()) {
            continue;
        }
        for (int i = 0; i < series.x.size(); ++i) {
            const double pixels = std::hypot((series.x[i] - point.x()) / pixel.width(),
                                             (series.y[i] - point.y()) / pixel.height());
            if (pixels < nearestPixels) {
                nearestPixels = pixels;
                text = QStringList{series.name, readoutLine(panel.label, series.y[i]),
                                   readoutLine(chart.xLabel, series.x[i])}
                           .join(u'\n');
            }
        }
    }
    return text;
}

} // namespace

QString readoutAt(const Chart& chart, const ChartPanel& panel, QPointF point, QSizeF pixel) {
    using Shape = ChartSeries::Shape;
    double x = chart.wholeX ? std::round(point.x()) : point.x();
    QStringList lines;
    for (const ChartSeries& series : panel.series) {
        if (series.shape == Shape::MarkedLine && !series.x.isEmpty()) {
            x = std::ranges::min(series.x, {}, [&](double place) { return std::abs(place - point.x()); });
        } else if (series.shape != Shape::Stairs && series.shape != Shape::Line) {
            continue;
        }
        if (!series.x.isEmpty() && x >= series.x.first() && x <= series.x.last()) {
            const auto after = std::ranges::upper_bound(series.x, x) - series.x.begin();
            lines << readoutLine(series.name, series.y[after - 1]);
        }
    }
    if (lines.isEmpty()) {
        return pointReadout(chart, panel, point, pixel);
    }
    lines.prepend(readoutLine(chart.xLabel, x));
    return lines.join(u'\n');
}

} // namespace rw
