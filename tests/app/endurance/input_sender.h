#pragma once

#include <QPointer>
#include <QWidget>
#include <QWindow>

namespace rw::test {

/// Sends mouse and key events to native windows, so that Qt routes them as it does a user's: to what lies
/// under the pointer or has the focus, through shortcuts, grabs and modality.
/// Any event may destroy its target; the rest of that gesture is then dropped.
class InputSender {
public:
    void click(QWidget& widget, QPoint point, Qt::MouseButton button = Qt::LeftButton,
               Qt::KeyboardModifiers modifiers = {});
    void doubleClick(QWidget& widget, QPoint point);
    /// `midway` runs while the button is down.
    void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers,
              const std::function<void()>& midway);
    /// Rests the pointer until a tooltip is due.
    void hover(QWidget& widget, QPoint point);
    void turnWheel(QWidget& widget, QPoint point, int notches, Qt::KeyboardModifiers modifiers);
    /// Releases the button whose press has opened a menu or a dialog.
    void letGo();

    void press(QWidget& window, QKeyCombination keys);
    void type(QWidget& window, const QString& text);

private:
    /// Makes the widget's window the active one, as a window manager would. Null if it has gone.
    static QPointer<QWindow> activate(QWidget& widget);
    void hold(QWindow* window, QPoint point, Qt::MouseButton button, Qt::KeyboardModifiers modifiers);

    QPointer<QWindow> heldIn_;
    QPoint heldAt_;
    Qt::MouseButton held_ = Qt::NoButton;
    Qt::KeyboardModifiers heldWith_;
};

} // namespace rw::test
