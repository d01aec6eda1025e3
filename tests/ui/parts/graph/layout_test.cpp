#include "core/layout/placement.h"
#include "core/model/order/edges.h"
#include "core/model/precedence_graph.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/parts.h"
#include "tests/ui/parts/graph/graph_window.h"

namespace rw::test {
namespace {

bool anyOverlap(const Points& nodes) {
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (nodesOverlap(nodes[i], nodes[j])) {
                return true;
            }
        }
    }
    return false;
}

TEST(Layout, SmallPartsFlowRightWithoutOverlapAndFramesHoldOnlyTheirChain) {
    for (std::uint64_t seed = 1; seed <= 100; ++seed) {
        const Project part = seed % 3 == 0 ? ruledPart(seed, 8) : randomPart(seed, 8);
        const Diagram diagram(part, layOut(part));
        EXPECT_FALSE(anyOverlap(diagram.positions())) << "seed " << seed;
        for (const Diagram::Link& link : diagram.links()) {
            EXPECT_LT(diagram.box(link.from).right(), diagram.box(link.to).left()) << "seed " << seed;
        }
        for (const Diagram::Frame& frame : diagram.frames()) {
            for (int node = 0; node < diagram.size() && frame.place.chain != none; ++node) {
                EXPECT_TRUE(!frame.box.intersects(diagram.box(node)) ||
                            diagram.nodes()[node].place == frame.place)
                    << "seed " << seed;
            }
        }
    }
}

TEST(Layout, LargeAndCyclicPartsHaveNoOverlap) {
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        Project part = shopPart(seed, 100, 3);
        EXPECT_FALSE(anyOverlap(layOut(part, {2, false})));
        part.precedence.push_back({part.precedence[0].after, part.precedence[0].before});
        EXPECT_FALSE(anyOverlap(layOut(part)));
    }
}

TEST(Layout, ATangleThatNeedsNoCrossingGetsNone) {
    const Project part = letterPart(8, {"AH", "AF", "BE", "BG", "CF", "CE", "DG"});
    const Diagram diagram(part, layOut(part));
    const auto height = [&](int node) { return diagram.positions()[node].y; };
    for (const Diagram::Link& a : diagram.links()) {
        for (const Diagram::Link& b : diagram.links()) {
            EXPECT_GE((height(a.from) - height(b.from)) * (height(a.to) - height(b.to)), 0);
        }
    }
}

TEST(Layout, TheChainsOfAnAlternativeBeginSideBySide) {
    Project part = letterPart(5, {"AB", "BC", "CD"});
    part.alternatives = {{"X", "", {{"C", "D"}, {"E"}}}};
    const Points positions = layOut(part);
    EXPECT_EQ(positions[4].x, positions[2].x);
}

TEST(Layout, TheMembersOfAGroupStandTogether) {
    Project part = letterPart(7, {"AB", "BC", "AD", "AE", "EF"});
    part.together = {{.id = "G", .operations = {"C", "D", "G"}}};
    const Points positions = layOut(part);
    std::vector<double> heights;
    for (const int member : {2, 3, 6}) {
        EXPECT_EQ(positions[member].x, positions[2].x);
        heights.push_back(positions[member].y);
    }
    EXPECT_TRUE(positions[5].y < std::ranges::min(heights) || positions[5].y > std::ranges::max(heights));
}

TEST(Layout, SavedNodesStayAndNewOnesKeepClear) {
    for (const int count : {4, 12}) {
        Project part = letterPart(count, {"AC", "AD"});
        part.layout = {{"B", 204, 10}, {"A", 0, 0}};
        const Points positions = completePositions(part, knownPositions(part.operations, part.layout));
        EXPECT_EQ(positions[1], (Point{204, 10}));
        EXPECT_FALSE(anyOverlap(positions));
    }
}

TEST(RedundantEdges, AreExactlyThoseThatTheOrderDoesNotNeed) {
    for (std::uint64_t seed = 1; seed <= 100; ++seed) {
        Project part = randomPart(seed, 9);
        const BitMatrix order = PrecedenceGraph(part).closure();
        removeRedundantEdges(part);
        EXPECT_EQ(PrecedenceGraph(part).closure(), order) << "seed " << seed;
        for (int edge = 0; edge < std::ssize(part.precedence); ++edge) {
            Project fewer = part;
            removeEdges(fewer, {edge});
            EXPECT_NE(PrecedenceGraph(fewer).closure(), order) << "seed " << seed;
        }
    }
}

} // namespace
} // namespace rw::test
