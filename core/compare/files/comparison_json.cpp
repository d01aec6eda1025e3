#include "core/compare/files/comparison_files.h"
#include "core/compare/judgement.h"
#include "core/io/files/json_text.h"

#include <nlohmann/json.hpp>

namespace rw {
namespace {

using OrderedJson = nlohmann::ordered_json;

OrderedJson variantObject(const Comparison& comparison, std::size_t index) {
    const Variant& variant = comparison.variants[index];
    const VariantResult result = resultOf(comparison, index);
    OrderedJson object;
    object["algorithm"] = variant.key;
    object["values"] = comparison.values(index);
    object["best"] = result.values.best;
    object["mean"] = result.values.mean;
    object["median"] = result.values.median;
    object["worst"] = result.values.worst;
    object["evaluations"] = result.evaluations;
    object["deviation"] = result.values.deviation;
    object["runs_at_best_known"] = result.runsAtBest;
    object["iterations"] = result.iterations;
    object["iterations_to_converge"] = result.iterationsToConverge;
    object["elapsed"] = result.seconds;
    if (index != psoVariant) {
        object["p_value"] = result.againstPso.p;
        object["effect_size"] = result.againstPso.effect;
    }
    for (const SwarmSetting& setting : swarmSettingTable()) {
        if (readsSetting(variant.algorithm, setting)) {
            std::visit([&](auto member) { object["settings"][setting.key] = variant.settings.*member; },
                       setting.member);
        }
    }
    return object;
}

OrderedJson comparisonObject(const Comparison& comparison) {
    OrderedJson object;
    object["objective"] = comparison.objective == Objective::Time ? "time" : "cost";
    object["runs"] = comparison.runs.size();
    object["first_seed"] = comparison.plan.settings.seed;
    object["equal_evaluations"] = comparison.plan.equalEvaluations;
    for (std::size_t variant = 0; variant < comparison.variants.size(); ++variant) {
        object["algorithms"].push_back(variantObject(comparison, variant));
    }
    const SignedRankTest test = resultOf(comparison, saPsoVariant).againstPso;
    object["p_value"] = test.p;
    object["effect_size"] = test.effect;
    object["verdict"] = judgement(comparison).text();
    const Reference reference = comparison.reference.value_or(Reference{});
    object["best_known"] = comparison.bestKnown();
    object["optimal"] = reference.optimal;
    object["lower_bound"] = reference.lowerBound ? OrderedJson(*reference.lowerBound) : OrderedJson();
    return object;
}

} // namespace

std::string comparisonJson(const Comparison& comparison) {
    return jsonText(comparisonObject(comparison));
}

std::string sweepJson(const SettingSweep& sweep) {
    OrderedJson root;
    root["setting"] = sweep.setting->key;
    for (std::size_t point = 0; point < sweep.pointsRun(); ++point) {
        OrderedJson object;
        object["value"] = sweep.valueAt(point);
        object.update(comparisonObject(sweep.points[point]));
        root["comparisons"].push_back(std::move(object));
    }
    return jsonText(root);
}

} // namespace rw
