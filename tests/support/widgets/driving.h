#pragma once

#include <QWidget>

#include <functional>
#include <ostream>
#include <stdexcept>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace rw::test {

/// The descendant with this object name; a missing one fails the test.
template <class Object>
Object& child(const QObject& parent, const char* name) {
    auto* found = parent.findChild<Object*>(QString::fromUtf8(name));
    if (!found) {
        throw std::runtime_error(std::string("no child named ") + name);
    }
    return *found;
}

/// Shows the window and waits until it takes keys.
void showActive(QWidget& window);
/// Runs the event loop until `condition` holds. The patience only keeps a broken test from hanging.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

/// Calls `open`, hands the modal dialog that it shows to `answer`, and fails the test if none shows.
void withDialog(const std::function<void()>& open, const std::function<void(QWidget&)>& answer);
/// Clicks the button with this text, mnemonics aside.
void clickButton(QWidget& parent, const QString& text);
/// Types a path into a file dialog and presses Enter.
void chooseFile(QWidget& dialog, const QString& path);

} // namespace rw::test
