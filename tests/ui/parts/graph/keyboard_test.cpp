#include "core/io/files/project_file.h"
#include "core/solve/random.h"
#include "tests/support/parts.h"
#include "tests/ui/parts/graph/graph_window.h"

#include <QLabel>

namespace rw::test {
namespace {

using GraphKeys = GraphWindow;

TEST_F(GraphKeys, APartIsBuiltWithoutTheMouse) {
    type("nFace");
    press(Qt::Key_Return);
    press(Qt::Key_N, Qt::ShiftModifier);
    type("Drill");
    press(Qt::Key_Return);
    type("nSlot");
    press(Qt::Key_Return);
    type("e");
    press(Qt::Key_Up);
    press(Qt::Key_Return);
    EXPECT_EQ(edges(), "OP1OP2 OP3OP2");
    EXPECT_EQ(project().operations.at(2).name, "Slot");
}

TEST_F(GraphKeys, ACycleIsShownAndRefused) {
    open(letterPart(2, {"AB"}));
    window.selection().select({"B"});
    type("e");
    press(Qt::Key_Left);
    EXPECT_TRUE(view().message().contains(QStringLiteral("A → B → A")));
    press(Qt::Key_Return);
    EXPECT_EQ(edges(), "AB");
}

TEST_F(GraphKeys, ArrowsSelectExtendAndMove) {
    open(letterPart(3, {"AB", "BC"}));
    press(Qt::Key_Right);
    press(Qt::Key_Right);
    press(Qt::Key_Right, Qt::ShiftModifier);
    EXPECT_EQ(selected(), "BC");
    const Points before = diagram().positions();
    press(Qt::Key_Down, Qt::ControlModifier);
    EXPECT_EQ(diagram().positions()[0], before[0]);
    EXPECT_GT(diagram().positions()[2].y, before[2].y);
}

TEST_F(GraphKeys, ARenamedIdFollowsThroughAndATakenOneIsRefused) {
    open(letterPart(2, {"AB"}));
    window.selection().select({"A"});
    press(Qt::Key_F2);
    press(Qt::Key_Tab);
    type("B");
    press(Qt::Key_Return);
    EXPECT_EQ(view().message(), QStringLiteral("Another operation has the id B."));
    type("2");
    press(Qt::Key_Return);
    EXPECT_EQ(edges(), "B2B");
    EXPECT_EQ(selected(), "B2");
    press(Qt::Key_F2);
    type("dropped");
    press(Qt::Key_Escape);
    press(Qt::Key_F2);
    press(Qt::Key_Return);
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(GraphKeys, EdgesAreReachedFromTheirNode) {
    open(letterPart(3, {"AB", "BC"}));
    window.selection().select({"B"});
    type("jj");
    press(Qt::Key_Delete);
    EXPECT_EQ(edges(), "AB");
    EXPECT_EQ(project().operations.size(), 3U);
}

TEST_F(GraphKeys, CopiesKeepTheirEdgesAndBringTheirMachinesToAnotherPart) {
    open(letterPart(3, {"AB", "BC"}));
    window.selection().select({"A", "B"});
    press(Qt::Key_C, Qt::ControlModifier);
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(edges(), "AB BC A1B1");
    EXPECT_EQ(selected(), "A1B1");
    EXPECT_FALSE(nodesOverlap(diagram().positions()[0], diagram().positions()[3]));
    open({});
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(edges(), "AB");
    EXPECT_EQ(project().machines.size(), 1U);
}

TEST_F(GraphKeys, RedundantEdgesAreShownAndRemoved) {
    open(letterPart(3, {"AB", "AC", "BC", "AB"}));
    type("r");
    EXPECT_EQ(std::ranges::count(diagram().links(), true, &Diagram::Link::redundant), 2);
    press(Qt::Key_R, Qt::ShiftModifier);
    EXPECT_EQ(edges(), "AB BC");
}

TEST_F(GraphKeys, FindGoesThroughTheMatchesInALargePart) {
    Project part = shopPart(1, 120, 4);
    part.operations[30].name = "Ream bore";
    part.operations[90].name = "粗铣 BORE";
    open(part);
    press(Qt::Key_F, Qt::ControlModifier);
    type("bore");
    EXPECT_EQ(selected(), part.operations[30].id);
    press(Qt::Key_Return);
    EXPECT_EQ(child<QLabel>(window, "graphMatches").text(), QStringLiteral("2 of 2"));
    EXPECT_TRUE(view().visibleArea().contains(diagram().box(90)));
    press(Qt::Key_Escape);
    EXPECT_TRUE(view().hasFocus());
}

TEST_F(GraphKeys, AnyRunOfKeysOnAFaultyPartIsUndoneToTheSameBytes) {
    Project part = letterPart(6, {"AB", "BC", "CA", "DD", "EZ", "EF", "EF"});
    part.operations.push_back(part.operations[4]);
    part.operations.emplace_back();
    part.alternatives = {{"X", "", {{"A", "Q"}, {}, {"A", "F"}}, 7}, {"Y"}};
    part.layout = {{"B", 5, 5}, {"Q", 0, 0}, {"C", 1e12, 0}};
    const std::array keys{Qt::Key_Left, Qt::Key_Right, Qt::Key_Up,     Qt::Key_Down,   Qt::Key_Down,
                          Qt::Key_E,    Qt::Key_A,     Qt::Key_J,      Qt::Key_N,      Qt::Key_D,
                          Qt::Key_L,    Qt::Key_R,     Qt::Key_Delete, Qt::Key_Return, Qt::Key_Return};
    const std::array modifiers{Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier};
    for (std::uint64_t seed = 1; seed <= 5; ++seed) {
        open(part);
        Random random(seed);
        for (int i = 0; i < 80; ++i) {
            const Qt::Key key = keys[random.below(keys.size())];
            press(key, key == Qt::Key_D ? Qt::ControlModifier : modifiers[random.below(modifiers.size())]);
        }
        press(Qt::Key_Escape);
        EXPECT_GT(undoSteps(), 0);
        window.document().undoStack().setIndex(0);
        EXPECT_EQ(projectText(project()), projectText(part)) << "seed " << seed;
    }
}

} // namespace
} // namespace rw::test
