#pragma once

#include "tests/support/widgets/driving.h"
#include "ui/frame/window/main_window.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace rw::test {

/// The whole window as the product makes it, with fresh settings and a folder for files.
class WindowTest : public testing::Test {
protected:
    WindowTest();

    /// Destroys the window, if there is one, without closing it: as a crash would, it asks and cleans
    /// nothing.
    void restart();
    QString pathOf(const char* name) const;
    /// Saves the part under this name, and opens it through the file dialog.
    QString open(const Project& part, const char* name = "part.rwp");

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void trigger(const char* action);
    /// Calls `cause`, clicks a button of the message box that it shows, and returns the box's text.
    QString answer(const std::function<void()>& cause, const char* button);
    void editBatchSize(double size);

    bool running() const;
    void awaitEndOfRun();
    const Project& project() { return window->document().project(); }
    const PlannedRoute* shown() { return window->shownRoute().get(); }

    QTemporaryDir folder;
    std::unique_ptr<MainWindow> window;
};

#define EXPECT_CONTAINS(text, part)                                                                          \
    EXPECT_PRED2([](const QString& a, const char* b) { return a.contains(QString::fromUtf8(b)); }, text, part)

} // namespace rw::test
