// Faults that the random work has found. They stand here so that they too run under the sanitizers.

#include "tests/app/endurance/user.h"
#include "tests/support/parts.h"
#include "tests/support/widgets/driving.h"
#include "ui/kit/grid/cell_editor.h"
#include "ui/kit/grid/grid_view.h"
#include "ui/parts/plan/whatif/choice_plot.h"

#include <QLabel>
#include <QTabWidget>
#include <QTreeWidget>
#include <gtest/gtest.h>

namespace rw::test {
namespace {

class FoundFault : public testing::Test {
protected:
    FoundFault() { user.window().openFile(user.sandbox.part(user.random)); }

    template <class Widget>
    Widget& focus(const char* name) {
        auto& widget = child<Widget>(user.window(), name);
        user.window().showPage(&widget);
        widget.setFocus();
        return widget;
    }

    void press(QKeyCombination keys) {
        user.act(QKeySequence(keys).toString(), [&] { user.input.press(user.window(), keys); });
    }

    User user{1};
};

TEST_F(FoundFault, ACellsEditorTouchesNothingOnceItIsDeleted) {
    auto& table = focus<GridView>("operationTable");
    table.setCurrentIndex(table.model()->index(0, 1));
    press(Qt::Key_F2);
    const QPointer<CellEditor> editor = table.findChild<CellEditor*>();
    ASSERT_TRUE(editor);
    press(Qt::Key_Escape);
    EXPECT_TRUE(user.waitFor([&] { return !editor; }, 60'000));
}

TEST_F(FoundFault, RenamingAKeptRouteWhenThereIsNoneDoesNothing) {
    const auto& list = focus<QTreeWidget>("keptRoutes");
    ASSERT_EQ(list.topLevelItemCount(), 0);
    ASSERT_TRUE(list.hasFocus());
    press(Qt::Key_F2);
    EXPECT_FALSE(user.window().document().modified());
}

TEST_F(FoundFault, AnotherPartOpensWhileTheBatchQuestionShowsAnAnswer) {
    user.window().document().reset(randomPart(1, 4));
    focus<QWidget>("whatIfPage");
    child<QTabWidget>(user.window(), "whatIfQuestions").setCurrentIndex(1);
    const auto& accept = child<QWidget>(user.window(), "acceptWhatIf");
    auto& plot = child<ChoicePlot>(user.window(), "batchPlot");
    const auto& summary = child<QLabel>(user.window(), "batchSummary");
    ASSERT_TRUE(user.waitFor([&] { return summary.text().contains(u"proven"); }, 60'000));
    // The chart is laid out a moment after its answer arrives, and a click before that misses the point.
    for (int tries = 0; tries < 40 && !accept.isEnabled(); ++tries) {
        user.act(QStringLiteral("choose a batch size"), [&] { user.input.click(plot, plot.pixelOf(0)); });
        user.waitFor([&] { return accept.isEnabled(); }, 250);
    }
    ASSERT_TRUE(accept.isEnabled());
    EXPECT_NO_THROW(user.window().startProject({}));
    EXPECT_FALSE(accept.isEnabled());
}

} // namespace
} // namespace rw::test
