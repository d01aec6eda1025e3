#include "core/solve/resource_chooser.h"

#include <algorithm>
#include <limits>

namespace rw {
namespace {

constexpr double unreached = std::numeric_limits<double>::infinity();

void lower(double& least, double value) {
    least = value < least ? value : least;
}

} // namespace

ResourceChooser::ResourceChooser(const Problem& problem)
    : problem_(problem), reach_(problem.optionCount()), byMachine_(problem.machineCount(), unreached),
      byClamping_(problem.clampingCount(), unreached), byMounting_(problem.mountingCount(), unreached),
      byState_(problem.stateCount(), unreached) {
    for (int machine = 0; machine < problem.machineCount(); ++machine) {
        arrival_.push_back(problem.move(machine, machine));
    }
}

double ResourceChooser::value(std::span<const int> order) {
    if (!problem_.rules().empty()) {
        return valueUnder(OrderStays(problem_.rules(), problem_.operationCount(), order), order);
    }
    restart();
    double total = 0;
    for (const int operation : order) {
        total = tryNext(operation);
        append(operation);
    }
    return total;
}

Route ResourceChooser::route(std::span<const int> order) {
    std::optional<OrderStays> stays;
    if (!problem_.rules().empty()) {
        stays.emplace(problem_.rules(), problem_.operationCount(), order);
    }
    if ((stays ? valueUnder(*stays, order) : value(order)) == unreached) {
        return {};
    }
    Route chosen(order.size());
    const Option* next = nullptr;
    Stay stay = Stay::Free;
    for (std::size_t step = order.size(); step-- > 0;) {
        double best = unreached;
        for (int i = problem_.firstOption(order[step]); i < problem_.endOption(order[step]); ++i) {
            const double through = reach_[i] + (next ? problem_.link(problem_.option(i), *next) : 0);
            if (through < best && (!next || keeps(stay, &problem_.option(i), *next))) {
                best = through;
                chosen[step] = i;
            }
        }
        next = &problem_.option(chosen[step]);
        stay = stays ? stays->at(static_cast<int>(step), next->setup) : Stay::Free;
    }
    return chosen;
}

double ResourceChooser::cheapestMoveTo(int machine) const {
    double best = unreached;
    for (const int from : machines_) {
        best = std::min(best, byMachine_[from] + problem_.move(from, machine));
    }
    return best;
}

void ResourceChooser::restart() {
    if (last_ == none) {
        return;
    }
    for (int i = problem_.firstOption(last_), end = problem_.endOption(last_); i < end; ++i) {
        const Option& option = problem_.option(i);
        byMachine_[option.machine] = byClamping_[option.clamping] = unreached;
        byMounting_[option.mounting] = byState_[option.state] = unreached;
    }
    last_ = none;
}

// Charging a change that did not happen only overprices a path that another term prices exactly,
// so the least by machine, clamping, mounting and state stand in for a loop over pairs of options.
inline double ResourceChooser::reachAfterLast(const Option& option, double moved) const {
    const double onMachine = std::min(byMachine_[option.machine], moved);
    const double clamped = std::min(option.plusChanges(onMachine, newSetup), byClamping_[option.clamping]);
    const double mounted =
        std::min(option.plusChanges(byMounting_[option.mounting], newSetup), byState_[option.state]);
    return option.use + std::min(option.plusChanges(clamped, newTool), mounted);
}

double ResourceChooser::reachInClamping(const Option& option) const {
    return option.use +
           std::min(option.plusChanges(byClamping_[option.clamping], newTool), byState_[option.state]);
}

double ResourceChooser::valueUnder(const OrderStays& stays, std::span<const int> order) {
    restart();
    double total = 0;
    for (int position = 0; position < std::ssize(order) && total != unreached; ++position) {
        const int operation = order[position];
        tryNext(operation);
        for (int i = problem_.firstOption(operation), end = problem_.endOption(operation); i < end; ++i) {
            const Option& option = problem_.option(i);
            if (const Stay stay = stays.at(position, option.setup); stay != Stay::Free) {
                reach_[i] = stay == Stay::Visit      ? reachAfterLast(option, unreached)
                            : stay == Stay::Clamping ? reachInClamping(option)
                                                     : unreached;
            }
        }
        append(operation);
        total = leastReach_;
    }
    return total;
}

double ResourceChooser::tryNext(int operation) {
    const auto layer = [&](auto reachOf) {
        double least = unreached;
        for (int i = problem_.firstOption(operation), end = problem_.endOption(operation); i < end; ++i) {
            const double reach = reachOf(problem_.option(i));
            reach_[i] = reach;
            least = std::min(least, reach);
        }
        return least;
    };
    if (last_ == none) {
        return layer([&](const Option& option) { return problem_.start(option) + option.use; });
    }
    if (!problem_.hasPairCosts()) {
        return layer([this, least = leastReach_](const Option& option) {
            return reachAfterLast(option, least + arrival_[option.machine]);
        });
    }
    return layer([this, machine = none, moved = unreached](const Option& option) mutable {
        if (option.machine != machine) {
            machine = option.machine;
            moved = cheapestMoveTo(machine);
        }
        return reachAfterLast(option, moved);
    });
}

void ResourceChooser::append(int operation) {
    restart();
    last_ = operation;
    machines_.clear();
    const bool pairCosts = problem_.hasPairCosts();
    double least = unreached;
    for (int i = problem_.firstOption(operation), end = problem_.endOption(operation); i < end; ++i) {
        const Option& option = problem_.option(i);
        if (pairCosts && (machines_.empty() || machines_.back() != option.machine)) {
            machines_.push_back(option.machine);
        }
        const double reach = reach_[i];
        least = std::min(least, reach);
        lower(byMachine_[option.machine], reach);
        lower(byClamping_[option.clamping], reach);
        lower(byMounting_[option.mounting], reach);
        lower(byState_[option.state], reach);
    }
    leastReach_ = least;
}

} // namespace rw
