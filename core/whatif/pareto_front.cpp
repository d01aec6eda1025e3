#include "core/whatif/pareto_front.h"

#include "core/solve/space/cost_to_go.h"

#include <algorithm>
#include <deque>
#include <queue>
#include <unordered_map>
#include <utility>

namespace rw {
namespace {

constexpr std::size_t mostLabelsInGap = 3'000'000;

double blend(const Goal& goal, double cost, double seconds) {
    return goal.cost * cost + goal.seconds * seconds;
}

/// Two points of the front, the cheaper first, between which there may be more.
struct Gap {
    FrontPoint cheap;
    FrontPoint fast;

    bool open() const { return cheaper(cheap.cost, fast.cost) && cheaper(fast.seconds, cheap.seconds); }
    /// The blend under which both cost the same.
    Goal goal() const { return {cheap.seconds - fast.seconds, fast.cost - cheap.cost}; }
};

struct FrontBounds {
    const CostToGo& cost;
    const CostToGo& seconds;
    const CostToGo& blended;
};

/// Finds every point in a gap that has none below its straight line. It extends partial routes in the order
/// of their best blended price, and drops one that another matches with the same operations done and the
/// same machine, tool and setup, or that cannot end clear of the points known.
class GapSearch {
public:
    GapSearch(ParetoFront& front, const StateGraph& graph, const Gap& gap, const FrontBounds& bounds)
        : front_(front), graph_(graph), gap_(gap), goal_(gap.goal()), bounds_(bounds) {
        findCorners();
    }

    bool run(const Budget& budget) {
        labels_.push_back({});
        expand(0);
        for (int round = 1; !queue_.empty() && -queue_.top().first < highestCorner_; ++round) {
            if (labels_.size() > mostLabelsInGap || (round % 256 == 0 && budget.over())) {
                return false;
            }
            const int index = queue_.top().second;
            queue_.pop();
            Label& label = labels_[index];
            if (!promising(label) || matched(label)) {
                continue;
            }
            label.settledBefore = std::exchange(settled_[keyOf(label)], index);
            if (!graph_.isEnd(label.step.target)) {
                expand(index);
            } else if (front_.offer(front_.priced(routeTo(labels_, index)))) {
                findCorners();
            }
        }
        return true;
    }

private:
    struct Label {
        int parent = none;
        int option = none;
        NextStep step{none, StateGraph::start};
        /// The label that was settled before it with the same key, or 0.
        int settledBefore = 0;
        double cost = 0;
        double seconds = 0;
    };
    /// A new point must be cheaper and faster than one of these.
    struct Corner {
        double cost = 0;
        double seconds = 0;
        double blended = 0;
    };

    void findCorners() {
        corners_.clear();
        highestCorner_ = 0;
        const std::vector<FrontPoint>& points = front_.points();
        for (std::size_t i = 1; i < points.size(); ++i) {
            const double cost = std::min(points[i].cost, gap_.fast.cost) / (1 + priceTolerance);
            const double seconds = std::min(points[i - 1].seconds, gap_.cheap.seconds) / (1 + priceTolerance);
            if (cost > gap_.cheap.cost && seconds > gap_.fast.seconds) {
                corners_.push_back({cost, seconds, blend(goal_, cost, seconds)});
                highestCorner_ = std::max(highestCorner_, corners_.back().blended);
            }
        }
    }

    double leastBlended(const Label& label) const {
        return blend(goal_, label.cost, label.seconds) + bounds_.blended.after(label.step);
    }

    bool promising(const Label& label) const {
        const double blended = leastBlended(label);
        if (blended >= highestCorner_) {
            return false;
        }
        const double cost = label.cost + bounds_.cost.after(label.step);
        const double seconds = label.seconds + bounds_.seconds.after(label.step);
        return std::ranges::any_of(corners_, [&](const Corner& corner) {
            return cost < corner.cost && seconds < corner.seconds && blended < corner.blended;
        });
    }

