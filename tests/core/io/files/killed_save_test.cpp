#include <QtGlobal>

// Only Linux shows, through /proc, which files a stopped process has open.
#ifdef Q_OS_LINUX

#include "core/io/files/files.h"
#include "core/io/files/project_file.h"
#include "core/solve/random.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <thread>

namespace rw {
namespace {

/// Kills processes that save two versions of a part over one file in turn.
class KilledSave : public testing::Test {
protected:
    using Save = std::function<void(const Project&, const QString&)>;

    KilledSave() {
        for (int version = 0; version < 2; ++version) {
            // Quick to lay out and long to write, so that much of a save is spent in the file.
            versions_[version].name = "Version " + std::to_string(version);
            versions_[version].source = std::string(9000 + 5000 * version, 'a');
        }
        saveProject(versions_[0], path_);
    }

    /// Kills a saver while it has a file of the folder open, and returns how many bytes that file held.
    std::uintmax_t killInside(const Save& save) {
        const pid_t saver = startSaver(save);
        std::optional<std::uintmax_t> written;
        int status = 0;
        while (!written) {
            kill(saver, SIGCONT);
            std::this_thread::sleep_for(std::chrono::microseconds(random_.below(400)));
            kill(saver, SIGSTOP);
            if (waitpid(saver, &status, WUNTRACED) != saver || !WIFSTOPPED(status)) {
                throw std::runtime_error("the saver ended by itself");
            }
            written = sizeOfOpenFile(saver);
        }
        kill(saver, SIGKILL);
        waitpid(saver, &status, 0);
        EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
        return *written;
    }

    bool fileIsWhole() const {
        const std::string bytes = readFile(path_);
        return bytes == projectText(versions_[0]) || bytes == projectText(versions_[1]);
    }

private:
    pid_t startSaver(const Save& save) const {
        const pid_t saver = fork();
        if (saver < 0) {
            throw std::runtime_error("no process could be started");
        }
        if (saver > 0) {
            return saver;
        }
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        try {
            for (int version = 1;; version = 1 - version) {
                save(versions_[version], path_);
            }
        } catch (...) {
            _exit(1);
        }
    }

    std::optional<std::uintmax_t> sizeOfOpenFile(pid_t process) const {
        namespace fs = std::filesystem;
        for (const auto& entry : fs::directory_iterator("/proc/" + std::to_string(process) + "/fd")) {
            if (fs::read_symlink(entry).parent_path() == fs::canonical(folder_.path().toStdString())) {
                return fs::file_size(entry);
            }
        }
        return {};
    }

    QTemporaryDir folder_;
    QString path_ = folder_.filePath(QStringLiteral("part.rwp"));
    std::array<Project, 2> versions_;
    Random random_{1};
};

TEST_F(KilledSave, LeavesTheOldFileOrTheNewOne) {
    constexpr int kills = 200;
    int beforeWriting = 0;
    for (int round = 0; round < kills; ++round) {
        beforeWriting += killInside(saveProject) == 0 ? 1 : 0;
        ASSERT_TRUE(fileIsWhole()) << "after kill " << round + 1;
    }
    std::printf("%d kills with the new file open: %d before its first byte, %d after\n", kills, beforeWriting,
                kills - beforeWriting);
    EXPECT_LT(beforeWriting, kills);
}

// Shows that the kills above land where they would do harm.
TEST_F(KilledSave, DamagesAFileThatIsWrittenInPlace) {
    const Save inPlace = [](const Project& part, const QString& path) {
        const std::string bytes = projectText(part);
        std::ofstream(path.toStdString()) << bytes;
    };
    for (int round = 0; round < 200 && fileIsWhole(); ++round) {
        killInside(inPlace);
    }
    EXPECT_FALSE(fileIsWhole());
}

} // namespace
} // namespace rw

#endif
