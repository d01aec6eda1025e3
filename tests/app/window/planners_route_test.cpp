#include "tests/app/window/planners_route.h"

#include "core/io/files/project_file.h"
#include "core/model/editing.h"
#include "core/model/swarm_setting_table.h"
#include "ui/frame/window/project_files.h"
#include "ui/parts/compare/compare_session.h"
#include "ui/parts/plan/route/route_model.h"

#include <QLabel>
#include <QTableView>

namespace rw::test {
namespace {

TEST_F(PlannersRoute, AWorseRunLeavesItAndTheNextRunStartsFromIt) {
    Project part = plannedPart();
    part.solver.timeLimit = 0;
    const QString path = open(part);
    runWith("run-pso");
    EXPECT_EQ(shown()->steps, part.lastRoute);
    EXPECT_FALSE(window->isWindowModified());
    press(Qt::Key_3, Qt::ControlModifier);
    ASSERT_NE(shown()->steps, part.lastRoute);
    EXPECT_CONTAINS(child<QLabel>(*window, "previewNote").text(), "keeps and saves \"Saved route\"");
    EXPECT_CONTAINS(answer([&] { trigger("exportSteps"); }, "Cancel"), "not the part's route");
    save();
    EXPECT_EQ(loadProject(path).lastRoute, part.lastRoute);

    runWith("run");
    EXPECT_EQ(shown()->steps, part.lastRoute);
    const double saved = shown()->value();
    press(Qt::Key_1, Qt::ControlModifier);
    EXPECT_EQ(shown()->title, QStringLiteral("Auto"));
    EXPECT_NEAR(shown()->value(), saved, 1e-9);
}

TEST_F(PlannersRoute, APreviewIsTakenOnlyWhenAskedAndCanBeUndone) {
    const Project part = plannedPart();
    open(part);
    runWith("run-pso");
    press(Qt::Key_3, Qt::ControlModifier);
    const Steps guess = shown()->steps;
    clickButton(*window, QStringLiteral("Use This Route"));
    EXPECT_EQ(project().lastRoute, guess);
    EXPECT_TRUE(window->isWindowModified());
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(shown()->steps, part.lastRoute);
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(PlannersRoute, AnEqualRouteDoesNotReshuffleTheRouteInUse) {
    Project part;
    part.machines = {{.id = "Bench", .costPerMinute = 1}};
    part.routes = {{"Today", true}};
    for (const char* id : {"A", "B", "C", "D", "E"}) {
        part.operations.push_back({.id = id, .methods = {{.machines = {"Bench"}, .seconds = 60}}});
    }
    for (const char* id : {"D", "A", "E", "C", "B"}) {
        part.routes[0].steps.push_back({id, 0, "Bench"});
    }
    open(part);
    for (const char* action : {"run-pso", "run", "resolveRest"}) {
        runWith(action);
        EXPECT_EQ(shown()->steps, part.routes[0].steps) << action;
    }
    EXPECT_CONTAINS(child<QLabel>(*window, "verdict").text(), "thin");
    EXPECT_CONTAINS(child<QLabel>(*window, "caveats").text(), "no edges");
}

TEST_F(PlannersRoute, AnOutdatedRouteThatStillFitsHasToBeBeaten) {
    const Project part = plannedPart();
    open(part);
    editBatchSize(2);
    runWith("run-pso");
    EXPECT_FALSE(window->shownRoute().outOfDate());
    EXPECT_EQ(shown()->steps, part.lastRoute);
}

TEST_F(PlannersRoute, UndoBringsBackTheRouteAndProofThatAnEditAndARunReplaced) {
    open(guessedPart());
    runWith("run");
    save();
    const Steps proven = shown()->steps;
    change([&](Project& part) { removeOperations(part, {proven.back().operation}); });
    runWith("run-pso");
    ASSERT_NE(shown()->steps, proven);
    EXPECT_FALSE(shown()->lowerBound);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(shown()->steps, proven);
    EXPECT_TRUE(shown()->optimal);
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(PlannersRoute, ASavedRouteShowsOnceThePartFitsItAgain) {
    Project part = plannedPart();
    const Step first = part.lastRoute.front();
    findById(part.operations, first.operation)->methods[first.method].setups = {};
    open(part);
    ASSERT_FALSE(shown());
    EXPECT_CONTAINS(child<QLabel>(*window, "verdict").text(), "no longer fits");
    change([](Project& edited) { edited.operations = guessedPart().operations; });
    ASSERT_TRUE(shown());
    EXPECT_EQ(shown()->steps, part.lastRoute);
}

TEST_F(PlannersRoute, ABetterRouteIsUnsavedWorkAndTheOldOneCanBeSeen) {
    open(guessedPart());
    runWith("run-pso");
    save();
    const Steps guess = shown()->steps;
    runWith("run");
    const Steps better = shown()->steps;
    EXPECT_CONTAINS(answer([&] { window->close(); }, "Cancel"), "new route");
    press(Qt::Key_4, Qt::ControlModifier);
    EXPECT_EQ(shown()->steps, guess);
    crash();
    answer([&] { window->files().offerRecovery(); }, "Recover");
    ASSERT_TRUE(shown());
    EXPECT_EQ(shown()->steps, better);
    EXPECT_TRUE(shown()->optimal);
}

TEST_F(PlannersRoute, RenamingNeitherStopsARunNorOutdatesItsRoute) {
    Project part = guessedPart();
    part.solver.swarm.iterations = static_cast<int>(mostSwarmIterations);
    part.solver.swarm.particles = 100;
    open(part);
    press(Qt::Key_F5);
    ASSERT_TRUE(eventually([&] { return shown() && shown()->optimal; }));
    const Step first = shown()->steps.front();
    change([&](Project& edited) { findById(edited.operations, first.operation)->name = "Skim"; });
    change([&](Project& edited) { renameOperation(edited, first.operation, "N5"); });
    change([&](Project& edited) { renameResource(edited, ResourceKind::Machine, first.machine, "Haas"); });
    EXPECT_TRUE(running());
    press(Qt::Key_F5, Qt::ShiftModifier);
    awaitEndOfRun();
    EXPECT_CONTAINS(child<QLabel>(*window, "verdict").text(), "proven");
    EXPECT_EQ(shown()->steps, project().lastRoute);
    const QAbstractItemModel& table = *child<QTableView>(*window, "routeTable").model();
    EXPECT_EQ(table.index(0, RouteModel::OperationName).data().toString(), QStringLiteral("N5 · Skim"));
    EXPECT_EQ(table.index(0, RouteModel::MachineId).data().toString(), QStringLiteral("Haas"));
}

TEST_F(PlannersRoute, AProofDoesNotOutliveAChangeMadeElsewhere) {
    const QString path = open(guessedPart());
    runWith("run");
    save();
    Project part = loadProject(path);
    findById(part.machines, part.lastRoute[0].machine)->costPerMinute += 0.01;
    open(part, "other.rwp");
    EXPECT_CONTAINS(child<QLabel>(*window, "verdict").text(), "not known");
    EXPECT_EQ(project().proof, Proof());
}

TEST_F(PlannersRoute, CompareKnowsWhatTheWindowHasProven) {
    Project part = shopPart(1, 150, 8);
    part.solver.swarm = guessedPart().solver.swarm;
    open(part);
    CompareSession compare(window->document());
    compare.startManyRuns({part.solver, 1});
    ASSERT_TRUE(eventually([&] { return compare.comparison() && !compare.job().running(); }));
    ASSERT_FALSE(compare.comparison()->reference->optimal);
    // Stands in for a proof that takes far longer than Compare's own search.
    const double best = compare.comparison()->reference->best;
    window->document().rememberBound(best);
    EXPECT_TRUE(compare.comparison()->reference->optimal);
    EXPECT_FALSE(withStoredResults({best - 1}, project()).optimal) << "a route refutes the proof";
}

TEST_F(PlannersRoute, ReloadAsksAboutRecoveredWorkAndCancelKeepsItsCopy) {
    const QString path = open(guessedPart());
    editBatchSize(5);
    crash();
    answer([&] { window->files().offerRecovery(); }, "Recover");
    saveProject(plannedPart(), path);
    auto& notice = child<QWidget>(*window, "diskNotice");
    ASSERT_TRUE(eventually([&] { return notice.isVisible(); }));
    const auto reload = [&] { clickButton(notice, QStringLiteral("Reload")); };
    answer(reload, "Cancel");
    EXPECT_EQ(project().batchSize, 5);
    EXPECT_EQ(loadProject(autosaved()).batchSize, 5);
    answer(reload, "Reload");
    EXPECT_EQ(project().batchSize, 1);
    EXPECT_TRUE(autosaved().isEmpty());
}

TEST_F(PlannersRoute, RecoveredWorkDoesNotOverwriteANewerFileUnasked) {
    const QString path = open(guessedPart());
    editBatchSize(5);
    crash();
    const Project newer = plannedPart();
    saveProject(newer, path);
    answer([&] { window->files().offerRecovery(); }, "Recover");
    EXPECT_CONTAINS(answer([&] { save(); }, "Cancel"), "Replace it?");
    EXPECT_EQ(loadProject(path), newer);
}

} // namespace
} // namespace rw::test
