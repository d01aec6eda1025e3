#include "core/compare/files/comparison_files.h"
#include "core/io/sheets/csv_writer.h"

namespace rw {
namespace {

void appendCells(Cells& row, const Cells& more) {
    row.insert(row.end(), more.begin(), more.end());
}

Cells csvHeadings(const Cells& measures) {
    Cells row{"part", "variant", "algorithm", "seed", "objective"};
    appendCells(row, measures);
    for (const SwarmSetting& setting : swarmSettingTable()) {
        // The measure of that name is what the run used, and the setting what it was allowed.
        row.emplace_back(std::string("setting_") + setting.key);
    }
    row.emplace_back("command");
    return row;
}

/// The cells round a run's measures, which name it and repeat it.
struct RunCells {
    RunCells(const Comparison& comparison, const Variant& variant, const RunRecord& run)
        : before{comparison.part, variant.key, std::string(keyOf(variant.algorithm)),
                 std::to_string(run.seed), comparison.objective == Objective::Time ? "time" : "cost"} {
        SwarmSettings settings = variant.settings;
        settings.evaluations = run.evaluationLimit;
        std::string command = "routewright-cli solve PROJECT --algorithm " +
                              std::string(keyOf(variant.algorithm)) + " --seed " + std::to_string(run.seed);
        for (const SwarmSetting& setting : swarmSettingTable()) {
            if (readsSetting(variant.algorithm, setting)) {
                after.emplace_back(setting.get(settings));
                command += " " + setting.flag() + " " + setting.text(settings);
            } else {
                after.emplace_back();
            }
        }
        after.emplace_back(command);
    }

    Cells row(std::initializer_list<std::optional<double>> measures) const {
        Cells cells = before;
        cells.insert(cells.end(), measures.begin(), measures.end());
        appendCells(cells, after);
        return cells;
    }

    Cells before;
    Cells after;
};

} // namespace

std::string runsCsv(std::span<const Comparison> comparisons) {
    Sheet sheet;
    sheet.rows.push_back(csvHeadings({"value", "iterations", "evaluations", "elapsed", "converged_iteration",
                                      "converged_evaluations", "converged_elapsed"}));
    for (const Comparison& comparison : comparisons) {
        for (std::size_t variant = 0; variant < comparison.variants.size(); ++variant) {
            for (const PairedRuns& paired : comparison.runs) {
                const RunRecord& run = paired[variant];
                const HistoryPoint& converged = run.converged();
                sheet.rows.push_back(
                    RunCells(comparison, comparison.variants[variant], run)
                        .row({run.value(), run.end.iteration, run.end.evaluations, run.end.elapsed,
                              converged.iteration, converged.evaluations, converged.elapsed}));
            }
        }
    }
    return csvText(sheet);
}

std::string tracesCsv(std::span<const TracedRun> runs) {
    Sheet sheet;
    sheet.rows.push_back(
        csvHeadings({"iteration", "evaluations", "elapsed", "best", "mean", "temperature", "acceptance_rate",
                     "inertia_least", "inertia_mean", "inertia_greatest", "spread"}));
    for (const TracedRun& run : runs) {
        for (std::size_t variant = 0; variant < run.traces.size(); ++variant) {
            const RunCells cells(run.setup, run.setup.variants[variant], run.records[variant]);
            for (const TraceSample& at : run.traces[variant]) {
                sheet.rows.push_back(
                    cells.row({at.point.iteration, at.point.evaluations, at.point.elapsed, at.point.best,
                               at.meanValue, at.temperature, at.acceptanceRate, at.leastInertia,
                               at.meanInertia, at.greatestInertia, at.spread}));
            }
        }
    }
    return csvText(sheet);
}

} // namespace rw
