#include "tests/app/window/window_fixture.h"

#include "app/parts/parts.h"
#include "core/io/files/project_file.h"

#include <QAction>
#include <QApplication>
#include <QMessageBox>
#include <QSettings>
#include <QTest>

namespace rw::test {

WindowTest::WindowTest() {
    QSettings().clear();
    qputenv("XDG_DATA_HOME", folder.filePath(QStringLiteral("data")).toUtf8());
    restart();
}

void WindowTest::restart() {
    window.reset();
    window = std::make_unique<MainWindow>();
    installParts(*window);
    window->resize(1366, 740);
    showActive(*window);
}

QString WindowTest::pathOf(const char* name) const {
    return folder.filePath(QString::fromUtf8(name));
}

QString WindowTest::open(const Project& part, const char* name) {
    QString path = pathOf(name);
    saveProject(part, path);
    withDialog([&] { press(Qt::Key_O, Qt::ControlModifier); },
               [&](QWidget& dialog) { chooseFile(dialog, path); });
    EXPECT_EQ(window->document().path(), path);
    return path;
}

void WindowTest::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    // Without a window manager, nothing gives the keys back after a dialog.
    if (!window->isActiveWindow() || QApplication::focusWindow() != window->windowHandle()) {
        showActive(*window);
    }
    QTest::keyClick(window->windowHandle(), key, modifiers);
}

void WindowTest::trigger(const char* action) {
    child<QAction>(*window, action).trigger();
}

QString WindowTest::answer(const std::function<void()>& cause, const char* button) {
    QString text;
    withDialog(cause, [&](QWidget& dialog) {
        if (const auto* box = qobject_cast<QMessageBox*>(&dialog)) {
            text = box->text();
        }
        clickButton(dialog, QString::fromUtf8(button));
    });
    return text;
}

void WindowTest::editBatchSize(double size) {
    window->document().edit(QStringLiteral("Batch size"), [size](Project& part) { part.batchSize = size; });
}

bool WindowTest::running() const {
    return child<QAction>(*window, "stop").isEnabled();
}

void WindowTest::awaitEndOfRun() {
    ASSERT_TRUE(eventually([&] { return !running(); }));
}

} // namespace rw::test
