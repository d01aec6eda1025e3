#include "tests/app/endurance/input_sender.h"

#include <QApplication>
#include <QTest>

#include <algorithm>
#include <utility>

namespace rw::test {
namespace {

/// QTest takes (0, 0) for the centre, and warns of points outside the window.
QPoint keptInside(QPoint point, QSize size) {
    return {std::max(1, std::min(point.x(), size.width() - 1)),
            std::max(0, std::min(point.y(), size.height() - 1))};
}

QPoint inWindow(const QWidget& widget, QPoint point) {
    return keptInside(widget.mapTo(widget.window(), point), widget.window()->size());
}

} // namespace

QPointer<QWindow> InputSender::activate(QWidget& widget) {
    const QPointer<QWindow> window = widget.window()->windowHandle();
    if (window && !QApplication::activePopupWidget() && QGuiApplication::focusWindow() != window) {
        window->requestActivate();
        QCoreApplication::processEvents();
    }
    return window && window->isVisible() ? window : nullptr;
}

void InputSender::hold(QWindow* window, QPoint point, Qt::MouseButton button,
                       Qt::KeyboardModifiers modifiers) {
    heldIn_ = window;
    heldAt_ = point;
    if (heldIn_) {
        QTest::mouseMove(heldIn_, keptInside(point, heldIn_->size()));
    }
    if (heldIn_) {
        held_ = button;
        heldWith_ = modifiers;
        QTest::mousePress(heldIn_, button, modifiers, keptInside(point, heldIn_->size()));
    }
}

void InputSender::letGo() {
    const Qt::MouseButton button = std::exchange(held_, Qt::NoButton);
    // Qt must see the release even if the window that took the press has gone.
    QWindow* window = heldIn_ ? heldIn_.data() : QGuiApplication::focusWindow();
    if (button != Qt::NoButton && window) {
        QTest::mouseRelease(window, button, heldWith_, keptInside(heldAt_, window->size()));
    }
}

void InputSender::click(QWidget& widget, QPoint point, Qt::MouseButton button,
                        Qt::KeyboardModifiers modifiers) {
    const QPoint at = inWindow(widget, point);
    hold(activate(widget), at, button, modifiers);
    letGo();
}

void InputSender::doubleClick(QWidget& widget, QPoint point) {
    const QPoint at = inWindow(widget, point);
    const QPointer<QWindow> window = activate(widget);
    const int start = QTest::lastMouseTimestamp;
    for (int count = 0; count < 2 && window && window->isVisible(); ++count) {
        // QTest moves its clock on after each release, to keep clicks single.
        QTest::lastMouseTimestamp = start + 20 * count;
        hold(window, at, Qt::LeftButton, {});
        letGo();
    }
}

void InputSender::drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers,
                       const std::function<void()>& midway) {
    const QPoint start = inWindow(widget, from);
    const QPoint end = inWindow(widget, to);
    hold(activate(widget), start, Qt::LeftButton, modifiers);
    constexpr int moves = 3;
    for (int move = 1; move <= moves && heldIn_ && held_ != Qt::NoButton; ++move) {
        heldAt_ = keptInside(start + (end - start) * move / moves, heldIn_->size());
        QTest::mouseMove(heldIn_, heldAt_);
        if (move == 2) {
            midway();
        }
    }
    letGo();
}

void InputSender::hover(QWidget& widget, QPoint point) {
    const QPointer<QWidget> target(&widget);
    QTest::mouseMove(widget.window()->windowHandle(), inWindow(widget, point));
    if (target) {
        QHelpEvent event(QEvent::ToolTip, point, target->mapToGlobal(point));
        QCoreApplication::sendEvent(target, &event);
    }
}

void InputSender::turnWheel(QWidget& widget, QPoint point, int notches, Qt::KeyboardModifiers modifiers) {
    QWheelEvent event(inWindow(widget, point), widget.mapToGlobal(point), {}, {0, 120 * notches},
                      Qt::NoButton, modifiers, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(widget.window()->windowHandle(), &event);
}

void InputSender::press(QWidget& window, QKeyCombination keys) {
    const QPointer<QWindow> native = activate(window);
    const QString text = keys == QKeyCombination(Qt::Key_Space) ? QStringLiteral(" ") : QString();
    for (const bool down : {true, false}) {
        if (native) {
            QTest::simulateEvent(native, down, keys.key(), keys.keyboardModifiers(), text, false);
        }
    }
}

void InputSender::type(QWidget& window, const QString& text) {
    const QPointer<QWindow> native = activate(window);
    for (const char32_t letter : text.toUcs4()) {
        if (native && native->isVisible()) {
            QTest::sendKeyEvent(QTest::Click, native, static_cast<Qt::Key>(QChar::toUpper(letter)),
                                QString::fromUcs4(&letter, 1), Qt::NoModifier);
        }
    }
}

} // namespace rw::test
