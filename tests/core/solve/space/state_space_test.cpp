#include "core/solve/random.h"
#include "core/solve/space/cost_to_go.h"
#include "core/solve/space/graph_size.h"
#include "core/solve/space/ready_operations.h"
#include "tests/support/brute_force.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>

#include <set>

namespace rw {
namespace {

using Orders = std::multiset<std::vector<int>>;

StateGraph wholeGraph(const Problem& problem) {
    return StateGraph::ofAllOrders(problem, problem.closure(), StateGraph::mostSlots, {}).value();
}

void listPaths(const StateGraph& graph, int node, std::vector<int>& order, Orders& orders) {
    EXPECT_EQ(graph.isEnd(node), graph.arcsFrom(node).empty());
    if (graph.isEnd(node)) {
        orders.insert(order);
    }
    for (const StateGraph::Arc& arc : graph.arcsFrom(node)) {
        order.push_back(graph.operations()[arc.member]);
        listPaths(graph, arc.to, order, orders);
        order.pop_back();
    }
}

void listReadyOrders(ReadyOperations operations, const std::vector<int>& chains, std::vector<int> ready,
                     const std::vector<int>& order, Orders& orders) {
    operations.takeNew(chains, [&](int operation) { ready.push_back(operation); });
    if (ready.empty()) {
        orders.insert(order);
    }
    for (const int next : ready) {
        ReadyOperations after = operations;
        after.perform(next);
        std::vector<int> rest = ready;
        std::erase(rest, next);
        std::vector<int> longer = order;
        longer.push_back(next);
        listReadyOrders(after, chains, rest, longer, orders);
    }
}

/// Counts through every choice of chains. False after the last.
bool nextChains(const Problem& problem, std::vector<int>& chains) {
    for (std::size_t choice = 0; choice < chains.size(); ++choice) {
        if (++chains[choice] < std::ssize(problem.choices()[choice].chains)) {
            return true;
        }
        chains[choice] = 0;
    }
    return false;
}

TEST(StateSpace, ItsPathsAndTheDecodersAreExactlyTheFeasibleOrders) {
    int withChoices = 0;
    for (std::uint64_t seed = 1; seed <= 300; ++seed) {
        const Problem problem(test::randomPart(seed, 7));
        Orders expected;
        test::forEachOrder(problem, [&](const std::vector<int>& order) { expected.insert(order); });

        Orders paths;
        std::vector<int> order;
        listPaths(wholeGraph(problem), StateGraph::start, order, paths);
        ASSERT_EQ(paths, expected) << "seed " << seed;

        Orders decoded;
        std::vector<int> chains(problem.choices().size());
        ReadyOperations operations(problem);
        operations.restart();
        do {
            listReadyOrders(operations, chains, {}, {}, decoded);
        } while (nextChains(problem, chains));
        ASSERT_EQ(decoded, expected) << "seed " << seed;
        withChoices += chains.empty() ? 0 : 1;
    }
    EXPECT_GT(withChoices, 30);
}

TEST(StateGraph, IsRefusedPastEachLimitAndWhenToldToStop) {
    Project part = test::shopPart(1, 10, 3);
    part.precedence.clear();
    part.alternatives.clear();
    const Problem problem(part);
    const StateSpace space(problem, problem.closure(), performableOperations(problem));
    const int slotCount = problem.optionCount() * 512;
    EXPECT_TRUE(StateGraph::of(problem, space, {slotCount, 1024, 5120}));
    EXPECT_FALSE(StateGraph::of(problem, space, {slotCount - 1, 1024, 5120}));
    EXPECT_FALSE(StateGraph::of(problem, space, {slotCount, 1023, 5120}));
    EXPECT_FALSE(StateGraph::of(problem, space, {slotCount, 1024, 5119}));
    EXPECT_FALSE(StateGraph::of(problem, space, {}, [](std::int64_t /*work*/) { return false; }));
}

TEST(StateGraph, ItsSizeIsKnownBeforehand) {
    for (std::uint64_t seed = 1; seed <= 300; ++seed) {
        const Problem problem(test::randomPart(seed, 14));
        const std::int64_t estimate = estimateGraphSize(problem, problem.closure()).value().slotCount;
        const int slotCount = wholeGraph(problem).slotCount();
        if (problem.choices().empty()) {
            ASSERT_EQ(estimate, slotCount) << "seed " << seed;
        }
        ASSERT_TRUE(estimate <= 4 * slotCount && slotCount <= 4 * estimate)
            << "seed " << seed << ": " << estimate << " for " << slotCount;
    }
    const Problem large(test::shopPart(1, 60, 5));
    EXPECT_FALSE(estimateGraphSize(large, large.closure()));
}

TEST(CostToGo, LeadsToTheOptimum) {
    for (std::uint64_t seed = 1; seed <= 500; ++seed) {
        const Problem problem(test::randomPart(seed, 7));
        const Route best = CostToGo(problem, wholeGraph(problem)).bestRoute();
        ASSERT_TRUE(isFeasible(problem, best)) << "seed " << seed;
        ASSERT_NEAR(problem.value(best), test::bruteForceOptimum(problem), 1e-7) << "seed " << seed;
    }
}

TEST(CostToGo, HasNoRouteIfItIsStopped) {
    const Problem problem(test::shopPart(1, 20, 5));
    EXPECT_TRUE(CostToGo(problem, wholeGraph(problem), [](std::int64_t /*work*/) { return false; })
                    .bestRoute()
                    .empty());
}

} // namespace
} // namespace rw
