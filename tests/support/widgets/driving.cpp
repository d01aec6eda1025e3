#include "tests/support/widgets/driving.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>
#include <QTest>
#include <QTimer>
#include <gtest/gtest.h>

namespace rw::test {

void showActive(QWidget& window) {
    window.show();
    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
}

bool eventually(const std::function<bool()>& condition) {
    constexpr int patienceMilliseconds = 60'000;
    return QTest::qWaitFor(condition, patienceMilliseconds);
}

void withDialog(const std::function<void()>& open, const std::function<void(QWidget&)>& answer) {
    const QWidget* outer = QApplication::activeModalWidget();
    bool answered = false;
    QTimer watcher;
    QObject::connect(&watcher, &QTimer::timeout, [&] {
        if (QWidget* dialog = QApplication::activeModalWidget(); dialog && dialog != outer) {
            watcher.stop();
            answered = true;
            answer(*dialog);
        }
    });
    watcher.start(5);
    open();
    EXPECT_TRUE(eventually([&] { return answered; })) << "no dialog was shown";
}

void clickButton(QWidget& parent, const QString& text) {
    for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text().remove(u'&') == text) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    }
    ADD_FAILURE() << "no button named " << text.toStdString();
    parent.close();
}

void chooseFile(QWidget& dialog, const QString& path) {
    auto& name = child<QLineEdit>(dialog, "fileNameEdit");
    name.setText(path);
    QTest::keyClick(&name, Qt::Key_Return);
}

} // namespace rw::test
