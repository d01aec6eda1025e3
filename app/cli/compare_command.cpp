#include "app/cli/commands.h"
#include "app/cli/compare_output.h"
#include "app/cli/console.h"
#include "app/cli/project_input.h"
#include "app/cli/solver_flags.h"
#include "core/compare/files/comparison_files.h"
#include "core/io/files/files.h"
#include "core/io/text/qt_text.h"
#include "ui/parts/compare/charts/chart_plot.h"
#include "ui/parts/compare/charts/run_charts.h"
#include "ui/parts/compare/charts/seed_charts.h"

#include <QElapsedTimer>
#include <QFileInfo>

namespace rw::cli {
namespace {

struct CompareArguments {
    std::string project;
    ComparisonPlan plan;
    std::string sweep;
    bool json = false;
    std::string csv;
    std::string traceCsv;
    std::string plot;
    std::string chart;
    std::string axis;
    double referenceSeconds = defaultReferenceSeconds;
    SolverFlags solver;

    bool chartsOneRun() const { return chart == "run" || chart == "inside" || chart == "particles"; }
    EffortAxis effort() const {
        if (axis.empty()) {
            return plan.equalEvaluations ? EffortAxis::Evaluations : EffortAxis::Iterations;
        }
        return axis == "seconds"       ? EffortAxis::Seconds
               : axis == "evaluations" ? EffortAxis::Evaluations
                                       : EffortAxis::Iterations;
    }
};

/// Before the runs, which may take long.
void checkCompareFlags(const CompareArguments& arguments) {
    const QStringList figures{QStringLiteral("png"), QStringLiteral("svg"), QStringLiteral("pdf")};
    if (!arguments.plot.empty() && !figures.contains(QFileInfo(qt(arguments.plot)).suffix().toLower())) {
        throw UsageError(
            Message::tr("--plot %1: a chart is saved as .png, .svg or .pdf.").arg(arguments.plot));
    }
    if (arguments.plot.empty() && !(arguments.chart.empty() && arguments.axis.empty())) {
        throw UsageError(Message::tr("--chart and --axis need --plot."));
    }
    if (!arguments.sweep.empty() && !(arguments.chart.empty() && arguments.traceCsv.empty())) {
        throw UsageError(
            Message::tr("--sweep has a chart of its own, and takes neither --chart nor --trace-csv."));
    }
    if (!(arguments.referenceSeconds >= 0 && arguments.referenceSeconds <= 3600)) {
        throw UsageError(Message::tr("--reference-seconds must be from 0 to 3600."));
    }
    for (const std::string& path : {arguments.plot, arguments.csv, arguments.traceCsv}) {
        const QFileInfo file(qt(path));
        if (!path.empty() && file == QFileInfo(qt(arguments.project))) {
            throw UsageError(Message::tr("%1 is the project, and would be overwritten.").arg(path));
        }
        if (!path.empty() && !QFileInfo(file.absolutePath()).isDir()) {
            throw InputError(Message::tr("its folder does not exist.")).at(path);
        }
    }
}

void runComparisons(const Problem& problem, std::span<Comparison> comparisons, double referenceSeconds,
                    const std::stop_token& stop) {
    const ComparisonPlan& first = comparisons.front().plan;
    std::optional<Reference> reference;
    if (referenceSeconds > 0) {
        reference = findReference(problem, referenceSeconds, first.settings.threads, stop);
    }
    int done = 0;
    QElapsedTimer silence;
    silence.start();
    for (Comparison& comparison : comparisons) {
        comparison.reference = reference;
        runPairs(problem, comparison.plan, stop, [&](PairedRuns paired) {
            comparison.runs.push_back(std::move(paired));
            ++done;
            if (silence.hasExpired(2000)) {
                note(
                    Message::tr("%1 of %2 paired runs done.").arg(done).arg(comparisons.size() * first.runs));
                silence.restart();
            }
        });
    }
    if (done == 0) {
        throw InputError(Message::tr("stopped before the first paired run was done."));
    }
    if (stop.stop_requested()) {
        note(Message::tr("Stopped. These are the %1 paired runs so far.").arg(done));
    }
}

void saveCompareChart(Chart chart, const std::string& path) {
    ChartPlot plot("figure");
    plot.setChart(std::move(chart));
    plot.saveFigure(qt(path));
}

void saveFirstRun(const CompareArguments& arguments, const Problem& problem, const Comparison& comparison,
                  const std::stop_token& stop) {
    TracedRun run = traceRun(problem, comparison.plan, stop);
    run.setup.reference = comparison.reference;
    if (!arguments.traceCsv.empty()) {
        writeFile(qt(arguments.traceCsv), tracesCsv({&run, 1}));
    }
    if (arguments.chartsOneRun()) {
        saveCompareChart(arguments.chart == "run"      ? RunCharts::curves({&run, 1}, arguments.effort())
                         : arguments.chart == "inside" ? RunCharts::inside(run, arguments.effort())
                                                       : RunCharts::particles(run, run.iterations().back()),
                         arguments.plot);
    }
}

/// What is left to refuse once the project's own settings are known to be sound is a matter of flags.
template <class Make>
auto madeFromFlags(const Make& make) {
    try {
        return make();
    } catch (const InputError& error) {
        throw UsageError(error);
    }
}

void compareSwarms(const CompareArguments& arguments, const Problem& problem, const ComparisonPlan& plan,
                   const std::stop_token& stop) {
    Comparison comparison = madeFromFlags([&] { return Comparison(problem.project(), plan); });
    runComparisons(problem, {&comparison, 1}, arguments.referenceSeconds, stop);
    if (arguments.json) {
        printRaw(comparisonJson(comparison));
    } else {
        printComparison(comparison);
    }
    if (!arguments.csv.empty()) {
        writeFile(qt(arguments.csv), runsCsv({&comparison, 1}));
    }
    if (arguments.chartsOneRun() || !arguments.traceCsv.empty()) {
        saveFirstRun(arguments, problem, comparison, stop);
    }
    if (!arguments.plot.empty() && !arguments.chartsOneRun()) {
        saveCompareChart(arguments.chart == "boxes" ? SeedCharts::boxes(comparison)
                                                    : SeedCharts::medians(comparison, arguments.effort()),
                         arguments.plot);
    }
}

void sweepSwarmSetting(const CompareArguments& arguments, const Problem& problem, const ComparisonPlan& plan,
                       const std::stop_token& stop) {
    SettingSweep sweep = madeFromFlags(
        [&] { return SettingSweep(problem.project(), plan, SettingRange::parse(arguments.sweep)); });
    runComparisons(problem, sweep.points, arguments.referenceSeconds, stop);
    if (arguments.json) {
        printRaw(sweepJson(sweep));
    } else {
        printSettingSweep(sweep);
    }
    if (!arguments.csv.empty()) {
        writeFile(qt(arguments.csv), runsCsv(sweep.points));
    }
    if (!arguments.plot.empty()) {
        saveCompareChart(SeedCharts::sweep(sweep), arguments.plot);
    }
}

ExitStatus runCompare(const CompareArguments& arguments, const std::stop_token& stop) {
    checkCompareFlags(arguments);
    const Problem problem(loadValidProject(arguments.project));
    ComparisonPlan plan = arguments.plan;
    plan.settings = problem.project().solver;
    // Run i is on seed i, whatever seed the project was saved with.
    plan.settings.seed = 1;
    plan.settings = arguments.solver.applied(plan.settings);
    try {
        ComparisonPlan{plan.settings}.variants();
    } catch (const InputError& error) {
        throw error.at(arguments.project);
    }
    (arguments.sweep.empty() ? compareSwarms : sweepSwarmSetting)(arguments, problem, plan, stop);
    return Done;
}

} // namespace

Command compareCommand() {
    const auto given = std::make_shared<CompareArguments>();
    Command command{
        "compare",
        Message::tr("Compare PSO with SA-PSO over many seeds"),
        {{"PROJECT", &given->project, Message::tr("The project file (.rwp)"), true},
         {"--runs", &given->plan.runs, Message::tr("Paired runs, on seeds from --seed on (default 30)")},
         {"--equal-evaluations", &given->plan.equalEvaluations,
          Message::tr("Give every swarm as many evaluations as SA-PSO used on the same seed")},
         {"--variant", &given->plan.moreVariants,
          Message::tr("Also run inertia, annealing, textbook, or a swarm with changes, such as "
                      "sa-pso:alpha=0.9,redraws=2")},
         {"--sweep", &given->sweep,
          Message::tr("Compare at each value of SETTING=FROM:TO:STEPS, such as alpha=0.5:0.9:5")},
         {"--json", &given->json, Message::tr("Print the results as JSON")},
         {"--csv", &given->csv, Message::tr("Save every run, with the command that repeats it")},
         {"--trace-csv", &given->traceCsv, Message::tr("Save the first seed's run, iteration by iteration")},
         {"--plot", &given->plot, Message::tr("Save a chart as .png, .svg or .pdf")},
         {"--chart",
          &given->chart,
          Message::tr("Which chart (default medians); the last three are of the first seed"),
          false,
          {"medians", "boxes", "run", "inside", "particles"}},
         {"--axis",
          &given->axis,
          Message::tr("The chart's horizontal axis (default: what the runs have equal)"),
          false,
          {"iterations", "evaluations", "seconds"}},
         {"--reference-seconds", &given->referenceSeconds,
          Message::tr("Seconds in which auto looks for the optimum (default 1; 0 leaves it out)")}},
        [given](const std::stop_token& stop) { return runCompare(*given, stop); },
        true};
    given->solver.addTo(command);
    return command;
}

} // namespace rw::cli
