#pragma once

#include "core/route/time_standard.h"

#include <memory>

namespace rw {

struct RoutedStep {
    /// From 1, within its visit.
    int number = 0;
    const Operation* operation = nullptr;
    /// Null for a step that uses none.
    const Tool* tool = nullptr;
    StepPrice price;
    /// From 0, within the route.
    std::size_t position = 0;
};

/// Consecutive steps in one setup (安装).
struct Clamping {
    /// From 1, within its visit; 0 if the steps use no setup.
    int number = 0;
    const Setup* setup = nullptr;
    std::vector<RoutedStep> steps;
};

/// Consecutive steps on one machine (工序): one entry of a card or of an ERP routing.
struct Visit {
    /// 10, 20, 30 and so on, or the number that the shop's own sheet gives its first step.
    int number = 0;
    const Machine* machine = nullptr;
    std::vector<Clamping> clampings;
    TimeStandard time;
    /// Spent once a batch: that of the machine, of each clamping and of each step.
    double preparationSeconds = 0;

    /// Its only step, or null if it has several.
    const RoutedStep* onlyStep() const;
};

/// A feasible route as the shop floor reads it. Everything that is exported is made from one, so no
/// infeasible route can reach paper.
class Routing {
public:
    /// Throws InputError with the errors of an invalid project, or else those of an infeasible route.
    Routing(std::shared_ptr<const Project> project, Steps steps);

    const Project& project() const { return *project_; }
    const Steps& steps() const { return steps_; }
    const RoutePrice& price() const { return price_; }
    /// They point into project().
    const std::vector<Visit>& visits() const { return visits_; }

    /// Of all visits, spent once a batch.
    double preparationSeconds() const;
    TimeStandard time() const { return TimeStandard::of(price_); }
    /// Whether the planner has given an auxiliary time or an allowance, which paper then shows apart.
    bool splitsPieceTime() const;
    /// Between machines, for each part.
    double moveSeconds() const;

private:
    std::shared_ptr<const Project> project_;
    Steps steps_;
    RoutePrice price_;
    std::vector<Visit> visits_;
};

} // namespace rw
