#include "tests/app/endurance/invariants.h"

#include "core/io/files/project_file.h"
#include "core/model/route_check.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

namespace rw::test {
namespace {

double roundingOf(double value) {
    return 1e-7 * (1 + std::abs(value));
}

} // namespace

Invariants::Invariants(Shell& shell)
    : document_(shell.document()), shown_(shell.shownRoute()),
      startingBytes_(editedBytes(document_.project())) {
    connect(&document_, &Document::replaced, this, [this] {
        // A window that is built anew announces the project that it has taken over.
        if (document_.undoStack().count() == 0) {
            startingBytes_ = editedBytes(document_.project());
        }
    });
    connect(&document_, &Document::pathChanged, this, &Invariants::checkFile);
}

std::string Invariants::editedBytes(Project project) {
    project.lastRoute.clear();
    project.proof = {};
    return projectText(std::move(project));
}

void Invariants::check() {
    const Project& project = document_.project();
    if (std::exchange(lastReread_, document_.snapshot()) != document_.snapshot()) {
        const std::string bytes = projectText(project);
        EXPECT_TRUE(parseProject(bytes) == project) << "a save would not reopen equal:\n" << bytes;
    }
    if (const PlannedRoute* route = shown_.get()) {
        EXPECT_EQ(shown_.outOfDate(), ProblemIdentity(*route->project) != ProblemIdentity(project));
        if (!shown_.outOfDate() && !shown_.previewing()) {
            EXPECT_EQ(route->steps, project.lastRoute) << "a save would write another route";
        }
        if (!shown_.outOfDate()) {
            checkRouteAndPrice(*route);
            checkBound(*route);
        }
    }
}

void Invariants::checkFile() const {
    const bool savedJustNow = !document_.path().isEmpty() && !document_.modified();
    if (savedJustNow) {
        EXPECT_EQ(editedBytes(loadProject(document_.path())), editedBytes(document_.project()))
            << "the file does not reopen equal";
    }
}

void Invariants::checkRouteAndPrice(const PlannedRoute& route) const {
    const Findings faults = checkRoute(document_.project(), route.steps);
    ASSERT_TRUE(faults.empty()) << "the shown route is infeasible: " << faults.front().message.text();
    const Charge price = priceRoute(document_.project(), route.steps).total;
    EXPECT_NEAR(route.price.total.cost(), price.cost(), roundingOf(price.cost()));
    EXPECT_NEAR(route.price.total.seconds, price.seconds, roundingOf(price.seconds));
}

void Invariants::checkBound(const PlannedRoute& route) {
    if (!plan_ || !samePlan(*plan_, *route.project)) {
        plan_ = route.project;
        highestBound_ = 0;
        leastValue_ = route.value();
    }
    highestBound_ = std::max(highestBound_, route.optimal ? route.value() : route.lowerBound.value_or(0));
    leastValue_ = std::min(leastValue_, route.value());
    EXPECT_LE(highestBound_, leastValue_ + roundingOf(leastValue_)) << "a route beats what was called proven";
}

} // namespace rw::test
