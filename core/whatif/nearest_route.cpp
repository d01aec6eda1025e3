#include "core/whatif/nearest_route.h"

#include "core/route/route_distance.h"
#include "core/solve/space/cost_to_go.h"

#include <algorithm>
#include <bit>
#include <queue>
#include <unordered_map>

namespace rw {
namespace {

constexpr std::size_t mostLabelsForNearest = 1'000'000;

/// A* for the least distance, along only those steps of a state graph that lie on one of its best routes.
class NearestSearch {
public:
    NearestSearch(const Problem& problem, const StateGraph& graph, const RouteDistance& toOld,
                  const Budget& budget)
        : problem_(problem), graph_(graph), toOld_(toOld), budget_(budget),
          toGo_(problem, graph, budget.whileItLasts()), boundToMove_(toOld.oldLength() + 1) {
        for (int member = 0; graph.hasSets() && member < std::ssize(graph.operations()); ++member) {
            if (const int operation = graph.operations()[member]; problem.choiceOf(operation) == none) {
                boundToMove_[toOld.mustMove(operation) ? 0 : toOld.oldPosition(operation) + 1] |= SetWord{1}
                                                                                                  << member;
            }
        }
        for (std::size_t passed = 1; passed < boundToMove_.size(); ++passed) {
            boundToMove_[passed] |= boundToMove_[passed - 1];
        }
    }

    /// Nothing if the budget or the room ends first.
    std::optional<Route> run() {
        if (!toGo_.bestRoute().empty()) {
            offer({.node = StateGraph::start, .toGo = toGo_.least()});
        }
        for (int round = 1; !queue_.empty() && labels_.size() < mostLabelsForNearest; ++round) {
            const int index = queue_.top().second;
            queue_.pop();
            if (graph_.isEnd(labels_[index].node)) {
                return routeTo(labels_, index);
            }
            if (round % 256 == 0 && budget_.over()) {
                break;
            }
            if (labels_[index].distance == nearest_[keyOf(labels_[index])]) {
                expand(index);
            }
        }
        return std::nullopt;
    }

private:
    struct Label {
        int parent = none;
        int option = none;
        int node = none;
        /// How many steps of the old route lie up to the last step that kept its place.
        int passed = 0;
        std::int64_t distance = 0;
        double toGo = 0;
    };

    void expand(int index) {
        const Label from = labels_[index];
        const double slack = toGo_.least() * priceTolerance / problem_.operationCount();
        forEachNextStep(problem_, graph_, from.node, from.option, [&](const NextStep& step) {
            const double rest = toGo_.after(step);
            if (priceOfStep(problem_, from.option, step.option) + rest > from.toGo + slack) {
                return;
            }
            const Likeness& likeness = toOld_.likeness(step.option);
            offer({index, step.option, step.target, from.passed, from.distance + likeness.distance(false),
                   rest});
            if (likeness.oldPosition >= from.passed) {
                offer({index, step.option, step.target, likeness.oldPosition + 1,
                       from.distance + likeness.distance(true), rest});
            }
        });
    }

    void offer(const Label& label) {
        const auto [known, isNew] = nearest_.try_emplace(keyOf(label), label.distance);
        if (isNew || label.distance < known->second) {
            known->second = label.distance;
            const int unavoidable =
                graph_.hasSets() ? std::popcount(~graph_.closed(label.node) & boundToMove_[label.passed]) : 0;
            queue_.emplace(-(label.distance + unavoidable * (Likeness::movedStep + 1)),
                           static_cast<int>(labels_.size()));
            labels_.push_back(label);
        }
    }

    std::int64_t keyOf(const Label& label) const {
        const std::int64_t state = label.option == none ? 0 : problem_.option(label.option).state;
        return (state * graph_.nodeCount() + label.node) * std::ssize(boundToMove_) + label.passed;
    }

