#include "core/io/files/route_file.h"

#include "core/io/files/files.h"
#include "core/io/files/project_fields.h"
#include "core/solve/pricing.h"

#include <nlohmann/json.hpp>

namespace rw {
namespace {

constexpr const char* routeFormat = "routewright-route";
constexpr int routeVersion = 1;

nlohmann::ordered_json idOrNull(const std::string& id) {
    return id.empty() ? nlohmann::ordered_json() : nlohmann::ordered_json(id);
}

} // namespace

nlohmann::ordered_json routeJson(const Project& project, const Steps& steps) {
    const Charge total = priceRoute(project, steps).total;
    nlohmann::ordered_json route;
    route["format"] = routeFormat;
    route["version"] = routeVersion;
    route["algorithm"] = nullptr;
    route["seed"] = nullptr;
    route["objective"] = project.objective == Objective::Time ? "time" : "cost";
    route["batch_size"] = project.batchSize;
    route["value"] = total.value(project.objective);
    route["optimal"] = false;
    route["lower_bound"] = nullptr;
    for (int term = 0; term < termCount; ++term) {
        route["cost"][termKeys[term]] = total.terms[term];
    }
    route["cost"]["total"] = total.cost();
    route["seconds"] = total.seconds;
    route["elapsed"] = 0;
    route["evaluations"] = 0;
    route["steps"] = nlohmann::ordered_json::array();
    for (const Step& step : steps) {
        route["steps"].push_back({{"operation", step.operation},
                                  {"method", step.method},
                                  {"machine", step.machine},
                                  {"tool", idOrNull(step.tool)},
                                  {"setup", idOrNull(step.setup)}});
    }
    route["history"] = nlohmann::ordered_json::array();
    return route;
}

nlohmann::ordered_json routeJson(const Problem& problem, const Solution& solution) {
    nlohmann::ordered_json route = routeJson(problem.project(), problem.steps(solution.route));
    route["algorithm"] = keyOf(solution.algorithm);
    route["seed"] = solution.seed;
    route["optimal"] = solution.optimal;
    if (solution.lowerBound) {
        // The solver adds the same charges in another order, so its last digits may differ.
        const auto value = route["value"].get<double>();
        route["lower_bound"] = solution.optimal ? value : std::min(value, *solution.lowerBound);
    }
    route["elapsed"] = solution.elapsed;
    route["evaluations"] = solution.evaluations;
    nlohmann::ordered_json& history = route["history"];
    for (const HistoryPoint& point : solution.history) {
        history.push_back({{"iteration", point.iteration},
                           {"evaluations", point.evaluations},
                           {"elapsed", point.elapsed},
                           {"best", point.best}});
    }
    return route;
}

RouteFile parseRoute(std::string_view bytes) {
    RouteFile route;
    readJsonObject(bytes, [&](JsonFields& fields) {
        describeFormat(fields, routeFormat, routeVersion);
        std::string objective;
        fields.field("objective", objective);
        if (!objective.empty()) {
            fields.choice("objective", route.objective.emplace(), {"cost", "time"});
        }
        fields.field("batch_size", route.batchSize);
        fields.field("value", route.value);
        fields.records("steps", route.steps, limits::operations);
    });
    return route;
}

RouteFile loadRoute(const QString& path) {
    const std::string bytes = readFile(path);
    try {
        return parseRoute(bytes);
    } catch (const InputError& error) {
        throw error.at(path.toStdString());
    }
}

} // namespace rw
