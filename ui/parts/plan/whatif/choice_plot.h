#pragma once

#include "ui/kit/charts/plot.h"

namespace rw {

/// Points of which one can be chosen, by a click or with the arrow keys. Each stands for a route.
class ChoicePlot : public Plot {
    Q_OBJECT
public:
    struct Point {
        double x = 0;
        double y = 0;
        QString tip;
        /// Points of one series have the same mark and colour, and are joined.
        int series = 0;
    };

    explicit ChoicePlot(QCPGraph::LineStyle joining);

    /// By rising x. None is chosen afterwards.
    void setPoints(std::vector<Point> points);
    /// A cross for the route that the window shows.
    void setReference(std::optional<QPointF> place);
    std::optional<int> chosen() const { return chosen_; }
    void choose(int point);
    QPoint pixelOf(int point) const;

signals:
    void chosenChanged();
    /// A double click, or Enter.
    void activated();

protected:
    void paintWith(const QPalette& colours) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<int> pointNear(const QPoint& pixel) const;
    void fitAxes();
    QCPGraph& addMarks(const QCPScatterStyle& style);

    QCPGraph::LineStyle joining_;
    std::vector<Point> points_;
    std::optional<QPointF> reference_;
    std::optional<int> chosen_;
};

} // namespace rw