    const Problem& problem_;
    const StateGraph& graph_;
    const RouteDistance& toOld_;
    const Budget& budget_;
    CostToGo toGo_;
    /// By Label::passed: the required operations that can no longer stay as they were.
    std::vector<SetWord> boundToMove_;
    std::vector<Label> labels_;
    std::unordered_map<std::int64_t, std::int64_t> nearest_;
    /// The least estimate first and, of equals, the newest label.
    std::priority_queue<std::pair<std::int64_t, int>> queue_;
};

/// Swaps neighbouring segments of a route back towards their old order wherever that is free.
class OrderRestorer {
public:
    OrderRestorer(const Problem& problem, const RouteDistance& toOld, Route& route)
        : problem_(problem), toOld_(toOld), route_(route), distance_(toOld.distance(route)),
          slack_(problem.value(route) * priceTolerance / problem.operationCount()) {}

    /// Returns whether anything changed.
    bool sweep(const Budget& budget) {
        bool changed = false;
        for (int first = 0; first < std::ssize(route_); ++first) {
            for (int middle = first + 1; middle < std::ssize(route_) && !budget.over(); ++middle) {
                changed = swapWithSomeSegment(first, middle) || changed;
            }
        }
        return changed;
    }

private:
    int operationAt(int step) const { return problem_.option(route_[step]).operation; }
    double join(int step, int next) const {
        return next == std::ssize(route_)
                   ? 0
                   : priceOfStep(problem_, step < 0 ? none : route_[step], route_[next]);
    }

    /// Tries to put the steps from `first` up to `middle` behind some of those that follow.
    bool swapWithSomeSegment(int first, int middle) {
        int pairsRestored = 0;
        for (int last = middle; last < std::ssize(route_); ++last) {
            const int position = toOld_.oldPosition(operationAt(last));
            for (int step = first; step < middle; ++step) {
                if (problem_.precedes(operationAt(step), operationAt(last))) {
                    return false;
                }
                if (const int other = toOld_.oldPosition(operationAt(step));
                    other != none && position != none) {
                    pairsRestored += position < other ? 1 : -1;
                }
            }
            const double extra = join(first - 1, middle) + join(last, first) + join(middle - 1, last + 1) -
                                 join(first - 1, first) - join(middle - 1, middle) - join(last, last + 1);
            if (extra > slack_ || pairsRestored <= 0) {
                continue;
            }
            Route swapped = route_;
            std::rotate(swapped.begin() + first, swapped.begin() + middle, swapped.begin() + last + 1);
            if (const std::int64_t distance = toOld_.distance(swapped);
                distance <= distance_ && isFeasible(problem_, swapped)) {
                distance_ = distance;
                route_ = std::move(swapped);
                return true;
            }
        }
        return false;
    }

    const Problem& problem_;
    const RouteDistance& toOld_;
    Route& route_;
    std::int64_t distance_;
    double slack_;
};

void approachLocally(const Problem& problem, const RouteDistance& toOld, Route& route, const Budget& budget) {
    do {
        const StateGraph order = StateGraph::ofOrder(problem, route);
        if (auto nearer = NearestSearch(problem, order, toOld, budget).run();
            nearer && isFeasible(problem, *nearer)) {
            route = std::move(*nearer);
        }
    } while (OrderRestorer(problem, toOld, route).sweep(budget));
}

} // namespace

NearestRoute solveNear(const Problem& problem, const Steps& old, const Budget& budget,
                       const ProgressCallback& progress) {
    const double spentBefore = budget.secondsSpent();
    NearestRoute nearest{budget.share(0.75).search(problem, problem.routeOf(old), progress)};
    Solution& solution = nearest.solution;
    const RouteDistance toOld(problem, old);
    approachLocally(problem, toOld, solution.route, budget.share(0.5));
    const auto forced =
        std::ranges::count_if(problem.required(), [&](int one) { return toOld.mustMove(one); });
    const std::int64_t distance = toOld.distance(solution.route);
    nearest.fewestMoves = distance / Likeness::movedStep == forced;
    if (!solution.optimal || distance > forced * (Likeness::movedStep + 1)) {
        const auto graph = budget.graphOf(problem);
        if (auto route = graph ? NearestSearch(problem, *graph, toOld, budget).run() : std::nullopt) {
            solution.route = std::move(*route);
            solution.optimal = nearest.fewestMoves = true;
        }
    }
    solution.value = problem.value(solution.route);
    solution.lowerBound = solution.optimal ? solution.value : solution.lowerBound;
    solution.elapsed = std::max(solution.elapsed, budget.secondsSpent() - spentBefore);
    return nearest;
}

} // namespace rw
