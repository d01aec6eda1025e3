#include "core/model/precedence_graph.h"
#include "core/solve/random.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace rw {
namespace {

PrecedenceGraph randomGraph(std::uint64_t seed, bool acyclic) {
    Random random(seed);
    PrecedenceGraph graph(random.between(1, 12));
    for (int before = 0; before < graph.size(); ++before) {
        for (int after = acyclic ? before + 1 : 0; after < graph.size(); ++after) {
            if (random.chance(acyclic ? 0.3 : 0.1)) {
                graph.addEdge(before, after);
            }
        }
    }
    return graph;
}

TEST(Precedence, SortsEveryNodeOrNamesARealCycle) {
    int cycles = 0;
    for (std::uint64_t seed = 1; seed <= 500; ++seed) {
        const PrecedenceGraph graph = randomGraph(seed, false);
        const BitMatrix direct = graph.constraintMatrix();
        const std::vector<int> order = graph.topologicalOrder();
        const std::vector<int> cycle = graph.findCycle();
        ASSERT_EQ(cycle.empty(), std::ssize(order) == graph.size()) << "seed " << seed;
        cycles += cycle.empty() ? 0 : 1;
        for (std::size_t i = 0; i < cycle.size(); ++i) {
            ASSERT_TRUE(direct(cycle[i], cycle[(i + 1) % cycle.size()])) << "seed " << seed;
        }
        for (std::size_t late = 0; late < order.size(); ++late) {
            for (std::size_t early = 0; early <= late; ++early) {
                ASSERT_FALSE(direct(order[late], order[early])) << "seed " << seed;
            }
        }
    }
    EXPECT_GT(cycles, 100);
    EXPECT_LT(cycles, 450);
}

TEST(Precedence, TheClosureHoldsThePathsAndReducingKeepsThem) {
    for (std::uint64_t seed = 1; seed <= 200; ++seed) {
        const PrecedenceGraph graph = randomGraph(seed, true);
        const PrecedenceGraph reduced = graph.reduced();
        const BitMatrix closure = graph.closure();
        const BitMatrix kept = reduced.constraintMatrix();
        for (int from = 0; from < graph.size(); ++from) {
            for (int to = from + 1; to < graph.size(); ++to) {
                ASSERT_EQ(closure(from, to), !graph.path(from, to).empty()) << "seed " << seed;
                ASSERT_EQ(closure(from, to), !reduced.path(from, to).empty()) << "seed " << seed;
                const auto leadsOn = [&](int via) { return closure(via, to); };
                ASSERT_FALSE(kept(from, to) && std::ranges::any_of(graph.successors(from), leadsOn));
            }
        }
    }
}

} // namespace
} // namespace rw
