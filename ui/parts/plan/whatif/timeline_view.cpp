#include "ui/parts/plan/whatif/timeline_view.h"

#include "core/io/text/qt_text.h"
#include "core/model/id_index.h"
#include "ui/frame/document/selection.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/letter_width.h"
#include "ui/parts/plan/route/route_text.h"

#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

#include <algorithm>
#include <numeric>

namespace rw {

TimelineView::TimelineView(Selection& selection) : selection_(selection) {
    setObjectName("timeline");
    setAccessibleName(tr("Timeline of the route"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&selection, &Selection::changed, this, [this](const QObject* origin) {
        if (origin != this) {
            scrollToSelection();
        }
        viewport()->update();
    });
}

void TimelineView::setRoute(const PlannedRoute* route, bool outOfDate) {
    route_ = route ? std::optional(*route) : std::nullopt;
    outOfDate_ = outOfDate;
    lanes_ = {};
    if (route) {
        lanes_[MachineLane] = bandsOf(route->steps, route->price, ResourceKind::Machine);
        lanes_[ClampingLane] = bandsOf(route->steps, route->price, ResourceKind::Setup);
        lanes_[ToolLane] = bandsOf(route->steps, route->price, ResourceKind::Tool);
        lanes_[StepLane] = stepBandsOf(route->steps, route->price);
    }
    layOut();
}

void TimelineView::layOut() {
    edges_ = {0};
    const int room = viewport()->width() - gutter() - 1;
    if (route_) {
        const QFontMetrics metrics = fontMetrics();
        const int letter = letterWidth(metrics);
        std::vector<int> least(route_->steps.size());
        for (const std::vector<Band>& lane : lanes_) {
            for (const Band& band : lane) {
                const int text = std::max(metrics.horizontalAdvance(qt(band.id)),
                                          metrics.horizontalAdvance(priceText(band.change)) + 2 * letter);
                const int share =
                    (std::min(text, 12 * letter) + 8) / (band.lastStep - band.firstStep + 1) + 1;
                for (int step = band.firstStep; step <= band.lastStep; ++step) {
                    least[step] = std::max(least[step], share);
                }
            }
        }
        const double spare = std::max(room - std::accumulate(least.begin(), least.end(), 0),
                                      letter * static_cast<int>(least.size()));
        const Objective scale = route_->price.total.seconds > 0 ? Objective::Time : Objective::Cost;
        const double whole = route_->price.total.value(scale);
        double edge = 0;
        for (std::size_t step = 0; step < least.size(); ++step) {
            edge +=
                least[step] + (whole > 0 ? spare * route_->price.steps[step].total.value(scale) / whole : 0);
            edges_.push_back(static_cast<int>(edge));
        }
    }
    horizontalScrollBar()->setRange(0, std::max(0, edges_.back() - room));
    horizontalScrollBar()->setPageStep(room);
    horizontalScrollBar()->setSingleStep(fontMetrics().height() * 2);
    viewport()->update();
}

QRect TimelineView::box(int lane, int firstStep, int lastStep) const {
    const int line = fontMetrics().height();
    const int height =
        std::clamp((viewport()->height() - line - 2 - timesHeight()) / LaneCount, line + 2, 4 * line);
    return {gutter() + edges_[firstStep] - horizontalScrollBar()->value(), lane * height + 1,
            edges_[lastStep + 1] - edges_[firstStep], height - 2};
}

std::pair<int, const Band*> TimelineView::bandAt(const QPoint& point) const {
    for (int lane = 0; lane < LaneCount && point.x() >= gutter(); ++lane) {
        for (const Band& band : lanes_[lane]) {
            if (box(lane, band.firstStep, band.lastStep).contains(point)) {
                return {lane, &band};
            }
        }
    }
    return {0, nullptr};
}

QString TimelineView::tip(int lane, const Band& band) const {
    if (lane == StepLane) {
        const Operation* operation = findById(route_->project->operations, band.id);
        return RouteText::named(operation->id, operation->name) + u'\n' +
               RouteText::breakdown(route_->price.steps[band.firstStep]);
    }
    return tr("%1, from step %2 to step %3\nTo begin it: %4")
        .arg(band.id.empty() ? tr("None") : qt(band.id), QString::number(band.firstStep + 1),
             QString::number(band.lastStep + 1), RouteText::charge(band.change));
}

int TimelineView::firstSelected() const {
    const std::vector<Band>& steps = lanes_[StepLane];
    const auto found = std::ranges::find_first_of(steps, selection_.operations(), {}, &Band::id);
    return found == steps.end() ? none : found->firstStep;
}

void TimelineView::scrollToSelection() {
    if (const int step = firstSelected(); step != none) {
        QScrollBar* bar = horizontalScrollBar();
        bar->setValue(std::min(edges_[step], std::max(bar->value(), edges_[step + 1] - bar->pageStep())));
    }
}

void TimelineView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void TimelineView::mousePressEvent(QMouseEvent* event) {
    std::vector<std::string> operations;
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        operations = selection_.operations();
    }
    if (const Band* band = bandAt(event->pos()).second) {
        for (int step = band->firstStep; step <= band->lastStep; ++step) {
            if (std::erase(operations, route_->steps[step].operation) == 0) {
                operations.push_back(route_->steps[step].operation);
            }
        }
    }
    selection_.select(std::move(operations), this);
}

void TimelineView::keyPressEvent(QKeyEvent* event) {
    const int way = event->key() == Qt::Key_Right ? 1 : event->key() == Qt::Key_Left ? -1 : 0;
    if (way == 0 || !route_) {
        QAbstractScrollArea::keyPressEvent(event);
        return;
    }
    const int step = std::clamp(firstSelected() + way, 0, static_cast<int>(route_->steps.size()) - 1);
    selection_.select({route_->steps[step].operation});
}

void TimelineView::wheelEvent(QWheelEvent* event) {
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() - event->angleDelta().x() -
                                    event->angleDelta().y());
}

bool TimelineView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QAbstractScrollArea::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto [lane, band] = bandAt(help->pos());
    QToolTip::showText(help->globalPos(), band ? plainToolTip(tip(lane, *band)) : QString(), this);
    return true;
}

} // namespace rw
