#include "tests/support/brute_force.h"

#include <algorithm>
#include <limits>
#include <map>

namespace rw::test {
namespace {

using OrderVisitor = std::function<void(const std::vector<int>&)>;

void permute(const Problem& problem, std::vector<int>& order, std::size_t placed, const OrderVisitor& visit) {
    if (placed == order.size()) {
        visit(order);
    }
    for (std::size_t i = placed; i < order.size(); ++i) {
        const auto blocks = [&](int other) { return problem.precedes(other, order[i]); };
        if (std::none_of(order.begin() + static_cast<std::ptrdiff_t>(placed), order.end(), blocks)) {
            std::swap(order[placed], order[i]);
            permute(problem, order, placed + 1, visit);
            std::swap(order[placed], order[i]);
        }
    }
}

void chooseChains(const Problem& problem, const std::vector<int>& operations, std::size_t choice,
                  const OrderVisitor& visit) {
    if (choice == problem.choices().size()) {
        visit(operations);
        return;
    }
    for (const std::vector<int>& chain : problem.choices()[choice].chains) {
        std::vector<int> more = operations;
        more.insert(more.end(), chain.begin(), chain.end());
        chooseChains(problem, more, choice + 1, visit);
    }
}

double leastOverSubsets(const Problem& problem, const std::vector<int>& operations) {
    // By the operations that are left: each last option, with the least value up to it.
    using Layer = std::map<std::vector<int>, std::vector<std::pair<int, double>>>;
    Layer layer{{operations, {{none, 0}}}};
    for (std::size_t step = 0; step < operations.size(); ++step) {
        Layer next;
        for (const auto& [left, ends] : layer) {
            for (const int operation : left) {
                if (std::ranges::any_of(left,
                                        [&](int other) { return problem.precedes(other, operation); })) {
                    continue;
                }
                std::vector<int> rest = left;
                std::erase(rest, operation);
                for (int index = problem.firstOption(operation); index < problem.endOption(operation);
                     ++index) {
                    const Option& option = problem.option(index);
                    double least = std::numeric_limits<double>::infinity();
                    for (const auto& [last, value] : ends) {
                        least = std::min(least,
                                         value + (last == none ? problem.start(option)
                                                               : problem.link(problem.option(last), option)));
                    }
                    next[rest].emplace_back(index, least + option.use);
                }
            }
        }
        layer = std::move(next);
    }
    return std::ranges::min(layer.begin()->second, {}, &std::pair<int, double>::second).second;
}

} // namespace

void forEachChoiceOfChains(const Problem& problem, const OrderVisitor& visit) {
    chooseChains(problem, problem.required(), 0, visit);
}

void forEachOrder(const Problem& problem, const OrderVisitor& visit) {
    forEachChoiceOfChains(problem,
                          [&](std::vector<int> operations) { permute(problem, operations, 0, visit); });
}

double countRoutes(const Problem& problem) {
    double routes = 0;
    forEachOrder(problem, [&](const std::vector<int>& order) {
        double choices = 1;
        for (const int operation : order) {
            choices *= problem.optionCountOf(operation);
        }
        routes += choices;
    });
    return routes;
}

void forEachRoute(const Problem& problem, const std::vector<int>& order,
                  const std::function<void(const Route&)>& visit) {
    Route route(order.size());
    const std::function<void(std::size_t)> extend = [&](std::size_t step) {
        if (step == order.size()) {
            visit(route);
            return;
        }
        for (route[step] = problem.firstOption(order[step]); route[step] < problem.endOption(order[step]);
             ++route[step]) {
            extend(step + 1);
        }
    };
    extend(0);
}

double bruteForceOptimum(const Problem& problem) {
    constexpr double unknown = std::numeric_limits<double>::infinity();
    double best = unknown;
    std::vector<double> reach(problem.optionCount());
    forEachOrder(problem, [&](const std::vector<int>& order) {
        for (std::size_t step = 0; step < order.size(); ++step) {
            for (int i = problem.firstOption(order[step]); i < problem.endOption(order[step]); ++i) {
                double arrival = step == 0 ? problem.start(problem.option(i)) : unknown;
                if (step > 0) {
                    for (int j = problem.firstOption(order[step - 1]); j < problem.endOption(order[step - 1]);
                         ++j) {
                        arrival =
                            std::min(arrival, reach[j] + problem.link(problem.option(j), problem.option(i)));
                    }
                }
                reach[i] = arrival + problem.option(i).use;
                best = step + 1 == order.size() ? std::min(best, reach[i]) : best;
            }
        }
    });
    return best;
}

double subsetOptimum(const Problem& problem) {
    double best = std::numeric_limits<double>::infinity();
    forEachChoiceOfChains(problem, [&](const std::vector<int>& operations) {
        best = std::min(best, leastOverSubsets(problem, operations));
    });
    return best;
}

} // namespace rw::test
