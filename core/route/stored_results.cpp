#include "core/route/stored_results.h"

#include "core/model/problem_identity.h"
#include "core/model/route_check.h"
#include "core/solve/price_tolerance.h"
#include "core/solve/pricing.h"

namespace rw {

std::optional<double> feasibleValue(const Project& project, const Steps& steps) {
    if (steps.empty() || hasErrors(checkRoute(project, steps))) {
        return std::nullopt;
    }
    return priceRoute(project, steps).total.value(project.objective);
}

Steps bestStoredRoute(const Project& project) {
    const Steps* best = &project.lastRoute;
    std::optional<double> least = feasibleValue(project, *best);
    for (const KeptRoute& route : project.routes) {
        const std::optional<double> value = feasibleValue(project, route.steps);
        if (value && !(least && noDearer(*least, *value))) {
            best = &route.steps;
            least = value;
        }
    }
    return least ? *best : Steps();
}

std::optional<double> storedBound(const Project& project) {
    const Proof& proof = project.proof;
    if (proof.problem.empty() || proof.problem != ProblemIdentity(project).digest()) {
        return std::nullopt;
    }
    const std::optional<double> least = feasibleValue(project, bestStoredRoute(project));
    return least && cheaper(*least, proof.lowerBound) ? std::nullopt : std::optional(proof.lowerBound);
}

} // namespace rw
