// Times the graph editor on a generated part: bench_graph [OPERATIONS]. Status 1 if a limit is missed.
// Each figure includes the repaint that follows.

#include "tests/support/parts.h"
#include "ui/frame/window/main_window.h"
#include "ui/parts/graph/graph_page.h"
#include "ui/parts/matrix/matrix_page.h"
#include "ui/parts/matrix/matrix_view.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <cstdio>

namespace rw {
namespace {

class GraphBench {
public:
    explicit GraphBench(int operations) : part_(test::shopPart(1, operations, 10)) {
        installGraph(window_);
        installMatrix(window_);
        page_ = window_.findChild<GraphPage*>();
        window_.show();
        window_.resize(1366, 768);
        page_->setFocus();
        met_ = QTest::qWaitForWindowActive(&window_);
        press(Qt::Key_F11);
    }

    bool run() {
        std::printf("%zu operations, %zu edges, view of %d x %d\n%-34s %9s %9s %9s\n",
                    part_.operations.size(), part_.precedence.size(), view().width(), view().height(), "ms",
                    "median", "worst", "limit");
        measure("open", 1000, 3, [&](int) { window_.document().reset(part_); });
        measure("layout on the worker", 0, 1, [&](int) { awaitLayout(); });
        editMatrix();
        window_.showPage(page_);
        page_->setFocus();
        page_->scene().select({0});
        measure("edit: move", 50, 20, [&](int) { press(Qt::Key_Down, Qt::ControlModifier); });
        measure("edit: duplicate", 50, 20, [&](int) { press(Qt::Key_D, Qt::ControlModifier); });
        measure("edit: undo", 50, 40, [&](int) { window_.document().undoStack().undo(); });
        awaitLayout();
        view().fit();
        drag("drag frame: one node, fitted", false);
        drag("drag frame: all nodes, fitted", true);
        view().setZoom(0.3);
        drag("drag frame: one node, 30 %", false);
        view().setZoom(1);
        drag("drag frame: one node, 100 %", false);
        drag("drag frame: all nodes, 100 %", true);
        return met_;
    }

private:
    GraphView& view() const { return page_->view(); }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window_.windowHandle(), key, modifiers);
    }

    void awaitLayout() {
        met_ = QTest::qWaitFor([&] { return !page_->scene().layingOut(); }, 120'000) && met_;
    }

    void editMatrix() {
        auto* table = window_.findChild<MatrixView*>();
        window_.showPage(table);
        table->setFocus();
        table->setCurrentIndex(table->model()->index(0, 5));
        measure("edit: matrix cell", 50, 20, [&](int) { press(Qt::Key_Space); });
    }

    void drag(const char* name, bool all) {
        const int node = page_->scene().diagram().size() / 2;
        const QRectF box = page_->scene().diagram().box(node);
        page_->scene().select({node});
        if (all) {
            press(Qt::Key_A, Qt::ControlModifier);
        }
        view().panBy(view().toPixel(box.center()) - view().viewport()->rect().center());
        const QPoint start = view().viewport()->mapTo(&window_, view().toPixel(box.center()).toPoint());
        const Points before = page_->scene().diagram().positions();
        bool dragged = false;
        QTest::mousePress(window_.windowHandle(), Qt::LeftButton, {}, start);
        measure(name, 33, 30, [&](int i) {
            QTest::mouseMove(window_.windowHandle(), start + QPoint(12 + 5 * i, 3 * i));
            const int watched = all ? 0 : node;
            dragged = dragged || page_->scene().diagram().positions()[watched] != before[watched];
        });
        if (!dragged) {
            std::puts("  the drag moved nothing, so this figure is void");
            met_ = false;
        }
        press(Qt::Key_Escape);
        QTest::mouseRelease(window_.windowHandle(), Qt::LeftButton, {}, start);
    }

    /// A `limit` of zero is none.
    void measure(const char* name, double limit, int repeats, const std::function<void(int)>& action) {
        std::vector<double> times;
        for (int i = 0; i < repeats; ++i) {
            QElapsedTimer timer;
            timer.start();
            action(i);
            QApplication::processEvents();
            times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
        }
        std::ranges::sort(times);
        const double median = times[times.size() / 2];
        std::printf("%-34s %9.1f %9.1f %9.0f\n", name, median, times.back(), limit);
        met_ = met_ && (limit == 0 || median < limit);
    }

    Project part_;
    MainWindow window_;
    GraphPage* page_ = nullptr;
    bool met_ = true;
};

} // namespace
} // namespace rw

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.path().toUtf8());
    }
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("QT_QPA_PLATFORM", QStringLiteral("offscreen")).toUtf8());
    const QApplication application(argc, argv);
    // Drags that start in quick succession must not count as a double click.
    QApplication::setDoubleClickInterval(0);
    const int operations = QApplication::arguments().value(1, QStringLiteral("1000")).toInt();
    if (operations < 10) {
        std::fputs("usage: bench_graph [OPERATIONS, at least 10]\n", stderr);
        return 2;
    }
    return rw::GraphBench(operations).run() ? 0 : 1;
}
