#include "tests/ui/parts/graph/graph_window.h"

namespace rw::test {
namespace {

using GraphGroups = GraphWindow;

TEST_F(GraphGroups, TheMenuGroupsTheSelectionAndTheLineGoesRoundItAlone) {
    open(letterPart(4, {"AB", "BC", "CD"}));
    click(atNode(0));
    click(atNode(2), Qt::ControlModifier);
    chooseFromMenu(atNode(2), {"In One Clamping"});
    EXPECT_EQ(project().together, (std::vector<OperationGroup>{{.id = "G1", .operations = {"A", "C"}}}));
    ASSERT_EQ(diagram().groups().size(), 1U);
    for (int node = 0; node < 4; ++node) {
        const QPointF corner = diagram().box(node).topLeft();
        EXPECT_EQ(diagram().groups()[0].contains(corner), node % 2 == 0) << node;
    }
    window.document().undoStack().undo();
    EXPECT_TRUE(project().together.empty() && diagram().groups().empty());
}

TEST_F(GraphGroups, ItsTagSelectsAGroupAndKeysChangeOrDissolveIt) {
    Project part = letterPart(3, {"AB"});
    part.together = {{.id = "G1", .operations = {"A", "B"}}};
    open(part);
    click(at(diagram().groups().at(0).tag().center()));
    EXPECT_EQ(selected(), "AB");
    press(Qt::Key_M);
    EXPECT_EQ(project().together.at(0).in, Stretch::Visit);
    press(Qt::Key_C, Qt::ShiftModifier);
    EXPECT_TRUE(project().together.empty());
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(GraphGroups, AnOperationThatIsSwitchedOffKeepsItsEdges) {
    open(letterPart(3, {"AB", "BC"}));
    click(atNode(1));
    press(Qt::Key_O);
    EXPECT_TRUE(project().operations[1].skip && diagram().nodes()[1].skipped);
    EXPECT_EQ(edges(), "AB BC");
    press(Qt::Key_O);
    EXPECT_FALSE(project().operations[1].skip);
    window.document().undoStack().undo();
    EXPECT_TRUE(project().operations[1].skip);
}

} // namespace
} // namespace rw::test
