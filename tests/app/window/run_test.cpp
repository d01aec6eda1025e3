#include "core/io/files/project_file.h"
#include "core/io/text/qt_text.h"
#include "core/model/route_check.h"
#include "core/model/swarm_setting_table.h"
#include "tests/app/window/window_fixture.h"
#include "tests/support/parts.h"
#include "ui/kit/charts/plot.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/parts/plan/route/route_model.h"

#include <QLabel>
#include <QProgressBar>
#include <QTableView>
#include <QTest>
#include <QToolButton>

namespace rw {
namespace {

using test::child;
using test::eventually;

class Running : public test::WindowTest {
protected:
    /// No algorithm ends on it by itself while a test waits.
    static Project endlessPart() {
        Project part = test::shopPart(1, 90, 8);
        part.solver.swarm.iterations = static_cast<int>(mostSwarmIterations);
        part.solver.timeLimit = 1000;
        return part;
    }

    /// The swarms make one guess each, so that their routes differ from the best.
    static Project quickPart() {
        Project part = test::paperPart();
        part.solver.swarm.particles = 1;
        part.solver.swarm.iterations = 0;
        part.solver.swarm.tieWindow = 0;
        part.solver.timeLimit = 1000;
        return part;
    }

    void runToTheEnd() {
        press(Qt::Key_F5);
        awaitEndOfRun();
        ASSERT_TRUE(button("show-auto").isEnabled());
    }

    void startAndAwaitRoutes() {
        press(Qt::Key_F5);
        ASSERT_TRUE(eventually([&] {
            return button("show-auto").isEnabled() && button("show-pso").isEnabled() &&
                   button("show-sa-pso").isEnabled();
        }));
    }

    QToolButton& button(const char* name) { return child<QToolButton>(*window, name); }
    QString verdict() { return child<QLabel>(*window, "verdict").text(); }

    QStringList legend() {
        const QCPLegend& items = *child<Plot>(*window, "convergenceChart").legend;
        QStringList names;
        for (int i = 0; i < items.itemCount(); ++i) {
            names << static_cast<QCPPlottableLegendItem*>(items.item(i))
                         ->plottable()
                         ->name()
                         .section(u':', 0, 0);
        }
        return names;
    }

