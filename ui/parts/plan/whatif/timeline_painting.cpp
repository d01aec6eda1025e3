#include "core/io/text/qt_text.h"
#include "core/model/id_index.h"
#include "ui/frame/document/selection.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/hint.h"
#include "ui/parts/plan/route/marks.h"
#include "ui/parts/plan/whatif/timeline_view.h"

#include <algorithm>
#include <set>

namespace rw {
namespace {

QStringList laneNames() {
    return {TimelineView::tr("Machine"), TimelineView::tr("Clamping"), TimelineView::tr("Tool"),
            TimelineView::tr("Step")};
}

struct TimePart {
    QString name;
    double TimeStandard::*seconds;
    Qt::BrushStyle pattern;
};

/// In the order in which a step spends them. Patterns tell them apart, since colours stand for machines.
std::array<TimePart, 4> timeParts() {
    return {{{TimelineView::tr("Preparation"), &TimeStandard::preparation, Qt::NoBrush},
             {TimelineView::tr("Auxiliary"), &TimeStandard::auxiliary, Qt::Dense4Pattern},
             {TimelineView::tr("Cutting"), &TimeStandard::cutting, Qt::SolidPattern},
             {TimelineView::tr("Allowance"), &TimeStandard::allowance, Qt::Dense7Pattern}}};
}

constexpr int stripHeight = 9;

} // namespace

int TimelineView::timesHeight() const {
    return route_ && route_->price.total.seconds > 0 ? stripHeight + fontMetrics().height() : 0;
}

int TimelineView::gutter() const {
    // The key to the change marks stands in it too.
    int width = fontMetrics().height() * 2 / 3 + fontMetrics().horizontalAdvance(tr("cost"));
    for (const QString& name : laneNames()) {
        width = std::max(width, fontMetrics().horizontalAdvance(name));
    }
    return width + 8;
}

QString TimelineView::priceText(const Charge& charge) const {
    return route_->project->objective == Objective::Time ? tr("%1 s").arg(shownNumber(charge.seconds, 1))
                                                         : shownNumber(charge.cost());
}

void TimelineView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    if (!route_) {
        paintHint(painter, viewport()->rect(), tr("No route yet. Press F5 to find one."), palette());
        return;
    }
    painter.setOpacity(outOfDate_ ? 0.45 : 1);
    const std::set<std::string_view> selected(selection_.operations().begin(), selection_.operations().end());
    for (int lane = 0; lane < LaneCount; ++lane) {
        const QRect first = box(lane, 0, 0);
        painter.setClipping(false);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(QRect(3, first.top(), gutter(), first.height()), Qt::AlignVCenter,
                         laneNames()[lane]);
        painter.setClipRect(viewport()->rect().adjusted(gutter(), 0, 0, 0));
        for (const Band& band : lanes_[lane]) {
            paintBand(painter, lane, band, lane == StepLane && selected.contains(band.id));
        }
    }
    paintAxis(painter);
    if (timesHeight() > 0) {
        for (int step = 0; step < std::ssize(route_->steps); ++step) {
            paintTimes(painter, step);
        }
        paintTimesKey(painter);
    }
    if (route_->project->objective == Objective::Cost) {
        // Seconds carry their unit, and costs have this key.
        painter.setClipping(false);
        const int line = fontMetrics().height();
        const QRect key(2, stepRect(0).bottom() + 2 + (timesHeight() > 0 ? stripHeight : 0), line * 2 / 3,
                        line);
        paintChangeMark(painter, key, palette().color(QPalette::Text));
        painter.drawText(key.right() + 2, key.top() + fontMetrics().ascent(), tr("cost"));
    }
}

