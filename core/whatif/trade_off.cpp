#include "core/whatif/trade_off.h"

#include "core/whatif/pareto_front.h"

#include <algorithm>
#include <array>

namespace rw {
namespace {

constexpr std::size_t mostApproximatePoints = 100;

/// Searches under one goal, and then takes every trade that other resources offer in the order found.
Solution searchTowards(ParetoFront& front, const Goal& goal, Route start, const Budget& budget) {
    const Problem problem = front.by(goal);
    if (!front.points().empty()) {
        start = std::ranges::min(front.points(), {}, [&](const FrontPoint& point) {
                    return goal.cost * point.cost + goal.seconds * point.seconds;
                }).route;
    }
    Solution solution = budget.share(0.8).search(problem, start);
    front.offer(front.priced(solution.route));
    completeFront(front, StateGraph::ofOrder(problem, solution.route), budget);
    return solution;
}

/// Returns whether the front is exact after all: one route is proven both the cheapest and the fastest.
bool approximate(ParetoFront& front, const Route& start, const Budget& budget) {
    const Solution cheapest = searchTowards(front, Goal::of(Objective::Cost), start, budget.share(0.25));
    const Solution fastest = searchTowards(front, Goal::of(Objective::Time), start, budget.share(0.25));
    if (cheapest.optimal && fastest.optimal && front.points().size() == 1) {
        return true;
    }
    constexpr std::array weightsOfTime{0.5, 0.25, 0.75, 0.125, 0.875, 0.375, 0.625};
    for (std::size_t i = 0; i < weightsOfTime.size() && front.points().size() > 1 && !budget.over(); ++i) {
        const FrontPoint& cheap = front.points().front();
        const FrontPoint& fast = front.points().back();
        const Goal goal{1 - weightsOfTime[i],
                        weightsOfTime[i] * (fast.cost - cheap.cost) / (cheap.seconds - fast.seconds)};
        searchTowards(front, goal, {}, budget.share(1.0 / static_cast<double>(weightsOfTime.size() - i)));
    }
    return false;
}

} // namespace

TradeOff tradeOff(std::shared_ptr<const Project> project, const Steps& start, const Budget& budget) {
    ParetoFront front(std::move(project));
    const Problem& problem = front.byTime();
    TradeOff result;
    if (const auto graph = budget.graphOf(problem)) {
        result.exact = completeFront(front, *graph, budget.share(0.8));
    }
    result.exact = result.exact || approximate(front, problem.routeOf(start), budget);

    const std::vector<FrontPoint>& points = front.points();
    const std::size_t count = result.exact ? points.size() : std::min(points.size(), mostApproximatePoints);
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t evenlySpread = i == 0 ? 0 : i * (points.size() - 1) / (count - 1);
        result.routes.push_back(Answer::priced(problem.project(), problem.steps(points[evenlySpread].route)));
    }
    if (result.exact) {
        Answer& best =
            problem.project().objective == Objective::Cost ? result.routes.front() : result.routes.back();
        best.optimal = true;
        for (Answer& route : result.routes) {
            route.lowerBound = best.value;
        }
    }
    return result;
}

Message verdict(const TradeOff& front) {
    if (!front.exact) {
        return Message::tr("This front is approximate: cheaper or faster routes may exist.");
    }
    return front.routes.size() == 1
               ? Message::tr("One route is proven to be both the cheapest and the fastest.")
               : Message::tr("This front is proven complete: any other route is no cheaper and no faster "
                             "than one on it.");
}

} // namespace rw
