#include "core/io/files/files.h"
#include "core/io/files/project_file.h"
#include "tests/app/window/window_fixture.h"
#include "tests/support/parts.h"

#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QScopeGuard>
#include <QWindow>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#endif

namespace rw {
namespace {

class Files : public test::WindowTest {
protected:
    void save() { press(Qt::Key_S, Qt::ControlModifier); }

    QList<QAction*> entriesOf(const char* name) {
        auto& menu = test::child<QMenu>(*window, name);
        emit menu.aboutToShow();
        return menu.actions();
    }

    QWidget& changeOnDisk(const QString& path) {
        Project other = test::paperPart();
        other.name = "Changed elsewhere";
        saveProject(other, path);
        auto& notice = test::child<QWidget>(*window, "diskNotice");
        EXPECT_TRUE(test::eventually([&] { return notice.isVisible(); }));
        return notice;
    }
};

TEST_F(Files, BadInputLeavesTheOpenProjectAlone) {
    const QString path = open(test::paperPart());
    editBatchSize(5);
    const Project before = project();
    const std::vector<std::pair<std::string, const char*>> files{
        {"{\n\"format\": \"routewright-project\",\n oops", "line 3"},
        {R"({"format": "routewright-project", "version": 99})", "newer"},
        {std::string(100'000, '['), "nest"}};
    for (const auto& [bytes, cause] : files) {
        writeFile(pathOf("bad.rwp"), bytes);
        const QString text = answer([&] { window->openFile(pathOf("bad.rwp")); }, "OK");
        EXPECT_CONTAINS(text, "bad.rwp");
        EXPECT_CONTAINS(text, cause);
        EXPECT_EQ(project(), before);
        EXPECT_EQ(window->document().path(), path);
        EXPECT_TRUE(window->document().undoStack().canUndo());
    }
}

TEST_F(Files, AnInvalidProjectOpensOnlyWhenAskedTo) {
    open(test::paperPart());
    Project cyclic = test::paperPart();
    cyclic.precedence.push_back({"OP9", "OP8"});
    saveProject(cyclic, pathOf("cycle.rwp"));
    const auto openIt = [&] { window->openFile(pathOf("cycle.rwp")); };
    const QString text = answer(openIt, "Cancel");
    EXPECT_CONTAINS(text, "OP9");
    EXPECT_EQ(project(), test::paperPart());
    answer(openIt, "Open Anyway");
    EXPECT_EQ(project(), cyclic);
}

TEST_F(Files, AsksBeforeWorkIsLost) {
    const QString path = open(test::paperPart());
    editBatchSize(5);
    EXPECT_TRUE(window->isWindowModified());
    const auto startNew = [&] { press(Qt::Key_N, Qt::ControlModifier); };
    answer(startNew, "Cancel");
    answer([&] { window->close(); }, "Cancel");
    EXPECT_TRUE(window->isVisible());
    EXPECT_EQ(project().batchSize, 5);

    answer(startNew, "Save");
    EXPECT_EQ(loadProject(path).batchSize, 5);
    EXPECT_EQ(project(), Project());
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(Files, AnExampleIsSavedUnderANewNameAndBecomesARecentFile) {
    const QList<QAction*> examples = entriesOf("examples");
    ASSERT_FALSE(examples.isEmpty());
    examples.first()->trigger();
    EXPECT_EQ(project(), test::paperPart());
    test::withDialog([&] { save(); }, [&](QWidget& dialog) { test::chooseFile(dialog, pathOf("轴 R&D")); });
    EXPECT_EQ(loadProject(pathOf("轴 R&D.rwp")), test::paperPart());

    restart();
    QAction* recent = entriesOf("recentFiles").first();
    EXPECT_CONTAINS(recent->text(), "R&&D.rwp");
    recent->trigger();
    EXPECT_EQ(window->document().path(), pathOf("轴 R&D.rwp"));
}

TEST_F(Files, ADroppedFileOpens) {
    saveProject(test::paperPart(), pathOf("dropped.rwp"));
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(pathOf("dropped.rwp"))});
    QDropEvent drop({200, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window->windowHandle(), &drop);
    EXPECT_TRUE(test::eventually([&] { return project() == test::paperPart(); }));
}

TEST_F(Files, AChangeOnDiskIsToldAndCanBeReloaded) {
    QWidget& notice = changeOnDisk(open(test::paperPart()));
    EXPECT_EQ(project(), test::paperPart());
    test::clickButton(notice, QStringLiteral("Reload"));
    EXPECT_EQ(project().name, "Changed elsewhere");
    EXPECT_FALSE(notice.isVisible());
}

TEST_F(Files, SavingOverAnotherProgramsChangeAsksFirst) {
    const QString path = open(test::paperPart());
    QWidget& notice = changeOnDisk(path);
    answer([&] { save(); }, "Cancel");
    EXPECT_EQ(loadProject(path).name, "Changed elsewhere");
    answer([&] { save(); }, "Replace");
    EXPECT_EQ(loadProject(path), test::paperPart());
    EXPECT_FALSE(notice.isVisible());
}

#ifdef Q_OS_UNIX
TEST_F(Files, AFullDiskLeavesTheOldFileWhole) {
    const QString path = open(test::paperPart());
    editBatchSize(5);
    // A limit on the size of files fails a write half-way, as a full disk does.
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit small{1000, before.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    const QString text = answer([&] { save(); }, "OK");
    setrlimit(RLIMIT_FSIZE, &before);

    EXPECT_CONTAINS(text, "part.rwp: the file cannot be saved");
    EXPECT_EQ(loadProject(path), test::paperPart());
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(Files, AReadOnlyFolderLeavesTheOldFileWhole) {
    const QString path = open(test::paperPart());
    editBatchSize(5);
    ASSERT_EQ(chmod(QFile::encodeName(path).constData(), 0666), 0);
    ASSERT_EQ(chmod(QFile::encodeName(folder.path()).constData(), 0555), 0);
    const uid_t user = geteuid();
    const auto restore = qScopeGuard([&] {
        EXPECT_EQ(seteuid(user), 0);
        QFile::setPermissions(folder.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    });
    constexpr uid_t nobody = 65534;
    if (user == 0 && seteuid(nobody) != 0) {
        GTEST_SKIP() << "root may write anywhere";
    }
    const QString text = answer([&] { save(); }, "OK");
    EXPECT_CONTAINS(text, "part.rwp: the file cannot be saved");
    EXPECT_EQ(loadProject(path), test::paperPart());
}
#endif

} // namespace
} // namespace rw
