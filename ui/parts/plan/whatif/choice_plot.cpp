#include "ui/parts/plan/whatif/choice_plot.h"

#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"

#include <QToolTip>

#include <algorithm>
#include <array>

namespace rw {

ChoicePlot::ChoicePlot(QCPGraph::LineStyle joining) : joining_(joining) {
    setFocusPolicy(Qt::StrongFocus);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->ticker()->setTickCount(axis == xAxis ? 3 : 4);
        axis->setNumberFormat(QStringLiteral("g"));
        axis->setNumberPrecision(9);
    }
}

void ChoicePlot::setPoints(std::vector<Point> points) {
    points_ = std::move(points);
    chosen_.reset();
    fitAxes();
}

void ChoicePlot::setReference(std::optional<QPointF> place) {
    reference_ = place;
    fitAxes();
}

void ChoicePlot::fitAxes() {
    paintWith(palette());
    rescaleAxes();
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->scaleRange(1.16);
        axis->setRangeLower(std::max(0.0, axis->range().lower));
    }
    replot(rpQueuedReplot);
}

void ChoicePlot::choose(int point) {
    chosen_ = point;
    recolour();
    emit chosenChanged();
}

QCPGraph& ChoicePlot::addMarks(const QCPScatterStyle& style) {
    QCPGraph& marks = *addGraph();
    marks.setLineStyle(QCPGraph::lsNone);
    marks.setScatterStyle(style);
    return marks;
}

void ChoicePlot::paintWith(const QPalette& colours) {
    constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                QCPScatterStyle::ssTriangle, QCPScatterStyle::ssDiamond};
    clearGraphs();
    QCPGraph* curve = nullptr;
    for (std::size_t i = 0; i < points_.size(); ++i) {
        const Point& point = points_[i];
        if (i == 0 || point.series != points_[i - 1].series) {
            const QColor colour = seriesColour(point.series, colours);
            curve = &addMarks({shapes[point.series % shapes.size()], colour, colour, 7});
            curve->setLineStyle(joining_);
            curve->setPen(colour);
        }
        curve->addData(point.x, point.y);
    }
    const QPen ink(colours.color(QPalette::Text), 2);
    if (reference_) {
        addMarks({QCPScatterStyle::ssCross, ink, Qt::NoBrush, 11}).addData(reference_->x(), reference_->y());
    }
    if (chosen_) {
        addMarks({QCPScatterStyle::ssCircle, ink, Qt::NoBrush, 17})
            .addData(points_[*chosen_].x, points_[*chosen_].y);
    }
}

QPoint ChoicePlot::pixelOf(int point) const {
    return QPointF(xAxis->coordToPixel(points_[point].x), yAxis->coordToPixel(points_[point].y)).toPoint();
}

std::optional<int> ChoicePlot::pointNear(const QPoint& pixel) const {
    std::optional<int> nearest;
    int reach = 24;
    for (int point = 0; point < std::ssize(points_); ++point) {
        if (const int distance = (pixelOf(point) - pixel).manhattanLength(); distance < reach) {
            reach = distance;
            nearest = point;
        }
    }
    return nearest;
}

void ChoicePlot::mousePressEvent(QMouseEvent* event) {
    if (const auto point = pointNear(event->pos()); point && event->button() == Qt::LeftButton) {
        choose(*point);
    }
}

void ChoicePlot::mouseDoubleClickEvent(QMouseEvent* event) {
    if (chosen_ && pointNear(event->pos()) == chosen_) {
        emit activated();
    }
}

void ChoicePlot::mouseMoveEvent(QMouseEvent* event) {
    const auto point = pointNear(event->pos());
    setCursor(point ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(),
                       point ? plainToolTip(points_[*point].tip) : QString(), this);
}

void ChoicePlot::keyPressEvent(QKeyEvent* event) {
    const int step = event->key() == Qt::Key_Right ? 1 : event->key() == Qt::Key_Left ? -1 : 0;
    if (step != 0 && !points_.empty()) {
        choose(chosen_ ? std::clamp(*chosen_ + step, 0, static_cast<int>(points_.size()) - 1) : 0);
    } else if (chosen_ && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        emit activated();
    } else {
        Plot::keyPressEvent(event);
    }
}

} // namespace rw