    void expectTableShowsAFeasibleRoute() {
        ASSERT_TRUE(shown());
        const Steps& steps = shown()->steps;
        EXPECT_FALSE(hasErrors(checkRoute(project(), steps)));
        const RoutePrice price = priceRoute(project(), steps);
        const QAbstractItemModel& table = *child<QTableView>(*window, "routeTable").model();
        ASSERT_EQ(table.rowCount(), std::ssize(steps));
        for (int row = 0; row < table.rowCount(); ++row) {
            const auto cell = [&](int column) { return table.index(row, column).data().toString(); };
            EXPECT_EQ(cell(RouteModel::OperationName).section(u' ', 0, 0), qt(steps[row].operation));
            EXPECT_EQ(cell(RouteModel::MachineId), qt(steps[row].machine));
            EXPECT_EQ(cell(RouteModel::Cost), shownNumber(price.steps[row].total.cost()));
        }
    }
};

TEST_F(Running, OpenRunStopAndRunAgain) {
    open(endlessPart());
    startAndAwaitRoutes();
    EXPECT_TRUE(child<QProgressBar>(*window, "runProgress").isVisible());
    const double whileRunning = shown()->value();
    press(Qt::Key_F5, Qt::ShiftModifier);
    awaitEndOfRun();
    EXPECT_FALSE(child<QProgressBar>(*window, "runProgress").isVisible());
    EXPECT_LE(shown()->value(), whileRunning + 1e-9);
    expectTableShowsAFeasibleRoute();

    startAndAwaitRoutes();
    EXPECT_TRUE(running());
    press(Qt::Key_F5, Qt::ShiftModifier);
    awaitEndOfRun();
    expectTableShowsAFeasibleRoute();
    EXPECT_TRUE(window->isWindowModified());
}

TEST_F(Running, ShowsTheProvenRouteAndSwitchesBetweenTheThree) {
    open(quickPart());
    runToTheEnd();
    EXPECT_CONTAINS(verdict(), "proven");
    EXPECT_TRUE(button("show-auto").isChecked());
    EXPECT_FALSE(child<QAction>(*window, "keepImproving").isEnabled());
    EXPECT_EQ(legend().mid(0, 4).join(u' '), QStringLiteral("PSO SA-PSO Auto Bound"));
    const double best = shown()->value();

    QTest::mouseClick(&button("show-pso"), Qt::LeftButton);
    EXPECT_EQ(shown()->title, QStringLiteral("PSO"));
    ASSERT_GT(shown()->value(), best + 1e-9);
    EXPECT_CONTAINS(verdict(), "at most");
    expectTableShowsAFeasibleRoute();

    press(Qt::Key_F5, Qt::ControlModifier);
    awaitEndOfRun();
    EXPECT_NEAR(shown()->value(), best, 1e-9);
    press(Qt::Key_2, Qt::ControlModifier);
    EXPECT_EQ(shown()->title, QStringLiteral("SA-PSO"));
}

TEST_F(Running, ASwarmAloneClaimsNoProof) {
    open(quickPart());
    trigger("run-sa-pso");
    awaitEndOfRun();
    EXPECT_EQ(legend().value(0), QStringLiteral("SA-PSO"));
    EXPECT_FALSE(legend().contains(QStringLiteral("Bound")));
    EXPECT_CONTAINS(verdict(), "not known");
    EXPECT_FALSE(button("show-auto").isEnabled());
}

TEST_F(Running, WhereTheFirstSwarmHoldsTheBestRouteTheMeansAreDrawn) {
    Project part = test::paperPart();
    part.operations.resize(3);
    part.precedence.clear();
    part.solver.swarm.particles = 300;
    part.solver.swarm.iterations = 3;
    open(part);
    runToTheEnd();
    EXPECT_EQ(legend().mid(4).join(u','), QStringLiteral("PSO mean,SA-PSO mean"));
}

TEST_F(Running, AnEditMarksTheRouteOutOfDateUntilItIsUndone) {
    open(quickPart());
    runToTheEnd();
    editBatchSize(7);
    EXPECT_CONTAINS(verdict(), "out of date");
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_CONTAINS(verdict(), "proven");
}

TEST_F(Running, OpeningOrQuittingInMidRunIsSafe) {
    open(endlessPart());
    startAndAwaitRoutes();
    saveProject(quickPart(), pathOf("other.rwp"));
    answer([&] { window->openFile(pathOf("other.rwp")); }, "Discard");
    EXPECT_FALSE(running());
    EXPECT_FALSE(shown());
    runToTheEnd();
    expectTableShowsAFeasibleRoute();

    press(Qt::Key_S, Qt::ControlModifier);
    open(endlessPart());
    startAndAwaitRoutes();
    answer([&] { press(Qt::Key_Q, Qt::ControlModifier); }, "Discard");
    EXPECT_FALSE(window->isVisible());
}

TEST_F(Running, TheRouteAndTheSettingsAreSavedWithTheProject) {
    const QString path = open(quickPart());
    test::withDialog(
        [&] { trigger("runSettings"); },
        [](QWidget& dialog) {
            for (const auto& [field, text] : {std::pair("seed", "77"), std::pair("timeLimit", "200,5")}) {
                auto& editor = child<QWidget>(dialog, field);
                QTest::keyClick(&editor, Qt::Key_A, Qt::ControlModifier);
                QTest::keyClicks(&editor, QLatin1String(text));
            }
            test::clickButton(dialog, QStringLiteral("OK"));
        });
    runToTheEnd();
    const Steps route = shown()->steps;
    press(Qt::Key_S, Qt::ControlModifier);

    restart();
    ASSERT_TRUE(window->openFile(path));
    EXPECT_EQ(project().solver.seed, 77U);
    EXPECT_EQ(project().solver.timeLimit, 200.5);
    ASSERT_TRUE(shown());
    EXPECT_EQ(shown()->steps, route);
    EXPECT_TRUE(shown()->optimal);
}

TEST_F(Running, ARunNeverEndsWorseThanTheSavedRoute) {
    const QString path = open(endlessPart());
    startAndAwaitRoutes();
    press(Qt::Key_F5, Qt::ShiftModifier);
    awaitEndOfRun();
    const double saved = shown()->value();
    window->document().edit(QStringLiteral("No time"), [](Project& part) { part.solver.timeLimit = 0; });
    press(Qt::Key_S, Qt::ControlModifier);

    ASSERT_TRUE(window->openFile(path));
    runToTheEnd();
    EXPECT_LE(shown()->value(), saved + 1e-9);
}

TEST_F(Running, TheCostChartNamesTheFiveTerms) {
    open(quickPart());
    runToTheEnd();
    window->showPage(&child<QWidget>(*window, "costPage"));
    const QStringList bars = child<QWidget>(*window, "costChart").accessibleName().split(u'\n');
    ASSERT_EQ(bars.size(), termCount);
    for (int term = 0; term < termCount; ++term) {
        EXPECT_EQ(bars[term].section(u':', 1).section(u'(', 0, 0).trimmed(),
                  shownNumber(shown()->price.total.terms[term]));
    }
}

TEST_F(Running, APartWithErrorsSaysWhyItCannotRun) {
    open(quickPart());
    window->document().edit(QStringLiteral("Cycle"), [](Project& part) {
        part.precedence.push_back({"OP2", "OP1"});
    });
    const QString text = answer([&] { press(Qt::Key_F5); }, "Cancel");
    EXPECT_CONTAINS(text, "OP2");
    EXPECT_FALSE(running());
}

TEST(ShownNumber, SumsThatDifferInTheLastBitShowAlike) {
    EXPECT_EQ(shownNumber(145.67499999999998), QStringLiteral("145.68"));
    EXPECT_EQ(shownNumber(145.67500000000001), QStringLiteral("145.68"));
    EXPECT_EQ(shownNumber(145.6749), QStringLiteral("145.67"));
    EXPECT_EQ(shownNumber(1e12), QStringLiteral("1000000000000"));
}

} // namespace
} // namespace rw
