#include "core/solve/auto/bound/subproblem.h"

namespace rw::automatic {

std::optional<Subproblem> Subproblem::of(const Problem& problem, const BitMatrix& order,
                                         const EntryCosts& costs, const std::vector<int>& operations,
                                         int sizeLimit) {
    // A request to stop waits for one subproblem, and each set costs as much as dozens of options.
    constexpr int mostSets = 50'000;
    if (std::ssize(operations) > StateGraph::mostMembers) {
        return std::nullopt;
    }
    auto graph = StateGraph::of(problem, StateSpace(problem, order, operations, Strictness::Relaxed),
                                {sizeLimit, mostSets});
    if (!graph) {
        return std::nullopt;
    }
    Subproblem subproblem(std::move(*graph));
    std::vector<int>& resources = subproblem.resources_;
    for (const int operation : operations) {
        for (int index = problem.firstOption(operation); index < problem.endOption(operation); ++index) {
            const Way way{problem.option(index).use, costs.resourcesOf(problem.option(index))};
            subproblem.ways_.push_back(way);
            resources.insert(resources.end(), way.resources.begin(), way.resources.end());
        }
        subproblem.firstWay_.push_back(static_cast<int>(subproblem.ways_.size()));
    }
    std::ranges::sort(resources);
    resources.erase(std::unique(resources.begin(), resources.end()), resources.end());
    for (Way& way : subproblem.ways_) {
        for (int& resource : way.resources) {
            resource = static_cast<int>(std::ranges::lower_bound(resources, resource) - resources.begin());
        }
    }
    return subproblem;
}

// Lowers `within` by the steps from the node, and returns the least that is left after a step that shares
// nothing.
template <bool restricted>
double Subproblem::addWaysOn(int node, std::span<const double> costs, const double* values,
                             std::span<double> within) const {
    double anywhere = graph_.isEnd(node) ? 0 : std::numeric_limits<double>::infinity();
    for (const StateGraph::Arc& arc : graph_.arcsFrom(node)) {
        int slot = arc.firstSlot;
        for (const Way& way : waysOf(arc)) {
            const Stay stay = restricted ? graph_.stayAt(slot) : Stay::Free;
            const double value = values[slot++];
            const auto [machine, clamping, mounting, state] = way.resources;
            const double entered = value + costs[state];
            const double onMachine = entered + costs[clamping] + costs[mounting];
            if (stay <= Stay::Clamping) {
                within[state] = std::min(within[state], value);
                within[clamping] = std::min(within[clamping], entered + costs[mounting]);
            }
            if (stay <= Stay::Visit) {
                within[mounting] = std::min(within[mounting], entered + costs[clamping]);
                within[machine] = std::min(within[machine], onMachine);
            }
            if (stay == Stay::Free) {
                anywhere = std::min(anywhere, onMachine + costs[machine]);
            }
        }
    }
    return anywhere;
}

// A value is the least that is left to pay from one way of one arc on, its own entry costs aside.
double Subproblem::solve(std::span<const double> costs, std::span<double> entries,
                         std::vector<double>* rest) const {
    constexpr double unreached = std::numeric_limits<double>::infinity();
    thread_local std::vector<double> valueStore;
    thread_local std::vector<double> withinStore;
    valueStore.resize(std::max<std::size_t>(valueStore.size(), size()));
    withinStore.resize(resources_.size());
    double* const values = valueStore.data();
    const std::span<double> within = withinStore;
    double anywhere = 0;
    for (const int node : graph_.backwards()) {
        std::ranges::fill(within, unreached);
        anywhere = graph_.restrictsSteps() ? addWaysOn<true>(node, costs, values, within)
                                           : addWaysOn<false>(node, costs, values, within);
        graph_.forEachArcTo(node, [&](const StateGraph::Arc& arc) {
            double* value = values + arc.firstSlot;
            for (const Way& way : waysOf(arc)) {
                const auto [machine, clamping, mounting, state] = way.resources;
                *value++ = way.use + std::min(std::min(std::min(anywhere, within[machine]), within[state]),
                                              std::min(within[clamping], within[mounting]));
            }
        });
        if (rest) {
            *std::ranges::copy(within, rest->begin() + node * (std::ssize(resources_) + 1)).out = anywhere;
        }
    }
    std::ranges::fill(entries, 0);
    if (anywhere != unreached) {
        countEntries(costs, valueStore, entries);
    }
    return anywhere;
}

void Subproblem::countEntries(std::span<const double> costs, const std::vector<double>& values,
                              std::span<double> entries) const {
    EntryCosts::Resources current{none, none, none, none};
    for (int node = StateGraph::start; !graph_.arcsFrom(node).empty();) {
        double least = std::numeric_limits<double>::infinity();
        const Way* chosen = nullptr;
        for (const StateGraph::Arc& arc : graph_.arcsFrom(node)) {
            int slot = arc.firstSlot;
            for (const Way& way : waysOf(arc)) {
                const Stay stay = graph_.restrictsSteps() ? graph_.stayAt(slot) : Stay::Free;
                const auto shared = stay == Stay::Visit ? EntryCosts::Machine : EntryCosts::Clamping;
                double value = values[slot++];
                if (stay == Stay::Never || (stay != Stay::Free && way.resources[shared] != current[shared])) {
                    continue;
                }
                for (std::size_t kind = 0; kind < current.size(); ++kind) {
                    value += way.resources[kind] == current[kind] ? 0 : costs[way.resources[kind]];
                }
                if (value < least) {
                    least = value;
                    chosen = &way;
                    node = arc.to;
                }
            }
        }
        for (std::size_t kind = 0; kind < current.size(); ++kind) {
            entries[chosen->resources[kind]] += chosen->resources[kind] == current[kind] ? 0 : 1;
        }
        current = chosen->resources;
    }
}

} // namespace rw::automatic
