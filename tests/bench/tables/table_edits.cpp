// The time from a change in a table to the repainted window, on a part of 1,000 operations.

#include "tests/support/parts.h"
#include "ui/frame/window/main_window.h"
#include "ui/kit/grid/grid_page.h"
#include "ui/parts/tables/table_pages.h"

#include <QApplication>
#include <QTemporaryDir>
#include <benchmark/benchmark.h>

namespace rw {
namespace {

void timeTable(benchmark::State& state, const char* table,
               const std::function<void(GridModel&, int)>& change) {
    MainWindow window;
    installTables(window);
    window.document().reset(test::shopPart(1, 1000, 12));
    window.resize(1366, 768);
    window.show();
    auto* view = window.findChild<GridView*>(QString::fromLatin1(table));
    qobject_cast<GridPage*>(view->parentWidget()->parentWidget())->showTable(*view);
    QApplication::processEvents();
    int round = 0;
    for ([[maybe_unused]] auto iteration : state) {
        change(view->grid(), ++round);
        QApplication::processEvents();
    }
}

void editCell(benchmark::State& state, const char* table, const char* field) {
    timeTable(state, table, [&](GridModel& model, int round) {
        if (!model.setData(model.index(1, model.columnOf(field)), QString::number(9000 + round))) {
            state.SkipWithError("the edit was refused");
        }
    });
}

void fillColumn(benchmark::State& state) {
    timeTable(state, "operationTable", [](GridModel& model, int round) {
        CellEdits edits;
        for (int line = 0; line < model.lineCount(); ++line) {
            edits.push_back({line, model.columnOf("seconds"), QString::number(round)});
        }
        model.apply(QStringLiteral("Fill"), edits);
    });
}

void addOperation(benchmark::State& state) {
    timeTable(state, "operationTable", [](GridModel& model, int) { model.appendRow(); });
}

void sortOperations(benchmark::State& state) {
    timeTable(state, "operationTable", [](GridModel& model, int round) {
        model.sort(0, round % 2 == 0 ? Qt::AscendingOrder : Qt::DescendingOrder);
    });
}

void filterOperations(benchmark::State& state) {
    timeTable(state, "operationTable",
              [](GridModel& model, int round) { model.setFilter(QString::number(round)); });
}

void inRounds(benchmark::internal::Benchmark* timed) {
    timed->Iterations(20)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(editCell, time, "operationTable", "seconds")->Apply(inRounds);
BENCHMARK_CAPTURE(editCell, operationId, "operationTable", "id")->Apply(inRounds);
BENCHMARK_CAPTURE(editCell, machineId, "machineTable", "id")->Apply(inRounds);
BENCHMARK(fillColumn)->Apply(inRounds);
BENCHMARK(addOperation)->Apply(inRounds);
BENCHMARK(sortOperations)->Apply(inRounds);
BENCHMARK(filterOperations)->Apply(inRounds);

} // namespace
} // namespace rw

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
