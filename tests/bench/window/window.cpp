// bench_window [OPERATIONS]: how quickly the whole window starts, opens, edits and drags, and its memory.
// Every time includes the painting. The status is 1 if a figure misses its limit.

#include "app/parts/parts.h"
#include "core/io/files/project_file.h"
#include "core/model/editing.h"
#include "tests/support/parts.h"
#include "tests/support/process_memory.h"
#include "ui/frame/shell/known_files.h"
#include "ui/frame/window/main_window.h"
#include "ui/parts/graph/graph_page.h"

#include <QAction>
#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <cstdio>

namespace rw {
namespace {

using Times = std::vector<double>;

/// Milliseconds until the window has taken in what `action` does, and has been painted.
double timeOf(const std::function<void()>& action) {
    QElapsedTimer clock;
    clock.start();
    action();
    // Views defer their work to a timer, whose work in turn asks for a repaint.
    for (int round = 0; round < 3; ++round) {
        QCoreApplication::processEvents();
    }
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

class WindowBench {
public:
    int run(int operations, const QString& path) {
        report("start to a usable window (ms)", timeOf([&] { start(); }));
        QTest::qWait(300);
        report("idle memory (MB)", test::statusMegabytes("VmRSS:"));

        saveProject(test::shopPart(1, operations, 200), path);
        report("open (ms)", timeOf([&] { window_->openFile(path); }), 1000);
        report("longest pause in the second after (ms)", longestPause([](double ms) { return ms > 1000; }));
        QAction* stop = window_->findChild<QAction*>(QStringLiteral("stop"));
        report("F5 to the first route (ms)", timeOf([&] {
                   window_->findChild<QAction*>(QStringLiteral("run"))->trigger();
                   longestPause([&](double) { return window_->shownRoute().get() != nullptr; });
               }));
        report("longest pause while running (ms)", longestPause([](double ms) { return ms > 1500; }));
        report("Stop (ms)", timeOf([&] {
                   stop->trigger();
                   longestPause([&](double) { return !stop->isEnabled(); });
               }));
        edit();
        drag();
        report("peak memory (MB)", test::statusMegabytes("VmHWM:"), 300);
        return missed_ ? 1 : 0;
    }

private:
    void start() {
        window_ = std::make_unique<MainWindow>();
        installParts(*window_);
        window_->resize(1366, 740);
        window_->show();
        window_->openFile(bundledExamples().front().path);
        missed_ |= !QTest::qWaitForWindowExposed(window_.get());
    }

    static double longestPause(const std::function<bool(double)>& done) {
        QElapsedTimer clock;
        clock.start();
        double longest = 0;
        while (!done(static_cast<double>(clock.elapsed()))) {
            QTest::qSleep(1);
            longest = std::max(longest, timeOf([] {}));
        }
        return longest;
    }

    void edit() {
        const std::vector<std::pair<const char*, std::function<void(Project&, int)>>> edits{
            {"change a time", [](Project& part, int i) { part.operations[i].methods[0].seconds += 1; }},
            {"rename an id",
             [](Project& part, int i) {
                 renameOperation(part, std::string(part.operations[i].id), "Renamed");
             }},
            {"remove an edge",
             [](Project& part, int i) { part.precedence.erase(part.precedence.begin() + i); }},
            {"remove an operation",
             [](Project& part, int i) { removeOperations(part, {part.operations[i].id}); }}};
        Document& document = window_->document();
        Times undoing;
        for (const auto& entry : edits) {
            Times times;
            for (int i = 0; i < 10; ++i) {
                times.push_back(
                    timeOf([&] { document.edit({}, [&](Project& part) { entry.second(part, i); }); }));
                undoing.push_back(timeOf([&] { document.undoStack().undo(); }));
            }
            report(entry.first, times, 50);
        }
        report("undo", undoing, 50);
    }

    QPoint pointOnANode() const {
        const auto* graph = window_->findChild<GraphPage*>();
        const Diagram& diagram = graph->scene().diagram();
        const QPointF pixel = graph->view().toPixel(diagram.box(diagram.size() / 2).center());
        return graph->view().viewport()->mapTo(window_.get(), pixel.toPoint());
    }

    void drag() {
        auto* graph = window_->findChild<GraphPage*>();
        longestPause([&](double) { return !graph->scene().layingOut(); });
        // Far out, where there is much to paint and a node can still be picked up.
        graph->view().setZoom(0.1);
        graph->view().bringIntoView(graph->scene().diagram().box(graph->scene().diagram().size() / 2));
        const std::vector<NodePosition> before = window_->document().project().layout;
        QPoint point = pointOnANode();
        QWindow* handle = window_->windowHandle();
        QTest::mousePress(handle, Qt::LeftButton, {}, point);
        Times frames;
        for (int i = 0; i < 40; ++i) {
            point += i < 20 ? QPoint(2, 1) : QPoint(-1, 0);
            frames.push_back(timeOf([&] { QTest::mouseMove(handle, point); }));
        }
        const double drop = timeOf([&] { QTest::mouseRelease(handle, Qt::LeftButton, {}, point); });
        if (window_->document().project().layout == before) {
            std::puts("no node was dragged");
            missed_ = true;
            return;
        }
        report("a frame of dragging", frames, 33);
        report("drop the node (ms)", drop, 50);
    }

    void report(const std::string& name, Times times, double limit) {
        std::ranges::sort(times);
        report(name + ", median (ms)", times[times.size() / 2]);
        report(name + ", worst (ms)", times.back(), limit);
    }

    void report(const std::string& name, double value, std::optional<double> limit = {}) {
        const bool over = limit && value >= *limit;
        missed_ |= over;
        std::printf("%-42s %8.1f%s\n", name.c_str(), value, over ? "  over the limit" : "");
    }

    std::unique_ptr<MainWindow> window_;
    bool missed_ = false;
};

} // namespace
} // namespace rw

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    const int operations = std::max(50, QApplication::arguments().value(1, QStringLiteral("1000")).toInt());
    return rw::WindowBench().run(operations, home.filePath(QStringLiteral("large.rwp")));
}
