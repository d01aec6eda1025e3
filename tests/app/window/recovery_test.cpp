#include "core/io/files/files.h"
#include "core/io/files/project_file.h"
#include "tests/app/window/window_fixture.h"
#include "tests/support/parts.h"
#include "ui/frame/window/autosave.h"
#include "ui/frame/window/project_files.h"

#include <QDirIterator>

namespace rw {
namespace {

class Recovery : public test::WindowTest {
protected:
    Recovery() : path(open(test::paperPart())) {
        auto& delay = test::child<QTimer>(*window, "autosaveDelay");
        EXPECT_LE(delay.interval(), 30'000);
        delay.setInterval(0);
        editBatchSize(5);
        EXPECT_TRUE(test::eventually([&] { return !copy().isEmpty(); }));
    }

    QString copy() const {
        QDirIterator copies(pathOf("data"), {QStringLiteral("*.rwp")}, QDir::Files,
                            QDirIterator::Subdirectories);
        return copies.hasNext() ? copies.next() : QString();
    }

    QString answerOffer(const char* button) {
        return answer([&] { window->files().offerRecovery(); }, button);
    }

    QString path;
};

TEST_F(Recovery, TheNextStartOffersTheWorkBack) {
    restart();
    const QString offer = answerOffer("Later");
    EXPECT_CONTAINS(offer, "part.rwp");
    answerOffer("Recover");
    EXPECT_EQ(project().batchSize, 5);
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_EQ(loadProject(path).batchSize, 1);
    EXPECT_FALSE(copy().isEmpty()) << "a second crash would lose the work";

    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(loadProject(path).batchSize, 5);
    EXPECT_TRUE(copy().isEmpty());
}

TEST_F(Recovery, TheWorkOfALivingWindowIsNotOffered) {
    EXPECT_TRUE(AutosaveSlot::claimAbandoned().empty());
}

TEST_F(Recovery, WorkThatWasGivenUpIsNotOffered) {
    answer([&] { window->close(); }, "Discard");
    EXPECT_TRUE(copy().isEmpty());
}

TEST_F(Recovery, ADamagedCopyIsSetAside) {
    restart();
    const QString damaged = copy();
    writeFile(damaged, "{\"format\":");
    answerOffer("OK");
    EXPECT_TRUE(copy().isEmpty());
    EXPECT_TRUE(QFile::exists(damaged + QStringLiteral(".damaged")));
}

} // namespace
} // namespace rw
