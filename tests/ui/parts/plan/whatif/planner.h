#pragma once

#include "tests/support/widgets/driving.h"
#include "ui/frame/window/main_window.h"
#include "ui/parts/plan/route/route_change.h"
#include "ui/parts/plan/route/route_editor.h"
#include "ui/parts/plan/route/route_page.h"
#include "ui/parts/plan/run/run_part.h"
#include "ui/parts/plan/whatif/what_if_part.h"

#include <QAction>
#include <QLabel>
#include <QSettings>
#include <QTest>
#include <gtest/gtest.h>

namespace rw::test {

/// A window with a part of four operations, whose best route is shown: all on the slow, cheap Mill, for 4.
/// Face comes before Bore. The VMC takes half the time at thrice the rate, and only the Mill can do Tap.
class Planner : public testing::Test {
protected:
    static Project part() {
        Project project;
        project.batchSize = 10;
        project.machines = {{.id = "Mill"}, {.id = "VMC"}};
        project.machines[0].costPerMinute = 1;
        project.machines[1].costPerMinute = 3;
        project.changes.machine.cost = 0.25;
        for (const char* id : {"Face", "Bore", "Slot", "Tap"}) {
            project.operations.push_back(
                {.id = id,
                 .methods = {{.machines = {"Mill", "VMC"}, .seconds = 60, .secondsOn = {{"VMC", "", 30}}}}});
        }
        project.operations.back().methods = {{.machines = {"Mill"}, .seconds = 60}};
        project.precedence = {{"Face", "Bore", "face-before-hole"}};
        project.lastRoute = {
            {"Face", 0, "Mill"}, {"Bore", 0, "Mill"}, {"Slot", 0, "Mill"}, {"Tap", 0, "Mill"}};
        return project;
    }

    void SetUp() override {
        QSettings().clear();
        installRun(window);
        installRoute(window);
        installWhatIf(window);
        window.resize(1366, 740);
        showActive(window);
        window.document().reset(part());
    }

    const Project& project() { return window.document().project(); }
    RouteEditor& table() { return child<RouteEditor>(window, "routeTable"); }
    QString label(const char* name) { return child<QLabel>(window, name).text(); }
    QPoint cell(int row, int column) {
        return table().visualRect(table().model()->index(row, column)).center();
    }
    void trigger(const char* action) { child<QAction>(window, action).trigger(); }

    /// The shown route as "Face:Mill Bore:VMC", or nothing while it is out of date.
    std::string route() {
        std::vector<std::string> steps;
        for (const Step& step : freshRoute(window) ? shownSteps(window) : Steps()) {
            steps.push_back(step.operation + ':' + step.machine);
        }
        return joined(steps, " ");
    }

    static constexpr const char* firstRoute = "Face:Mill Bore:Mill Slot:Mill Tap:Mill";
    MainWindow window;
};

} // namespace rw::test
