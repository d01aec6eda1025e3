#include "core/solve/space/cost_to_go.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace rw {
namespace {

constexpr double noWayOn = std::numeric_limits<double>::infinity();

/// The cheapest ways on from one node, by what they could share with the step before. Charging a change
/// that did not happen only overprices a way that another group prices exactly.
class WaysOn {
public:
    explicit WaysOn(const Problem& problem)
        : problem_(problem), byMachine_(problem.machineCount(), noWayOn), byArrival_(byMachine_),
          leaving_(problem.machineCount(), -1), byClamping_(problem.clampingCount(), noWayOn),
          byMounting_(problem.mountingCount(), noWayOn), byState_(problem.stateCount(), noWayOn) {}

    void add(const Option& next, double rest, Stay stay) {
        const double price = next.use + rest;
        if (stay == Stay::Never || price == noWayOn) {
            return;
        }
        lower(byState_[next.state], price);
        lower(byClamping_[next.clamping], next.plusChanges(price, newTool));
        if (stay == Stay::Clamping) {
            return;
        }
        if (byMachine_[next.machine] == noWayOn) {
            machines_.push_back(next.machine);
        }
        const double changed = next.plusChanges(price, newSetupAndTool);
        lower(byMounting_[next.mounting], next.plusChanges(price, newSetup));
        lower(byMachine_[next.machine], changed);
        lower(byArrival_[next.machine], stay == Stay::Free ? changed : noWayOn);
    }

    double after(const Option& previous) {
        double& anyOption = leaving_[previous.machine];
        if (anyOption < 0) {
            left_.push_back(previous.machine);
            anyOption = byMachine_[previous.machine];
            for (const int machine : machines_) {
                lower(anyOption, problem_.move(previous.machine, machine) + byArrival_[machine]);
            }
        }
        return std::min(std::min(anyOption, byState_[previous.state]),
                        std::min(byClamping_[previous.clamping], byMounting_[previous.mounting]));
    }

    void forget(const Option& next) {
        byState_[next.state] = byClamping_[next.clamping] = byMounting_[next.mounting] = noWayOn;
    }
    void forgetMachines() {
        std::ranges::for_each(machines_,
                              [this](int machine) { byMachine_[machine] = byArrival_[machine] = noWayOn; });
        std::ranges::for_each(left_, [this](int machine) { leaving_[machine] = -1; });
        machines_.clear();
        left_.clear();
    }

private:
    static void lower(double& least, double price) { least = std::min(least, price); }

    const Problem& problem_;
    std::vector<double> byMachine_;
    /// By machine: the cheapest way on that may follow a step on another machine.
    std::vector<double> byArrival_;
    /// By machine: the cheapest way on that shares nothing else; negative until it is asked for.
    std::vector<double> leaving_;
    std::vector<double> byClamping_;
    std::vector<double> byMounting_;
    std::vector<double> byState_;
    std::vector<int> machines_;
    std::vector<int> left_;
};

} // namespace

// The table is not cleared first: touching all of its memory at once would hold up a request to stop.
CostToGo::CostToGo(const Problem& problem, const StateGraph& graph, const KeepGoing& keepGoing)
    : table_(std::make_unique_for_overwrite<double[]>(graph.slotCount())) {
    constexpr int slotsBetweenChecks = 20'000;
    int slotsFilled = 0;
    const auto fill = [&](int node, const auto& restAfter) {
        graph.forEachArcTo(node, [&](const StateGraph::Arc& arc) {
            forEachStepOf(problem, graph, arc,
                          [&](const NextStep& step) { table_[step.slot] = restAfter(step.option); });
            slotsFilled += problem.optionCountOf(graph.operations()[arc.member]);
        });
    };
    WaysOn ways(problem);
    for (const int node : graph.backwards()) {
        if (graph.isEnd(node)) {
            fill(node, [](int /*last*/) { return 0.0; });
        } else {
            const auto forEachStep = [&](const auto& visit) {
                for (const StateGraph::Arc& arc : graph.arcsFrom(node)) {
                    forEachStepOf(problem, graph, arc, visit);
                }
            };
            forEachStep([&](const NextStep& step) {
                ways.add(problem.option(step.option), after(step),
                         graph.restrictsSteps() ? graph.stayAt(step.slot) : Stay::Free);
            });
            fill(node, [&](int last) { return ways.after(problem.option(last)); });
            forEachStep([&](const NextStep& step) { ways.forget(problem.option(step.option)); });
            ways.forgetMachines();
        }
        if (keepGoing && slotsFilled > slotsBetweenChecks && !keepGoing(std::exchange(slotsFilled, 0))) {
            return;
        }
    }
    const auto [least, first] = bestStep(problem, graph, StateGraph::start, none);
    least_ = least;
    for (NextStep step = first; step.option != none;
         step = bestStep(problem, graph, step.target, step.option).second) {
        bestRoute_.push_back(step.option);
    }
}

std::pair<double, NextStep> CostToGo::bestStep(const Problem& problem, const StateGraph& graph, int node,
                                               int last) const {
    std::pair<double, NextStep> best{noWayOn, {}};
    forEachNextStep(problem, graph, node, last, [&](const NextStep& step) {
        if (const double price = priceOfStep(problem, last, step.option) + after(step); price < best.first) {
            best = {price, step};
        }
    });
    return best;
}

} // namespace rw
