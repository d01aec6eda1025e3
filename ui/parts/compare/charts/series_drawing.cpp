#include "ui/parts/compare/charts/series_drawing.h"

#include "ui/kit/charts/plot.h"

#include <algorithm>
#include <array>

namespace rw {
namespace {

using SeriesShape = ChartSeries::Shape;

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QCPScatterStyle markerOf(const ChartSeries& series, const QPalette& colours, double size) {
    constexpr std::array shapes{QCPScatterStyle::ssCircle,   QCPScatterStyle::ssSquare,
                                QCPScatterStyle::ssTriangle, QCPScatterStyle::ssDiamond,
                                QCPScatterStyle::ssCross,    QCPScatterStyle::ssTriangleInverted,
                                QCPScatterStyle::ssPlus,     QCPScatterStyle::ssStar};
    const QColor colour = Plot::seriesPen(series.style, colours).color();
    return {shapes[series.style % shapes.size()], QPen(colour, 1.2),
            series.style == 0 ? QBrush(colour) : QBrush(), size};
}

QCPGraph* graphIn(QCPAxisRect& rect, const QList<double>& x, const QList<double>& y, const QPen& pen) {
    QCPGraph* graph = rect.parentPlot()->addGraph(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
    graph->setData(x, y);
    graph->setPen(pen);
    return graph;
}

template <class Item>
Item* itemIn(QCPAxisRect& rect) {
    auto* item = new Item(rect.parentPlot());
    item->setClipAxisRect(&rect);
    for (QCPItemPosition* position : item->positions()) {
        position->setAxisRect(&rect);
        position->setAxes(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
    }
    return item;
}

void drawStraight(QCPAxisRect& rect, QPointF through, QPointF direction, const QPen& pen) {
    auto* line = itemIn<QCPItemStraightLine>(rect);
    line->point1->setCoords(through);
    line->point2->setParentAnchor(line->point1);
    line->point2->setCoords(direction);
    line->setPen(pen);
}

QCPAbstractPlottable* drawBox(QCPAxisRect& rect, const ChartSeries& series, const QColor& colour,
                              const QColor& ink) {
    auto* box = new QCPStatisticalBox(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
    box->addData(series.x[0], series.y[0], series.y[1], series.y[2], series.y[3], series.y[4]);
    box->setWidth(0.56);
    box->setPen(QPen(ink, 1));
    box->setBrush(withAlpha(colour, 50));
    box->setMedianPen(QPen(ink, 3, Qt::SolidLine, Qt::FlatCap));
    box->setWhiskerPen(QPen(ink, 1));
    box->setWhiskerBarPen(QPen(ink, 1));
    return box;
}

} // namespace

QCPAbstractPlottable* drawSeries(QCPAxisRect& rect, const ChartSeries& series, const QPalette& colours,
                                 bool thin) {
    const QColor ink = colours.color(QPalette::Text);
    QPen pen = Plot::seriesPen(series.style, colours);
    if (series.shape == SeriesShape::Box) {
        return drawBox(rect, series, pen.color(), ink);
    }
    if (series.shape == SeriesShape::Level) {
        pen = QPen(ink, 1);
        pen.setDashPattern(series.style == 0 ? QList<qreal>{1, 3} : QList<qreal>{10, 6});
        drawStraight(rect, {0, series.y.first()}, {1000, 0}, pen);
        return graphIn(rect, {}, {}, pen);
    }
    if (series.shape == SeriesShape::Band) {
        // Edges in the series' own dashes tell two grey bands apart.
        const QPen edge(withAlpha(pen.color(), 110), 0.7, pen.style());
        QCPGraph* lower = graphIn(rect, series.x, series.y, edge);
        lower->setBrush(withAlpha(pen.color(), 36));
        lower->setChannelFillGraph(graphIn(rect, series.x, series.upper, edge));
        return lower;
    }
    if (series.faint || thin) {
        pen.setWidthF(1);
        pen.setColor(withAlpha(pen.color(), series.faint ? 150 : 255));
    }
    QCPGraph* graph = graphIn(rect, series.x, series.y, pen);
    graph->setLineStyle(series.shape == SeriesShape::Stairs   ? QCPGraph::lsStepLeft
                        : series.shape == SeriesShape::Points ? QCPGraph::lsNone
                                                              : QCPGraph::lsLine);
    if (series.shape == SeriesShape::Points || series.shape == SeriesShape::MarkedLine) {
        graph->setScatterStyle(markerOf(series, colours, series.faint ? 4 : 7));
        graph->setAdaptiveSampling(false);
    }
    return graph;
}

void drawMarks(QCPAxisRect& rect, const ChartPanel& panel, const QPalette& colours) {
    std::vector<std::pair<QPointF, const ChartSeries*>> marks;
    for (const ChartSeries& series : panel.series) {
        if (series.mark) {
            marks.emplace_back(*series.mark, &series);
        }
    }
    std::ranges::stable_sort(marks, {}, [](const auto& mark) { return mark.first.y(); });
    const QCPRange across = rect.axis(QCPAxis::atBottom)->range();
    const QCPRange up = rect.axis(QCPAxis::atLeft)->range();
    const double pitch = rect.parentPlot()->fontMetrics().height() + 7;
    for (int rank = 0; rank < std::ssize(marks); ++rank) {
        const auto [point, series] = marks[rank];
        const QCPScatterStyle marker = markerOf(*series, colours, 9);
        graphIn(rect, {point.x()}, {point.y()}, Qt::NoPen)->setScatterStyle(marker);
        if (!across.contains(point.x()) || !up.contains(point.y())) {
            continue;
        }
        const bool leftwards = point.x() > across.center();
        const bool downwards = point.y() > up.lower + 0.7 * up.size();
        const double lines = downwards ? static_cast<double>(std::ssize(marks) - rank) : -(rank + 1.0);

        auto* leader = itemIn<QCPItemLine>(rect);
        leader->start->setCoords(point);
        leader->end->setParentAnchor(leader->start);
        leader->end->setCoords(leftwards ? -12 : 12, lines * pitch);
        leader->setPen(QPen(marker.pen().color(), 1));

        auto* label = itemIn<QCPItemText>(rect);
        label->setLayer(QStringLiteral("axes"));
        label->position->setParentAnchor(leader->end);
        label->position->setCoords(0, 0);
        label->setPositionAlignment(Qt::AlignVCenter | (leftwards ? Qt::AlignRight : Qt::AlignLeft));
        label->setText(series->note);
        label->setFont(rect.parentPlot()->font());
        label->setColor(colours.color(QPalette::Text));
        label->setBrush(colours.base());
        label->setPen(leader->pen());
        label->setPadding({4, 1, 4, 1});
    }
}

void drawHeading(QCPAxisRect& rect, const QString& text, const QPalette& colours) {
    auto* heading = itemIn<QCPItemText>(rect);
    heading->setClipToAxisRect(false);
    heading->position->setType(QCPItemPosition::ptAxisRectRatio);
    heading->position->setCoords(0.005, 0);
    heading->setPositionAlignment(Qt::AlignLeft | Qt::AlignBottom);
    heading->setText(text);
    heading->setFont(rect.parentPlot()->font());
    heading->setColor(colours.color(QPalette::Text));
}

void drawCursor(QCPAxisRect& rect, double x, const QPalette& colours) {
    drawStraight(rect, {x, rect.axis(QCPAxis::atLeft)->range().center()}, {0, 1000},
                 QPen(withAlpha(colours.color(QPalette::Text), 150), 1));
}

} // namespace rw
