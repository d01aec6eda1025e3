#include "core/compare/judgement.h"

#include "core/solve/price_tolerance.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

constexpr int pDecimals = 3;

bool equalWithinPairs(const Comparison& comparison, std::int64_t HistoryPoint::*effort) {
    return std::ranges::all_of(comparison.runs, [&](const PairedRuns& paired) {
        return std::ranges::all_of(
            paired, [&](const RunRecord& run) { return run.end.*effort == paired.front().end.*effort; });
    });
}

Message seedsOf(const Comparison& comparison) {
    const std::uint64_t first = comparison.plan.settings.seed;
    return comparison.runs.size() == 1
               ? Message::tr("Seed %1").arg(first)
               : Message::tr("Seeds %1 to %2").arg(first).arg(first + comparison.runs.size() - 1);
}

enum class Footing { Iterations, Evaluations, Uneven };

/// Told from the runs, since a time limit or a variant's own settings can undo what the plan asked.
Footing footingOf(const Comparison& comparison) {
    const bool asked = comparison.plan.equalEvaluations || comparison.plan.settings.swarm.evaluations > 0;
    if (asked && equalWithinPairs(comparison, &HistoryPoint::evaluations)) {
        return Footing::Evaluations;
    }
    return equalWithinPairs(comparison, &HistoryPoint::iteration) ? Footing::Iterations : Footing::Uneven;
}

Message unevenBasis(const Comparison& comparison) {
    return Message::tr("%1. The runs differ in length, by a time limit or a variant's settings.")
        .arg(seedsOf(comparison));
}

std::vector<ResultTable::Column> variantColumns(const Comparison& comparison) {
    const bool proven = comparison.reference && comparison.reference->optimal;
    const auto valued = [&](const Message& heading) {
        return comparison.objective == Objective::Time ? Message::tr("%1 (s)").arg(heading) : heading;
    };
    return {
        {valued(Message::tr("Best")), Message::tr("The best run's result")},
        {valued(Message::tr("Mean")), Message::tr("The mean of the runs' results")},
        {valued(Message::tr("Median")), Message::tr("Half of the runs did at least this well")},
        {valued(Message::tr("Worst")), Message::tr("The worst run's result")},
        {valued(Message::tr("Deviation")), Message::tr("The sample standard deviation of the results")},
        {proven ? Message::tr("At optimum (%)") : Message::tr("At best known (%)"),
         proven ? Message::tr("The share of runs that reached the proven optimum")
                : Message::tr("The share of runs that reached the best value that any search found"),
         0},
        {Message::tr("Iterations to converge"), Message::tr("The mean iteration of the last improvement"), 1},
        {Message::tr("Evaluations"), Message::tr("The mean number of routes priced in a run"), 0},
        {Message::tr("Run time (s)"), Message::tr("The mean wall-clock time of a run"), 3}};
}

void addTestColumns(ResultTable& table) {
    table.columns.push_back({Message::tr("p against PSO"),
                             Message::tr("Wilcoxon's signed-rank test of the paired runs, two-sided"),
                             pDecimals,
                             {},
                             true});
    table.columns.push_back(
        {Message::tr("Effect r"),
         Message::tr(
             "The rank-biserial correlation: 1 if it beats PSO whenever they differ, -1 if it loses")});
}

void addResultRow(ResultTable& table, Message name, const std::vector<std::optional<double>>& values) {
    table.rows.push_back(std::move(name));
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        table.columns[column].values.push_back(column < values.size() ? values[column] : std::nullopt);
    }
}

} // namespace

VariantResult resultOf(const Comparison& comparison, std::size_t variant) {
    const std::vector<double> values = comparison.values(variant);
    VariantResult result{.values = summarise(values),
                         .againstPso = signedRankTest(comparison.values(psoVariant), values)};
    const double best = comparison.bestKnown();
    for (const PairedRuns& paired : comparison.runs) {
        const RunRecord& run = paired[variant];
        result.runsAtBest += samePrice(run.value(), best) ? 1 : 0;
        result.iterationsToConverge += static_cast<double>(run.converged().iteration);
        result.iterations += static_cast<double>(run.end.iteration);
        result.evaluations += static_cast<double>(run.end.evaluations);
        result.seconds += run.end.elapsed;
    }
    for (double* sum :
         {&result.iterationsToConverge, &result.iterations, &result.evaluations, &result.seconds}) {
        *sum /= static_cast<double>(values.size());
    }
    return result;
}

std::string ResultTable::cell(std::size_t row, std::size_t column,
                              const std::function<std::string(double, int)>& number) const {
    const Column& shown = columns[column];
    const std::optional<double> value = shown.values[row];
    if (!value) {
        return "–";
    }
    const double least = std::pow(10, -shown.decimals);
    return shown.probability && *value < least ? "< " + number(least, shown.decimals)
                                               : number(*value, shown.decimals);
}

ResultTable resultTable(const Comparison& comparison) {
    ResultTable table{Message::tr("Swarm"), {}, variantColumns(comparison)};
    addTestColumns(table);
    for (std::size_t variant = 0; variant < comparison.variants.size(); ++variant) {
        const VariantResult result = resultOf(comparison, variant);
        const Summary& of = result.values;
        const double percentAtBest = 100.0 * result.runsAtBest / static_cast<double>(comparison.runs.size());
        std::vector<std::optional<double>> row{of.best,
                                               of.mean,
                                               of.median,
                                               of.worst,
                                               of.deviation,
                                               percentAtBest,
                                               result.iterationsToConverge,
                                               result.evaluations,
                                               result.seconds};
        if (variant != psoVariant) {
            row.insert(row.end(), {result.againstPso.p, result.againstPso.effect});
        }
        addResultRow(table, comparison.variants[variant].name, row);
    }
    return table;
}

