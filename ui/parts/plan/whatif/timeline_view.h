#pragma once

#include "core/route/timeline.h"
#include "ui/frame/document/shown_route.h"

#include <QAbstractScrollArea>

namespace rw {

class Selection;

/// A route from left to right in bands of machine, clamping and tool, each with the price of its change.
/// A step is wide enough for its name, and wider by its share of the time or, without times, of the cost.
class TimelineView : public QAbstractScrollArea {
    Q_OBJECT
public:
    explicit TimelineView(Selection& selection);

    /// Null empties it.
    void setRoute(const PlannedRoute* route, bool outOfDate);
    /// In the viewport.
    QRect stepRect(int step) const { return box(StepLane, step, step); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    enum Lane { MachineLane, ClampingLane, ToolLane, StepLane, LaneCount };

    void layOut();
    int gutter() const;
    QRect box(int lane, int firstStep, int lastStep) const;
    /// The lane and the band at a point; in the lane of steps, each band is one step.
    std::pair<int, const Band*> bandAt(const QPoint& point) const;
    void paintBand(QPainter& painter, int lane, const Band& band, bool selected) const;
    void paintAxis(QPainter& painter) const;
    void paintTimes(QPainter& painter, int step) const;
    void paintTimesKey(QPainter& painter) const;
    /// The height of the strip that parts each step's time, and of its key; 0 for a route without times.
    int timesHeight() const;
    QString priceText(const Charge& charge) const;
    QString tip(int lane, const Band& band) const;
    int firstSelected() const;
    void scrollToSelection();

    Selection& selection_;
    std::optional<PlannedRoute> route_;
    bool outOfDate_ = false;
    std::array<std::vector<Band>, LaneCount> lanes_;
    /// Where each step begins, and where the last ends.
    std::vector<int> edges_;
};

} // namespace rw
