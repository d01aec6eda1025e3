#include "tests/ui/parts/tables/table_window.h"

namespace rw::test {
namespace {

using ClampingTables = TableWindow;

TEST_F(ClampingTables, TypingOperationsInTheLastLineMakesAGroup) {
    open("groupTable");
    click(0, "operations");
    type("OP2, OP3\n");
    EXPECT_EQ(project().together, (std::vector<OperationGroup>{{.id = "G1", .operations = {"OP2", "OP3"}}}));
    EXPECT_EQ(cell(0, "in"), "In one clamping");
    window.document().undoStack().undo();
    EXPECT_TRUE(project().together.empty());
}

TEST_F(ClampingTables, ASetupTakesWhatItWaitsForAndItsOwnFigures) {
    open("setupTable");
    click(0, "after");
    paste("OP1\tOP3, OP10\t600\t2\t30");
    const auto& setup = project().setups[0];
    EXPECT_EQ(joined(setup.after) + '|' + joined(setup.until), "OP1|OP3, OP10");
    EXPECT_EQ(setup.preparationSeconds, 600);
    EXPECT_EQ(setup.change, (ChangeRate{2, 30}));
}

} // namespace
} // namespace rw::test
