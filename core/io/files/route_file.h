#pragma once

#include "core/solve/solution.h"

#include <QString>
#include <nlohmann/json_fwd.hpp>

namespace rw {

/// A route file for steps that no solver vouches for: their price, with no proof and no history.
nlohmann::ordered_json routeJson(const Project& project, const Steps& steps);
/// The route file of a solver's result; jsonText() lays it out.
nlohmann::ordered_json routeJson(const Problem& problem, const Solution& solution);

/// What a route file says, as far as it can be checked against a project.
struct RouteFile {
    Steps steps;
    std::optional<Objective> objective;
    std::optional<double> batchSize;
    std::optional<double> value;
};

/// Both throw InputError.
RouteFile parseRoute(std::string_view bytes);
RouteFile loadRoute(const QString& path);

} // namespace rw