ResultTable resultTable(const SettingSweep& sweep) {
    ResultTable table{sweep.setting->name};
    const Comparison& first = sweep.points.front();
    for (const Variant& variant : first.variants) {
        const Message heading =
            first.objective == Objective::Time ? Message::tr("%1, mean (s)") : Message::tr("%1, mean");
        table.columns.push_back({heading.arg(variant.name), Message::tr("The mean of the runs' results")});
    }
    table.columns.push_back(
        {Message::tr("SA-PSO, evaluations"), Message::tr("The mean number of routes priced in a run"), 0});
    addTestColumns(table);
    for (std::size_t point = 0; point < sweep.pointsRun(); ++point) {
        const Comparison& comparison = sweep.points[point];
        std::vector<std::optional<double>> row;
        for (std::size_t variant = 0; variant < comparison.variants.size(); ++variant) {
            row.emplace_back(summarise(comparison.values(variant)).mean);
        }
        const VariantResult saPso = resultOf(comparison, saPsoVariant);
        row.insert(row.end(), {saPso.evaluations, saPso.againstPso.p, saPso.againstPso.effect});
        addResultRow(table, Message::literal(sweep.setting->text(comparison.plan.settings.swarm)), row);
    }
    return table;
}

Message judgement(const Comparison& comparison, std::size_t variant) {
    const SignedRankTest test = resultOf(comparison, variant).againstPso;
    const Message& name = comparison.variants[variant].name;
    if (test.higher + test.lower == 0) {
        return Message::tr("These runs cannot tell %1 from PSO: on every seed both reached the same value. "
                           "A larger part, or fewer particles, may show a difference.")
            .arg(name);
    }
    const Message sentence =
        !test.significant()
            ? Message::tr(
                  "These runs cannot tell %1 from PSO: it won %2, lost %3 and drew %4 (%5, effect r = %6).")
        : test.effect > 0
            ? Message::tr("%1 is better than PSO here: it won %2, lost %3 and drew %4 (%5, effect r = %6).")
            : Message::tr("%1 is worse than PSO here: it won %2, lost %3 and drew %4 (%5, effect r = %6).");
    return sentence.arg(name)
        .arg(test.higher)
        .arg(test.lower)
        .arg(test.equal)
        .arg(test.p < 0.001 ? Message::tr("Wilcoxon p < 0.001")
                            : Message::tr("Wilcoxon p = %1").arg(roundedText(test.p, pDecimals)))
        .arg(roundedText(test.effect, 2));
}

Message basisOf(const Comparison& comparison) {
    const Footing footing = footingOf(comparison);
    if (footing == Footing::Uneven) {
        return unevenBasis(comparison);
    }
    const VariantResult saPso = resultOf(comparison, saPsoVariant);
    if (footing == Footing::Evaluations) {
        return Message::tr("%1, on equal evaluations: on each seed as many as SA-PSO used, %2 on average.")
            .arg(seedsOf(comparison))
            .arg(std::llround(saPso.evaluations));
    }
    return Message::tr("%1, on equal iterations (%2). SA-PSO used %3 times the evaluations of PSO.")
        .arg(seedsOf(comparison))
        .arg(std::llround(saPso.iterations))
        .arg(roundedText(saPso.evaluations / resultOf(comparison, psoVariant).evaluations, 1));
}

Message basisOf(const SettingSweep& sweep) {
    const Comparison& first = sweep.points.front();
    const Footing footing = footingOf(first);
    const std::size_t count = sweep.pointsRun();
    for (std::size_t point = 0; point < count; ++point) {
        if (footing == Footing::Uneven || footingOf(sweep.points[point]) != footing) {
            return unevenBasis(first);
        }
    }
    const Message basis =
        (footing == Footing::Evaluations ? Message::tr("%1 at each value, on equal evaluations.")
                                         : Message::tr("%1 at each value, on equal iterations."))
            .arg(seedsOf(first));
    const std::size_t lastRuns = sweep.points[count - 1].runs.size();
    return lastRuns == first.runs.size()
               ? basis
               : Message::tr("%1 The last value has only %2 of those runs.").arg(basis).arg(lastRuns);
}

Message describeReference(const Reference& reference) {
    const std::string best = roundedText(reference.best, 2);
    if (reference.optimal) {
        return Message::tr("The proven optimum is %1.").arg(best);
    }
    if (!reference.lowerBound) {
        return Message::tr("The optimum is not known; auto found %1.").arg(best);
    }
    return Message::tr("The optimum is not known; auto found %1, and no route is below %2.")
        .arg(best)
        .arg(roundedText(std::floor(*reference.lowerBound * 100) / 100, 2));
}

std::string settingsText(const SwarmSettings& settings, const SwarmSetting* left) {
    std::vector<std::string> all;
    for (const SwarmSetting& setting : swarmSettingTable()) {
        if (&setting != left) {
            all.push_back(setting.key + ("=" + setting.text(settings)));
        }
    }
    return joined(all);
}

} // namespace rw