void TimelineView::paintBand(QPainter& painter, int lane, const Band& band, bool selected) const {
    const QRect whole = box(lane, band.firstStep, band.lastStep).adjusted(0, 0, -1, 0);
    // The words of a band that begins out of sight stay in sight.
    const QRect inSight = whole & viewport()->rect().adjusted(gutter(), 0, 0, 0);
    if (inSight.isEmpty()) {
        return;
    }
    const auto& machines = route_->project->machines;
    const QColor colour = seriesColour(
        static_cast<int>(findById(machines, route_->steps[band.firstStep].machine) - machines.data()),
        palette());
    QColor fill = colour;
    fill.setAlpha(lane == MachineLane ? 110 : lane == StepLane ? 20 : 55);
    painter.fillRect(whole, selected ? palette().color(QPalette::Highlight) : fill);
    painter.fillRect(QRect(whole.topLeft(), QSize(lane == StepLane ? 1 : 2, whole.height())), colour);

    const QColor ink = palette().color(selected ? QPalette::HighlightedText : QPalette::Text);
    const QFontMetrics metrics = fontMetrics();
    const int line = metrics.height() - 2;
    const bool twoLines = whole.height() >= 2 * line - 2;
    QRect words(inSight.left() + 4, whole.center().y() + 1 - (twoLines ? line : line / 2),
                inSight.width() - 4, line);
    const auto write = [&](const QString& text) {
        painter.drawText(words, Qt::AlignVCenter | Qt::TextDontClip,
                         metrics.elidedText(text, Qt::ElideRight, words.width()));
    };
    painter.setPen(ink);
    write(band.id.empty() ? QStringLiteral("–") : qt(band.id).simplified());
    const bool begins = lane != StepLane && (band.changeCounted || band.change.seconds > 0);
    if (twoLines && (begins || lane == StepLane)) {
        words.translate(0, line);
        if (begins) {
            const int side = line * 2 / 3;
            paintChangeMark(painter, QRectF(words.left() - 1, words.top(), side, line), ink);
            words.setLeft(words.left() + side);
        }
        write(priceText(band.change));
    }
}

void TimelineView::paintTimes(QPainter& painter, int step) const {
    TimeStandard time;
    time.add(route_->price.steps[step]);
    const QRect above = stepRect(step);
    if (time.busy() <= 0 || above.right() < 0 || above.left() > viewport()->width()) {
        return;
    }
    const QColor ink = palette().color(QPalette::Text);
    painter.setPen(ink);
    double passed = 0;
    const auto edge = [&] { return above.left() + qRound((above.width() - 3) * passed / time.busy()); };
    for (const TimePart& part : timeParts()) {
        const int left = edge();
        passed += time.*part.seconds;
        if (edge() > left) {
            painter.setBrush(QBrush(ink, part.pattern));
            painter.drawRect(left, above.bottom() + 2, edge() - left, stripHeight - 3);
        }
    }
}

void TimelineView::paintTimesKey(QPainter& painter) const {
    const TimeStandard total = TimeStandard::of(route_->price);
    const QFontMetrics metrics = fontMetrics();
    const QColor ink = palette().color(QPalette::Text);
    const int top = stepRect(0).bottom() + timesHeight() + 2;
    int left = 3;
    painter.setClipping(false);
    painter.setPen(ink);
    constexpr int besideText = 26;
    const auto withSeconds = [&](const TimePart& part) {
        return tr("%1 %2 s").arg(part.name, shownNumber(total.*part.seconds, 0));
    };
    int needed = 0;
    for (const TimePart& part : timeParts()) {
        needed += total.*part.seconds > 0 ? besideText + metrics.horizontalAdvance(withSeconds(part)) : 0;
    }
    for (const TimePart& part : timeParts()) {
        if (total.*part.seconds > 0) {
            const QString text = needed <= viewport()->width() ? withSeconds(part) : part.name;
            painter.setBrush(QBrush(ink, part.pattern));
            painter.drawRect(left, top + (metrics.height() - stripHeight) / 2, 14, stripHeight - 1);
            painter.drawText(left + 18, top + metrics.ascent(), text);
            left += besideText + metrics.horizontalAdvance(text);
        }
    }
}

void TimelineView::paintAxis(QPainter& painter) const {
    const bool timed = route_->price.total.seconds > 0;
    painter.setPen(palette().color(QPalette::Text));
    double passed = 0;
    int freeFrom = std::numeric_limits<int>::min();
    for (int step = 0; step < std::ssize(route_->steps); ++step) {
        const QPoint corner = stepRect(step).bottomLeft() + QPoint(0, timed ? stripHeight : 0);
        if (corner.x() >= std::max(freeFrom, gutter()) && corner.x() < viewport()->width()) {
            const QString text = (timed ? tr("%1 s") : tr("cost %1")).arg(shownNumber(passed, timed ? 0 : 1));
            painter.drawLine(corner + QPoint(0, 2), corner + QPoint(0, 8));
            painter.drawText(corner + QPoint(3, fontMetrics().ascent() + 2), text);
            freeFrom = corner.x() + fontMetrics().horizontalAdvance(text) + 16;
        }
        passed += route_->price.steps[step].total.value(timed ? Objective::Time : Objective::Cost);
    }
}

} // namespace rw