    std::int64_t keyOf(const Label& label) const {
        return front_.byCost().option(label.option).state * std::int64_t{graph_.nodeCount()} +
               label.step.target;
    }

    bool matched(const Label& label) const {
        const auto last = settled_.find(keyOf(label));
        for (int other = last == settled_.end() ? 0 : last->second; other != 0;
             other = labels_[other].settledBefore) {
            if (noDearer(labels_[other].cost, label.cost) &&
                noDearer(labels_[other].seconds, label.seconds)) {
                return true;
            }
        }
        return false;
    }

    void expand(int index) {
        const Label from = labels_[index];
        forEachNextStep(front_.byCost(), graph_, from.step.target, from.option, [&](const NextStep& step) {
            const Label next{index,
                             step.option,
                             step,
                             0,
                             from.cost + priceOfStep(front_.byCost(), from.option, step.option),
                             from.seconds + priceOfStep(front_.byTime(), from.option, step.option)};
            if (promising(next) && !matched(next)) {
                queue_.emplace(-leastBlended(next), static_cast<int>(labels_.size()));
                labels_.push_back(next);
            }
        });
    }

    ParetoFront& front_;
    const StateGraph& graph_;
    const Gap& gap_;
    Goal goal_;
    FrontBounds bounds_;
    std::vector<Corner> corners_;
    double highestCorner_ = 0;
    std::vector<Label> labels_;
    std::unordered_map<std::int64_t, int> settled_;
    std::priority_queue<std::pair<double, int>> queue_;
};

} // namespace

ParetoFront::ParetoFront(std::shared_ptr<const Project> project)
    : project_(std::move(project)), byCost_(by(Goal::of(Objective::Cost))),
      byTime_(by(Goal::of(Objective::Time))) {}

FrontPoint ParetoFront::priced(Route route) const {
    return {byCost_.value(route), byTime_.value(route), std::move(route)};
}

bool ParetoFront::offer(const FrontPoint& point) {
    const auto matches = [](const FrontPoint& a, const FrontPoint& b) {
        return noDearer(a.cost, b.cost) && noDearer(a.seconds, b.seconds);
    };
    if (std::ranges::any_of(points_, [&](const FrontPoint& known) { return matches(known, point); }) ||
        !isFeasible(byCost_, point.route)) {
        return false;
    }
    std::erase_if(points_, [&](const FrontPoint& known) { return matches(point, known); });
    points_.insert(std::ranges::upper_bound(points_, point.cost, {}, &FrontPoint::cost), point);
    return true;
}

// Weighted sums split the front into gaps along its convex hull, and then each gap is searched.
bool completeFront(ParetoFront& front, const StateGraph& graph, const Budget& budget) {
    const CostToGo cost(front.byCost(), graph, budget.whileItLasts());
    const CostToGo seconds(front.byTime(), graph, budget.whileItLasts());
    if (cost.bestRoute().empty() || seconds.bestRoute().empty()) {
        return false;
    }
    std::deque<Gap> gaps{{front.priced(cost.bestRoute()), front.priced(seconds.bestRoute())}};
    front.offer(gaps.front().cheap);
    front.offer(gaps.front().fast);
    for (; !gaps.empty(); gaps.pop_front()) {
        const Gap& gap = gaps.front();
        if (!gap.open()) {
            continue;
        }
        if (budget.over()) {
            return false;
        }
        const Goal goal = gap.goal();
        const CostToGo blended(front.by(goal), graph, budget.whileItLasts());
        if (blended.bestRoute().empty()) {
            return false;
        }
        const FrontPoint middle = front.priced(blended.bestRoute());
        front.offer(middle);
        if (cheaper(blend(goal, middle.cost, middle.seconds),
                    blend(goal, gap.cheap.cost, gap.cheap.seconds))) {
            gaps.push_back({gap.cheap, middle});
            gaps.push_back({middle, gap.fast});
        } else if (!GapSearch(front, graph, gap, {cost, seconds, blended}).run(budget)) {
            return false;
        }
    }
    return true;
}

} // namespace rw
