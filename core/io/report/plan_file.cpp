#include "core/io/report/plan_file.h"

#include "core/io/files/json_text.h"
#include "core/io/files/knowledge_file.h"
#include "core/io/report/route_words.h"
#include "core/io/report/step_words.h"
#include "core/io/text/qt_text.h"
#include "core/process/setups/tolerance_check.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace rw {
namespace {

using PlanJson = nlohmann::ordered_json;

PlanJson textOrNull(const QString& text) {
    return text.isEmpty() ? PlanJson() : PlanJson(text.toStdString());
}

PlanJson numberOrNull(std::optional<double> number, int decimals) {
    if (!number || !std::isfinite(*number)) {
        return {};
    }
    const double value = rounded(*number, decimals);
    return value == std::floor(value) && std::abs(value) < 1e15 ? PlanJson(static_cast<std::int64_t>(value))
                                                                : PlanJson(value);
}

PlanJson unlessZero(double number, int decimals) {
    return number > 0 ? numberOrNull(number, decimals) : PlanJson();
}

PlanJson planStepJson(const RoutedStep& step, const RouteWords& words) {
    const Operation& operation = *step.operation;
    const QString text = words.textOf(step);
    PlanJson json{{"operation", operation.id},
                  {"feature", textOrNull(qt(operation.feature))},
                  {"stage", textOrNull(qt(operation.stage))},
                  {"text", text.isEmpty() ? operation.id : text.toStdString()},
                  {"tool", step.tool ? PlanJson(step.tool->id) : PlanJson()}};
    for (const char* key : {"gauge", "size", "upper", "lower", "rpm", "feed", "depth_of_cut", "passes"}) {
        json[key] = nullptr;
    }
    if (const SizedCut* cut = words.cutOf(step)) {
        json["gauge"] = textOrNull(gaugeOfCut(*cut, words.shop()));
        json["size"] = numberOrNull(cut->size, 3);
        if (cut->limits) {
            json["upper"] = numberOrNull(cut->limits->upper, 5);
            json["lower"] = numberOrNull(cut->limits->lower, 5);
        }
        if (cut->cutting) {
            const Cutting& cutting = *cut->cutting;
            json["rpm"] = unlessZero(hasSpindleSpeed(cutting.formula) ? spindleRpm(cutting) : 0, 0);
            json["feed"] = unlessZero(feedPerRevolution(cutting), 4);
            json["depth_of_cut"] = unlessZero(depthOfPass(cutting), 4);
            json["passes"] = unlessZero(passesOf(cutting), 0);
        }
    }
    json["cutting_seconds"] = numberOrNull(step.price.cutting.seconds, 6);
    json["auxiliary_seconds"] = numberOrNull(step.price.auxiliary.seconds, 6);
    return json;
}

PlanJson planClampingJson(const Clamping& clamping, const RouteWords& words) {
    const Setup* setup = clamping.setup;
    PlanJson json{
        {"setup", setup ? PlanJson(setup->id) : PlanJson()},
        {"workholding", textOrNull(setup ? words.workholdingName(*setup) : QString())},
        {"locates_on", setup && !setup->locatesOn.empty() ? PlanJson(setup->locatesOn) : PlanJson()},
        {"steps", PlanJson::array()}};
    for (const RoutedStep& step : clamping.steps) {
        json["steps"].push_back(planStepJson(step, words));
    }
    return json;
}

PlanJson planTolerancesJson(const Routing& routing, const ShopWords& words) {
    // In the order of ToleranceWay.
    constexpr std::array ways{"one-clamping", "datum", "common-datum", ""};
    PlanJson json = PlanJson::array();
    for (const ToleranceVerdict& verdict :
         judgeTolerances(routing.project(), bundledKnowledge(), routing.steps())) {
        json.push_back({{"feature", verdict.feature},
                        {"kind", toleranceKindKeys[static_cast<int>(verdict.tolerance.kind)]},
                        {"value", verdict.tolerance.value},
                        {"to", verdict.tolerance.to},
                        {"met_by", textOrNull(qt(ways[static_cast<int>(verdict.way)]))},
                        {"text", words(verdict.text).toStdString()}});
    }
    return json;
}

} // namespace

std::string planText(const Routing& routing, CardLanguage language) {
    const RouteWords words(routing, language);
    PlanJson operations = PlanJson::array();
    for (const Visit& visit : routing.visits()) {
        PlanJson clampings = PlanJson::array();
        for (const Clamping& clamping : visit.clampings) {
            clampings.push_back(planClampingJson(clamping, words));
        }
        operations.push_back({{"number", visit.number},
                              {"name", words.nameOf(visit).toStdString()},
                              {"machine", visit.machine->id},
                              {"piece_seconds", numberOrNull(visit.time.piece(), 6)},
                              {"preparation_seconds", numberOrNull(visit.preparationSeconds, 6)},
                              {"clampings", std::move(clampings)}});
    }
    return jsonText({{"format", "routewright-plan"},
                     {"version", 1},
                     {"operations", std::move(operations)},
                     {"tolerances", planTolerancesJson(routing, words.shop())}});
}

} // namespace rw
