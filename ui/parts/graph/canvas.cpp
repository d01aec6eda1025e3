#include "ui/parts/graph/canvas.h"

#include <QScopedValueRollback>
#include <QScrollBar>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

constexpr double leastZoom = 0.01;
constexpr double mostZoom = 4;
constexpr double canvasMargin = 16;

/// In pixels. The range covers the content and wherever the user has panned beyond it.
void setBar(QScrollBar& bar, double first, double last, double at, int length) {
    constexpr int lineStep = 32;
    bar.setRange(qRound(std::min(first, at)), qRound(std::max(last - length, at)));
    bar.setPageStep(length);
    bar.setSingleStep(lineStep);
    bar.setValue(qRound(at));
}

} // namespace

Canvas::Canvas(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
}

QRectF Canvas::visibleArea() const {
    return {origin_, QSizeF(viewport()->size()) / zoom_};
}

void Canvas::setZoom(double zoom, std::optional<QPointF> pixel) {
    const QPointF anchor = pixel.value_or(QRectF(viewport()->rect()).center());
    const QPointF point = toPlane(anchor);
    zoom_ = std::clamp(zoom, leastZoom, mostZoom);
    origin_ = point - anchor / zoom_;
    fitted_ = false;
    refresh();
}

void Canvas::panBy(QPointF pixels) {
    origin_ += pixels / zoom_;
    fitted_ = false;
    refresh();
}

void Canvas::fit() {
    fitted_ = true;
    refresh();
}

void Canvas::bringIntoView(const QRectF& area) {
    const auto shortfall = [](double first, double last, double length) {
        if (first >= 0 && last <= length) {
            return 0.0;
        }
        return first < 0 ? first - canvasMargin : std::min(last - length + canvasMargin, first);
    };
    const QPointF first = toPixel(area.topLeft());
    const QPointF last = toPixel(area.bottomRight());
    const QPointF shift(shortfall(first.x(), last.x(), viewport()->width()),
                        shortfall(first.y(), last.y(), viewport()->height() - footer_));
    if (!shift.isNull()) {
        panBy(shift);
    }
}

void Canvas::setContent(const QRectF& bounds, double footer) {
    content_ = bounds;
    footer_ = footer;
    refresh();
}

void Canvas::refresh() {
    if (fitted_) {
        const QSizeF room = QSizeF(maximumViewportSize()) - QSizeF(0, footer_);
        const double fitting = std::min((room.width() - 2 * canvasMargin) / content_.width(),
                                        (room.height() - 2 * canvasMargin) / content_.height());
        zoom_ = content_.isEmpty() ? 1 : std::clamp(fitting, leastZoom, 1.0);
        origin_ = content_.isEmpty() ? QPointF()
                                     : content_.center() - QPointF(room.width(), room.height()) / 2 / zoom_;
    }
    const QScopedValueRollback setting(settingBars_, true);
    const QRectF area =
        content_.isEmpty() || fitted_ ? QRectF(visibleArea().center(), QSizeF(0, 0)) : content_;
    setBar(*horizontalScrollBar(), area.left() * zoom_ - 1, area.right() * zoom_ + 1, origin_.x() * zoom_,
           viewport()->width());
    setBar(*verticalScrollBar(), area.top() * zoom_ - 1, area.bottom() * zoom_ + footer_, origin_.y() * zoom_,
           viewport()->height());
    viewport()->update();
    emit moved();
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void Canvas::wheelEvent(QWheelEvent* event) {
    constexpr double notch = 120;
    if (event->modifiers() & Qt::ControlModifier) {
        setZoom(zoom_ * std::pow(1.2, event->angleDelta().y() / notch), event->position());
        return;
    }
    const QPointF delta =
        event->pixelDelta().isNull() ? QPointF(event->angleDelta()) / 2 : event->pixelDelta();
    panBy(event->modifiers() & Qt::ShiftModifier && delta.x() == 0 ? -delta.transposed() : -delta);
}

bool Canvas::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::NativeGesture) {
        const auto* pinch = static_cast<QNativeGestureEvent*>(event);
        if (pinch->gestureType() == Qt::ZoomNativeGesture) {
            setZoom(zoom_ * (1 + pinch->value()), pinch->position());
            return true;
        }
    }
    return QAbstractScrollArea::viewportEvent(event);
}

void Canvas::scrollContentsBy(int dx, int dy) {
    if (!settingBars_) {
        origin_ -= QPointF(dx, dy) / zoom_;
        fitted_ = false;
        viewport()->update();
        emit moved();
    }
}

} // namespace rw
