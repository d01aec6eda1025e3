#include "ui/parts/plan/session/solve_session.h"

#include "core/model/route_check.h"
#include "core/model/swarm_setting_table.h"
#include "core/solve/solver.h"
#include "tests/support/event_loop.h"
#include "tests/support/parts.h"

#include <algorithm>

namespace rw {
namespace {

class Handover : public test::EventLoopTest {
protected:
    Handover() {
        document.reset(test::paperPart());
        settings.threads = 2;
        settings.swarm.particles = 6;
        settings.swarm.iterations = 10;
    }

    void startAll() { session.start(SolveSession::allAlgorithms(), settings); }

    /// A run that only Stop ends, which has a route from each algorithm.
    void startEndlessRun(Project part = test::shopPart(1, 60, 6)) {
        document.reset(std::move(part));
        settings.swarm.iterations = static_cast<int>(mostSwarmIterations);
        settings.swarm.particles = 100;
        settings.timeLimit = 1000;
        startAll();
        ASSERT_TRUE(runUntil([&] {
            return std::ranges::all_of(SolveSession::allAlgorithms(),
                                       [&](Algorithm each) { return session.route(each); });
        }));
        ASSERT_TRUE(session.running());
    }

    void awaitEnd() {
        ASSERT_TRUE(runUntil([&] { return !session.running(); }));
    }

    Document document;
    SolverSettings settings;
    SolveSession session{document};
};

TEST_F(Handover, TheSwarmsRoutesAndCurvesAreThoseOfTheSolver) {
    document.reset(test::shopPart(2, 12, 4));
    settings.searchIterations = 100;
    startAll();
    awaitEnd();
    const Problem problem(document.snapshot());
    for (const Algorithm swarm : {Algorithm::Pso, Algorithm::SaPso}) {
        const Solution direct = solve(problem, swarm, settings);
        ASSERT_TRUE(session.route(swarm));
        EXPECT_EQ(session.route(swarm)->steps, problem.steps(direct.route));
        const std::vector<HistoryPoint>& curve = session.result(swarm)->curve;
        EXPECT_EQ(curve.front().best, direct.history.front().best);
        EXPECT_EQ(curve.back().best, direct.value);
        ASSERT_EQ(session.result(swarm)->means.size(), direct.history.size());
        EXPECT_GT(session.result(swarm)->means.front().value, direct.history.front().best);
        EXPECT_EQ(curve.back().iteration, settings.swarm.iterations);
    }
}

TEST_F(Handover, AutoDoesNotWaitForTheSwarms) {
    startEndlessRun(test::paperPart());
    ASSERT_TRUE(runUntil([&] { return session.route(Algorithm::Auto)->optimal; }));
    EXPECT_TRUE(session.result(Algorithm::Pso)->running);
    EXPECT_TRUE(session.result(Algorithm::SaPso)->running);
}

TEST_F(Handover, OnlyARouteAtTheProvenValueIsCalledOptimal) {
    settings.swarm.particles = 1;
    settings.swarm.iterations = 0;
    settings.timeLimit = 1000;
    int worseRoutes = 0;
    for (settings.seed = 1; settings.seed <= 4; ++settings.seed) {
        startAll();
        awaitEnd();
        const PlannedRoute& proven = *session.route(Algorithm::Auto);
        const PlannedRoute& guess = *session.route(Algorithm::Pso);
        ASSERT_TRUE(proven.optimal);
        EXPECT_EQ(guess.optimal, guess.value() < proven.value() + 1e-9);
        EXPECT_EQ(guess.lowerBound, proven.lowerBound);
        worseRoutes += guess.optimal ? 0 : 1;
    }
    EXPECT_GT(worseRoutes, 0);
}

TEST_F(Handover, StopKeepsEachAlgorithmsBestRoute) {
    startEndlessRun();
    std::map<Algorithm, double> before;
    for (const Algorithm each : SolveSession::allAlgorithms()) {
        before[each] = session.route(each)->value();
    }
    session.stop();
    awaitEnd();
    for (const Algorithm each : SolveSession::allAlgorithms()) {
        EXPECT_LE(session.route(each)->value(), before[each] + 1e-9);
        EXPECT_FALSE(hasErrors(checkRoute(document.project(), session.route(each)->steps)));
    }
}

TEST_F(Handover, AnEditEndsTheRunAndItsBoundIsNotUsedAgain) {
    startEndlessRun(test::paperPart());
    ASSERT_TRUE(runUntil([&] { return session.lowerBound().has_value(); }));
    document.edit(QStringLiteral("Move"), [](Project& part) { part.layout.push_back({"OP1", 1, 2}); });
    EXPECT_TRUE(session.running());

    document.edit(QStringLiteral("Cheaper"), [](Project& part) { part.machines[2].costPerMinute = 0; });
    EXPECT_FALSE(session.running());
    EXPECT_TRUE(session.outOfDate());

    settings.swarm.iterations = 1;
    session.start({Algorithm::Pso}, settings);
    awaitEnd();
    EXPECT_FALSE(session.route(Algorithm::Auto));
    EXPECT_FALSE(session.route(Algorithm::Pso)->lowerBound);
    EXPECT_FALSE(session.route(Algorithm::Pso)->optimal);
}

TEST_F(Handover, AnotherProjectGetsNothingOfTheRunsBeforeIt) {
    startEndlessRun();
    startAll();
    document.reset(test::paperPart());
    EXPECT_FALSE(session.running());
    EXPECT_FALSE(session.best(SolveSession::allAlgorithms()));

    session.start({Algorithm::Auto}, settings);
    awaitEnd();
    EXPECT_FALSE(session.route(Algorithm::Pso));
    EXPECT_FALSE(hasErrors(checkRoute(document.project(), session.route(Algorithm::Auto)->steps)));
}

TEST_F(Handover, ImprovingNeverEndsWorseThanItsStart) {
    startEndlessRun();
    session.stop();
    awaitEnd();
    const PlannedRoute start = *session.route(*session.best(SolveSession::allAlgorithms()));
    settings.timeLimit = 0;
    session.start({Algorithm::Auto}, settings, start.steps);
    awaitEnd();
    EXPECT_LE(session.route(Algorithm::Auto)->value(), start.value() + 1e-9);
}

TEST_F(Handover, ARunThatEndsWorseLeavesTheBetterRouteOfAuto) {
    document.reset(test::shopPart(1, 60, 6));
    const Problem problem(document.snapshot());
    settings.threads = 1;
    settings.searchIterations = 0;
    const double hasty = solve(problem, Algorithm::Auto, settings).value;
    for (const int moves : {5000, 0}) {
        settings.searchIterations = moves;
        session.start({Algorithm::Auto}, settings);
        awaitEnd();
        EXPECT_LT(session.route(Algorithm::Auto)->value(), hasty - 1e-6) << moves;
    }
}

TEST_F(Handover, SettingsThatMakeNoSenseAreReportedByName) {
    std::string reported;
    QObject::connect(&session, &SolveSession::failed,
                     [&](const InputError& error) { reported = error.what(); });
    settings.threads = -1;
    session.start({Algorithm::Auto}, settings);
    awaitEnd();
    EXPECT_NE(reported.find("threads"), std::string::npos);
}

} // namespace
} // namespace rw
