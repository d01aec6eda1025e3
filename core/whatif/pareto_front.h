#pragma once

#include "core/whatif/budget.h"

namespace rw {

struct FrontPoint {
    double cost = 0;
    double seconds = 0;
    Route route;
};

/// The routes of one project that no other offered route matches in both cost and time.
/// One Route serves each blend of cost and time, since options are numbered alike under every goal.
class ParetoFront {
public:
    /// Throws InputError for an invalid project.
    explicit ParetoFront(std::shared_ptr<const Project> project);

    const Problem& byCost() const { return byCost_; }
    const Problem& byTime() const { return byTime_; }
    Problem by(const Goal& goal) const { return Problem(project_, goal); }

    /// By rising cost and falling time.
    const std::vector<FrontPoint>& points() const { return points_; }
    FrontPoint priced(Route route) const;
    /// Returns whether it joined the front.
    bool offer(const FrontPoint& point);

private:
    std::shared_ptr<const Project> project_;
    Problem byCost_;
    Problem byTime_;
    std::vector<FrontPoint> points_;
};

/// Offers the front every route in the state graph that belongs on it, those that no weighted sum of cost and
/// time reaches among them. False if the budget or the room ended first.
bool completeFront(ParetoFront& front, const StateGraph& graph, const Budget& budget);

} // namespace rw
