#include "app/parts/workbench.h"
#include "core/io/files/project_file.h"
#include "core/io/text/language.h"
#include "core/io/text/qt_text.h"
#include "tests/app/language/catalogue.h"
#include "tests/support/paths.h"
#include "tests/support/widgets/driving.h"
#include "ui/frame/window/autosave.h"
#include "ui/frame/window/language_menu.h"
#include "ui/frame/window/project_files.h"
#include "ui/kit/widgets/actions.h"
#include "ui/parts/start/start_page.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QDir>
#include <QMenuBar>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <QTranslator>
#include <gtest/gtest.h>

#include <mutex>
#include <set>

namespace rw::test {
namespace {

class LanguageSwitch : public testing::Test {
protected:
    LanguageSwitch() {
        QSettings().clear();
        useLanguage(Language::English);
        bench = std::make_unique<Workbench>();
        showActive(window());
        QFile::copy(sourcePath("resources/examples/paper-part.rwp"), path);
        window().openFile(path);
    }
    ~LanguageSwitch() override {
        if (const std::shared_ptr<AutosaveSlot> copy = window().files().handOver()) {
            copy->remove();
        }
        bench.reset();
        QSettings().clear();
        useLanguage(Language::English);
    }

    MainWindow& window() const { return bench->window(); }
    QString firstMenu() const { return window().menuBar()->actions().constFirst()->text(); }

    /// Through View > Language, by the keys that are the same in both languages.
    void choose(Qt::Key key, Language language) const {
        QTest::keyClick(&window(), Qt::Key_V, Qt::AltModifier);
        for (const Qt::Key next : {Qt::Key_L, key}) {
            ASSERT_TRUE(eventually([] { return QApplication::activePopupWidget() != nullptr; }));
            QTest::keyClick(QApplication::activePopupWidget(), next);
        }
        ASSERT_TRUE(eventually([&] { return currentLanguage() == language; }));
        showActive(window());
    }

    void solve() const {
        QTest::keyClick(&window(), Qt::Key_F5);
        const QAction& stop = child<QAction>(window(), "stop");
        ASSERT_TRUE(eventually([&] { return window().shownRoute().get() && !stop.isEnabled(); }));
    }

    QTemporaryDir folder;
    QString path = folder.filePath(qt("part.rwp"));
    std::unique_ptr<Workbench> bench;
};

TEST_F(LanguageSwitch, KeepsTheWorkItsHistoryAndTheRoute) {
    window().document().edit(qt("Rename"), [](Project& project) { project.name = "Changed"; });
    solve();
    const PlannedRoute route = *window().shownRoute().get();

    choose(Qt::Key_C, Language::Chinese);
    EXPECT_EQ(firstMenu(), qt("文件(&F)"));
    EXPECT_EQ(window().document().project().name, "Changed");
    EXPECT_EQ(window().document().path(), path);
    EXPECT_TRUE(window().isWindowModified());
    ASSERT_TRUE(window().shownRoute().get());
    EXPECT_EQ(window().shownRoute().get()->steps, route.steps);
    EXPECT_EQ(window().shownRoute().get()->optimal, route.optimal);
    EXPECT_TRUE(child<QTimer>(window(), "autosaveDelay").isActive());

    choose(Qt::Key_E, Language::English);
    EXPECT_EQ(firstMenu(), qt("&File"));
    QTest::keyClick(&window(), Qt::Key_Z, Qt::ControlModifier);
    EXPECT_NE(window().document().project().name, "Changed");
    EXPECT_TRUE(window().isWindowModified()) << "the route is not saved yet";
}

TEST_F(LanguageSwitch, KeepsTheAutosaveAndTheWordOfAChangedFile) {
    const auto copies = [] {
        return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + qt("/autosave"))
            .entryList({qt("*.rwp")});
    };
    const QStringList others = copies();
    child<QTimer>(window(), "autosaveDelay").setInterval(0);
    window().document().edit(qt("Rename"), [](Project& project) { project.name = "Changed"; });
    ASSERT_TRUE(eventually([&] { return copies() != others; }));
    const QStringList before = copies();
    saveProject({}, path);

    choose(Qt::Key_C, Language::Chinese);
    EXPECT_EQ(copies(), before);
    EXPECT_TRUE(child<QWidget>(window(), "diskNotice").isVisible());
}

TEST_F(LanguageSwitch, MnemonicsGoBeforeTheGraphsOneLetterKeys) {
    child<QWidget>(window(), "graphView").setFocus();
    QTest::keyClick(&window(), Qt::Key_F, Qt::AltModifier);
    ASSERT_TRUE(eventually([] { return QApplication::activePopupWidget() != nullptr; }));
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_N);
    EXPECT_TRUE(window().document().project().operations.empty());
}

TEST_F(LanguageSwitch, StaysOnTheStartPage) {
    showStartPage(window());
    choose(Qt::Key_C, Language::Chinese);
    EXPECT_TRUE(showsStartPage(window()));
}

TEST_F(LanguageSwitch, IsRememberedAndReachesQtsOwnButtons) {
    choose(Qt::Key_C, Language::Chinese);
    useLanguage(Language::English);
    applySavedLanguage();
    EXPECT_EQ(currentLanguage(), Language::Chinese);
    const QDialogButtonBox buttons(QDialogButtonBox::Cancel);
    EXPECT_EQ(withoutMnemonic(buttons.button(QDialogButtonBox::Cancel)->text()), qt("取消"));
}

TEST_F(LanguageSwitch, ButtonsAndTipsShowNoMnemonic) {
    choose(Qt::Key_C, Language::Chinese);
    EXPECT_EQ(child<QAction>(window(), "run").iconText(), qt("运行"));
    EXPECT_EQ(child<QAction>(window(), "save").toolTip(), qt("保存 (Ctrl+S)"));
    EXPECT_EQ(withoutMnemonic(qt("Cut && &Paste")), qt("Cut & Paste"));
}

/// Notes what is looked up, and translates nothing.
class LookupRecorder : public QTranslator {
public:
    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* source, const char* /*hint*/,
                      int /*n*/) const override {
        const std::scoped_lock lock(mutex_);
        lookups_.emplace(qt(context), qt(source));
        return {};
    }
    std::set<std::pair<QString, QString>> lookups() const {
        const std::scoped_lock lock(mutex_);
        return lookups_;
    }

private:
    mutable std::mutex mutex_;
    mutable std::set<std::pair<QString, QString>> lookups_;
};

TEST_F(LanguageSwitch, TheWindowLooksTextsUpWhereTheyAreFiled) {
    std::set<std::pair<QString, QString>> filed;
    for (const CatalogueEntry& entry : readCatalogue(cataloguePath())) {
        filed.emplace(entry.context, entry.source);
    }
    choose(Qt::Key_C, Language::Chinese);
    LookupRecorder recorder;
    QCoreApplication::installTranslator(&recorder);
    choose(Qt::Key_E, Language::English);
    solve();

    const auto lookups = recorder.lookups();
    EXPECT_GT(lookups.size(), 300U);
    for (const auto& [context, source] : lookups) {
        // Qt's own contexts are the names of its classes.
        EXPECT_TRUE(filed.contains({context, source}) || context.startsWith(u'Q') ||
                    context == u"CloseButton")
            << qPrintable(context) << ": " << qPrintable(source);
    }
}

} // namespace
} // namespace rw::test
