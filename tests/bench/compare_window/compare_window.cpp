// What the Compare window's live charts cost a long run, and whether the window stays fluid and small.

#include "ui/parts/compare/compare_window.h"

#include "core/io/files/project_file.h"
#include "core/solve/solver.h"
#include "tests/support/parts.h"
#include "ui/frame/document/document.h"

#include <QApplication>
#include <QTabWidget>

#include <cstdio>
#include <ctime>
#include <sys/resource.h>

namespace rw {
namespace {

/// The slower swarm, with a core to itself.
double secondsWithoutWindow(const Project& part) {
    const Problem problem(part);
    return std::max(solve(problem, Algorithm::Pso, part.solver).elapsed,
                    solve(problem, Algorithm::SaPso, part.solver).elapsed);
}

double ownThreadSeconds() {
    timespec used{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    return static_cast<double>(used.tv_sec) + 1e-9 * static_cast<double>(used.tv_nsec);
}

void watchRun(CompareWindow& window, const Project& part, int tab, double alone) {
    auto* pages = window.findChild<QTabWidget*>();
    pages->setCurrentIndex(tab);
    QEventLoop loop;
    QObject::connect(&window.session().job(), &JobRunner::finished, &loop, &QEventLoop::quit);
    qint64 longestPause = 0;
    QElapsedTimer sinceBeat;
    QTimer heart;
    QObject::connect(&heart, &QTimer::timeout,
                     [&] { longestPause = std::max(longestPause, sinceBeat.restart()); });
    sinceBeat.start();
    heart.start(10);
    const double before = ownThreadSeconds();
    window.session().startOneRun({part.solver});
    loop.exec();

    const PairedRuns& records = window.session().tracedRuns().back().records;
    const double live = std::max(records[psoVariant].end.elapsed, records[saPsoVariant].end.elapsed);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("%-15s %.2f s (%+.1f %%), drawing took %.2f s, longest pause %lld ms, peak memory %ld MB\n",
                qPrintable(pages->tabText(tab).remove(u'&')), live, 100 * (live / alone - 1),
                ownThreadSeconds() - before, longestPause, usage.ru_maxrss / 1024);
}

} // namespace
} // namespace rw

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    try {
        rw::Project part = arguments.size() > 2 ? rw::loadProject(arguments[2]) : rw::test::paperPart();
        part.solver.swarm.iterations = arguments.size() > 1 ? arguments[1].toInt() : 100'000;
        const double alone = rw::secondsWithoutWindow(part);
        std::printf("%d iterations of both swarms without a window: %.2f s\n", part.solver.swarm.iterations,
                    alone);
        rw::Document document;
        document.reset(part);
        rw::CompareWindow window(document);
        window.resize(1350, 720);
        window.show();
        for (const int tab : {0, 1}) {
            rw::watchRun(window, part, tab, alone);
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\nusage: bench_compare_window [ITERATIONS [PROJECT]]\n", error.what());
        return 1;
    }
}
