// From the bytes of an operations sheet to the project, with its edges and its current route.

#include "core/io/import/import.h"
#include "core/io/sheets/csv_writer.h"
#include "core/io/sheets/xlsx_writer.h"

#include <benchmark/benchmark.h>

namespace {

/// Past the limit on operations, the rows are further methods.
rw::Sheet operationRows(int count) {
    constexpr int mostOperations = 10'000;
    const auto named = [](const char* prefix, int number) { return prefix + std::to_string(number); };
    rw::Sheet sheet{"Operations",
                    {{"Operation", "Name", "Machines", "Tools", "Setups", "Time (min)", "After"}}};
    for (int row = 0; row < count; ++row) {
        const int id = row % mostOperations;
        sheet.rows.push_back(
            {named("OP", id), named("铣平面 ", id), named("VMC", row % 12) + ", " + named("Mill", row % 7),
             named("T", row % 300) + "/1/4 end mill", named("Vise ", row % 6), 0.25 * (1 + row % 40),
             id < 2 ? "" : named("OP", id - 1) + "、" + named("OP", id / 2)});
    }
    return sheet;
}

void importRows(benchmark::State& state, bool workbook) {
    const rw::Sheet sheet = operationRows(static_cast<int>(state.range(0)));
    const std::string bytes = workbook ? rw::xlsxBytes({sheet}) : rw::csvText(sheet);
    for ([[maybe_unused]] const auto pass : state) {
        const rw::ImportResult result =
            rw::importItems({}, rw::readImportBytes(bytes, QStringLiteral("rows")));
        if (!result.ready() || result.project.routes.empty()) {
            state.SkipWithError("the sheet did not import");
            return;
        }
    }
}

BENCHMARK_CAPTURE(importRows, csv, false)->Arg(500)->Arg(5'000)->Arg(50'000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(importRows, xlsx, true)->Arg(500)->Arg(5'000)->Arg(50'000)->Unit(benchmark::kMillisecond);

} // namespace

BENCHMARK_MAIN();
