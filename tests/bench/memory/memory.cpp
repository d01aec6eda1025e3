// bench_memory [RUNS]: presses F5 in the whole window so many times on the paper's part, and prints the
// memory after every tenth of them. The status is 1 if the heap has grown since the first tenth.

#include "app/parts/parts.h"
#include "tests/support/parts.h"
#include "tests/support/process_memory.h"
#include "ui/frame/window/main_window.h"
#include "ui/parts/plan/session/solve_session.h"

#include <QApplication>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <cstdio>

namespace rw {
namespace {

/// Every second run is of another batch size, so that its routes are new to every view.
bool runOnce(MainWindow& window, int number) {
    if (number % 4 == 1) {
        window.document().edit({}, [&](Project& part) { part.batchSize += number; });
    } else if (number % 4 == 3) {
        window.document().undoStack().undo();
    }
    const auto* session = window.findChild<SolveSession*>();
    bool finished = false;
    QEventLoop loop;
    QObject::connect(session, &SolveSession::finished, &loop, [&] {
        finished = true;
        QTimer::singleShot(0, &loop, &QEventLoop::quit);
    });
    QTest::keyClick(window.windowHandle(), Qt::Key_F5);
    if (session->running()) {
        loop.exec();
    }
    return finished && window.shownRoute().get() && !window.shownRoute().outOfDate();
}

int measureRuns(int runs) {
    MainWindow window;
    installParts(window);
    window.resize(1366, 740);
    window.show();
    Project part = test::paperPart();
    // Memory that a run leaves behind does not wait for its thousandth iteration.
    part.solver.swarm.iterations = 20;
    window.startProject(part);
    if (!QTest::qWaitForWindowActive(&window)) {
        return 2;
    }
    std::printf("%6s %14s %16s\n", "runs", "resident (MB)", "heap in use (MB)");
    std::vector<double> heap;
    for (int number = 1; number <= runs; ++number) {
        if (!runOnce(window, number)) {
            std::printf("run %d gave no route\n", number);
            return 2;
        }
        if (number % (runs / 10) == 0) {
            heap.push_back(test::heapMegabytes());
            std::printf("%6d %14.1f %16.2f\n", number, test::statusMegabytes("VmRSS:"), heap.back());
            std::fflush(stdout);
        }
    }
    constexpr double noiseMegabytes = 0.25;
    return heap.back() > heap.front() + noiseMegabytes ? 1 : 0;
}

} // namespace
} // namespace rw

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    return rw::measureRuns(std::max(40, QApplication::arguments().value(1, QStringLiteral("1000")).toInt()));
}
