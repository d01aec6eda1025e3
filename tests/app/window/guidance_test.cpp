#include "core/io/files/project_file.h"
#include "tests/app/window/window_fixture.h"
#include "tests/support/paths.h"

#include <QAbstractButton>
#include <QLabel>

namespace rw::test {
namespace {

/// What the window says to someone who does not know it yet.
class Guidance : public WindowTest {
protected:
    QString text(const char* label) { return child<QLabel>(*window, label).text(); }
    QString buttonText(const char* button) { return child<QAbstractButton>(*window, button).text(); }
    void edit(const std::function<void(Project&)>& change) {
        window->document().edit(QStringLiteral("Edit"), change);
    }
    void plan() {
        press(Qt::Key_F5);
        awaitEndOfRun();
    }
};

TEST_F(Guidance, TheToolBarNamesTheNextStepFromNothingToARoute) {
    EXPECT_CONTAINS(text("routeFigures"), "Draw");
    EXPECT_CONTAINS(buttonText("problemsSummary"), "No operations yet");

    edit([](Project& part) { part.features.push_back({.id = "F1"}); });
    EXPECT_CONTAINS(text("routeFigures"), "Ctrl+J");
    EXPECT_CONTAINS(answer([&] { press(Qt::Key_F5); }, "Go to First Problem"), "derive them");
    EXPECT_TRUE(child<QWidget>(*window, "featuresPage").isVisible());

    edit([](Project& part) { part.operations.push_back({.id = "OP1"}); });
    EXPECT_CONTAINS(text("routeFigures"), "F8");

    edit([](Project& part) {
        part.machines.push_back({.id = "Mill"});
        part.operations[0].methods.push_back({.machines = {"Mill"}, .seconds = 60});
    });
    EXPECT_CONTAINS(text("routeFigures"), "F5");
    plan();
    EXPECT_CONTAINS(text("verdict"), "Enter the rates");

    edit([](Project& part) { part.machines[0].costPerMinute = 2; });
    plan();
    EXPECT_CONTAINS(text("verdict"), "proven");
}

TEST_F(Guidance, TellsTheSavingOfAnImportedRouting) {
    QFile sheet(pathOf("routing.csv"));
    ASSERT_TRUE(sheet.open(QIODevice::WriteOnly));
    sheet.write("Operation,Machines,Time (s)\n10,Dear/Cheap,60\n20,Dear,60\n");
    sheet.close();
    withDialog([&] { window->openFile(sheet.fileName()); },
               [](QWidget& dialog) {
                   EXPECT_TRUE(eventually([&] { return child<QWidget>(dialog, "import").isEnabled(); }));
                   clickButton(dialog, QStringLiteral("Import"));
               });
    edit([](Project& part) {
        for (Machine& machine : part.machines) {
            machine.costPerMinute = machine.id == "Dear" ? 8 : 3;
        }
    });
    const auto& saving = child<QLabel>(*window, "savingInUse");
    EXPECT_FALSE(saving.isVisible());
    plan();
    EXPECT_TRUE(saving.isVisible());
    EXPECT_CONTAINS(saving.text(), "saves 5 of cost");
    EXPECT_CONTAINS(text("routeTotals"), "price under Changes");
    clickButton(*saving.parentWidget(), QStringLiteral("Details"));
    EXPECT_TRUE(child<QWidget>(*window, "keptRoutesPage").isVisible());
    editBatchSize(5);
    EXPECT_FALSE(saving.isVisible());
}

TEST_F(Guidance, ExplainsPreparationAndDropsOutdatedPrices) {
    open(loadProject(sourcePath("tests/data/version-1.rwp")));
    plan();
    EXPECT_CONTAINS(text("routeTotals"), "30 s of preparation, at a batch of 20");
    EXPECT_CONTAINS(buttonText("show-auto"), "286");
    editBatchSize(5);
    EXPECT_CONTAINS(buttonText("show-auto"), "out of date");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_CONTAINS(buttonText("show-auto"), "286");
}

} // namespace
} // namespace rw::test
