#include "core/io/files/project_file.h"
#include "tests/app/window/window_fixture.h"
#include "tests/support/parts.h"
#include "ui/frame/shell/known_files.h"
#include "ui/parts/start/start_page.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDockWidget>
#include <QScopeGuard>
#include <QTest>
#include <QToolBar>

namespace rw::test {
namespace {

class Start : public WindowTest {
protected:
    Start() { showStartPage(*window); }

    QWidget& page() { return child<QWidget>(*window, "startPage"); }

    QAbstractButton* entry(const QString& title) {
        for (QAbstractButton* button : page().findChildren<QAbstractButton*>()) {
            if (button->isVisible() && button->accessibleName() == title) {
                return button;
            }
        }
        return nullptr;
    }

    void choose(const QString& title) {
        ASSERT_TRUE(entry(title)) << title.toStdString();
        QTest::mouseClick(entry(title), Qt::LeftButton);
        QCoreApplication::processEvents();
    }

    bool panelsShow() {
        return !page().isVisible() && child<QWidget>(*window, "graphPage").isVisible() &&
               child<QDockWidget>(*window, "routeDock").isVisible() &&
               child<QToolBar>(*window, "toolBar").isVisible();
    }
};

TEST_F(Start, OpensEachExampleAndComesBack) {
    ASSERT_FALSE(bundledExamples().isEmpty());
    for (const Example& example : bundledExamples()) {
        ASSERT_TRUE(page().isVisible());
        EXPECT_FALSE(child<QDockWidget>(*window, "routeDock").isVisible());
        choose(example.name);
        EXPECT_EQ(project(), loadProject(example.path));
        EXPECT_TRUE(panelsShow());
        press(Qt::Key_Home, Qt::AltModifier);
    }
    press(Qt::Key_Escape);
    EXPECT_TRUE(panelsShow());
}

TEST_F(Start, BeginsANewPartFromTheKeyboard) {
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    EXPECT_TRUE(eventually([&] { return panelsShow(); }));
}

TEST_F(Start, ListsRecentFilesAndDropsOneThatIsGone) {
    const QString name = QStringLiteral("R&D <b>.rwp");
    const QString gone = open(randomPart(1), "gone.rwp");
    const QString kept = open(randomPart(2), qUtf8Printable(name));
    trigger("newPart");
    QFile::remove(gone);
    showStartPage(*window);
    EXPECT_CONTAINS(answer([&] { choose(QStringLiteral("gone.rwp")); }, "OK"), "not opened");
    EXPECT_FALSE(entry(QStringLiteral("gone.rwp")));
    choose(name);
    EXPECT_EQ(window->document().path(), kept);
}

TEST_F(Start, StaysAfterACancelledImport) {
    withDialog([&] { choose(QStringLiteral("Import sheets")); }, [](QWidget& dialog) { dialog.close(); });
    EXPECT_TRUE(page().isVisible());
}

TEST_F(Start, ClosingOnItKeepsTheLayoutOfThePanels) {
    window->close();
    restart();
    EXPECT_TRUE(panelsShow());
}

TEST_F(Start, OffersTheChineseEditionsInChinese) {
    const QList<Example> english = bundledExamples();
    const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
    QLocale::setDefault(QLocale(QLocale::Chinese, QLocale::China));
    const QList<Example> chinese = bundledExamples();
    ASSERT_EQ(chinese.size(), english.size());
    for (int i = 0; i < chinese.size(); ++i) {
        EXPECT_NE(chinese[i].name, english[i].name);
        EXPECT_EQ(chinese[i].operations, english[i].operations);
    }
}

} // namespace
} // namespace rw::test
