#include "core/solve/feasibility/first_route.h"

#include "core/solve/feasibility/conflict.h"
#include "core/solve/feasibility/existence.h"
#include "core/solve/resource_chooser.h"

#include <chrono>

namespace rw {
namespace {

std::vector<int> plainOrder(const Problem& problem) {
    std::vector<int> order = problem.graph().topologicalOrder();
    std::erase_if(order, [&](int operation) {
        return !problem.performable(operation) || problem.chainOf(operation) > 0;
    });
    return order;
}

} // namespace

Route firstRoute(const Problem& problem, double seconds, const std::stop_token& stop) {
    if (problem.rules().empty()) {
        return ResourceChooser(problem).route(plainOrder(problem));
    }
    constexpr std::int64_t leastWork = 5'000'000;
    const auto started = std::chrono::steady_clock::now();
    std::int64_t spent = 0;
    const KeepGoing keepGoing = [&](std::int64_t work) {
        return (spent += work) < leastWork ||
               (!stop.stop_requested() &&
                std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count() < seconds);
    };
    const ClampingTable table(problem);
    const OrderSearch search = searchOrder({table, problem.graph(), problem.rules()}, problem.required(),
                                           problem.choices(), keepGoing);
    if (search.existence == Existence::None) {
        throw NoRouteError(problem.project(), findConflict(problem.project(), keepGoing));
    }
    if (search.existence == Existence::Unknown) {
        throw NoRouteError(problem.project());
    }
    return ResourceChooser(problem).route(search.operations);
}

std::optional<NoRouteError> lookForARoute(const std::shared_ptr<const Project>& project,
                                          const std::stop_token& stop) {
    constexpr double seconds = 2;
    try {
        if (hasClampingRules(*project)) {
            firstRoute(Problem(project), seconds, stop);
        }
        return std::nullopt;
    } catch (const NoRouteError& error) {
        return error;
    }
}

} // namespace rw
