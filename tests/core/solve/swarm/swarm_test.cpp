#include "core/solve/swarm/swarm.h"

#include "core/io/files/project_file.h"
#include "core/model/route_check.h"
#include "core/model/swarm_setting_table.h"
#include "core/solve/pricing.h"
#include "core/solve/random.h"
#include "core/solve/resource_chooser.h"
#include "core/solve/swarm/rules.h"
#include "tests/support/brute_force.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>

namespace rw {
namespace {

SolverSettings smallSwarm(std::uint64_t seed = 1) {
    SolverSettings settings{.seed = seed};
    settings.swarm.particles = 12;
    settings.swarm.iterations = 20;
    return settings;
}

std::vector<double> particleValues(const Problem& problem, Algorithm algorithm,
                                   const SolverSettings& settings) {
    std::vector<double> values;
    runSwarm(problem, algorithm, settings, {}, {}, [&](const SwarmState& state) {
        for (const ParticleState& particle : state.particles) {
            values.insert(values.end(), {particle.value, particle.distance});
        }
    });
    return values;
}

} // namespace

TEST(ResourceChooser, AgreesWithBruteForceOnRandomParts) {
    int orders = 0;
    for (int seed = 1; seed <= 300; ++seed) {
        const Problem problem(test::randomPart(seed, 4));
        ResourceChooser chooser(problem);
        test::forEachOrder(problem, [&, left = 3](const std::vector<int>& order) mutable {
            if (left-- <= 0) {
                return;
            }
            double least = std::numeric_limits<double>::infinity();
            test::forEachRoute(problem, order,
                               [&](const Route& route) { least = std::min(least, problem.value(route)); });
            EXPECT_NEAR(chooser.value(order), least, 1e-7) << "seed " << seed;
            EXPECT_NEAR(problem.value(chooser.route(order)), least, 1e-7) << "seed " << seed;
            ++orders;
        });
    }
    EXPECT_GT(orders, 300);
}

// Published results name only their seed. The digests are those of version 0.1.0.
TEST(Swarm, ASeedGivesTheRouteThatItWasReleasedWith) {
    const auto digestOf = [](Algorithm algorithm) {
        std::uint64_t digest = 0;
        for (std::uint64_t seed = 1; seed <= 60; ++seed) {
            const Problem problem(seed % 3 == 0 ? test::shopPart(seed, 30, 6) : test::randomPart(seed, 16));
            for (const int option : runSwarm(problem, algorithm, smallSwarm(seed)).route) {
                digest = Random::mix(digest + option + 1);
            }
        }
        return digest;
    };
    EXPECT_EQ(digestOf(Algorithm::Pso), 0x0c6dee44fed5d442U);
    EXPECT_EQ(digestOf(Algorithm::SaPso), 0x0ddeea37bb8edef4U);
}

TEST(Swarm, SaPsoFindsTheOptimumOfTinyParts) {
    for (int seed = 1; seed <= 40; ++seed) {
        const Problem problem(test::randomPart(seed, 4));
        EXPECT_NEAR(runSwarm(problem, Algorithm::SaPso, {}).value, test::bruteForceOptimum(problem), 1e-7)
            << seed;
    }
}

TEST(Swarm, BothStartFromTheSwarmOfTheSeed) {
    const Problem problem(test::shopPart(1, 20, 6));
    SolverSettings settings = smallSwarm();
    EXPECT_NE(particleValues(problem, Algorithm::Pso, settings),
              particleValues(problem, Algorithm::SaPso, settings));
    settings.swarm.iterations = 0;
    const std::vector<double> first = particleValues(problem, Algorithm::Pso, settings);
    EXPECT_EQ(first.size(), 24);
    EXPECT_EQ(first, particleValues(problem, Algorithm::SaPso, settings));
    ++settings.seed;
    EXPECT_NE(first, particleValues(problem, Algorithm::Pso, settings));
}

TEST(Swarm, TheRouteIsTheSameAtAnyThreadCount) {
    const Problem problem(test::shopPart(2, 30, 6));
    for (const Algorithm algorithm : {Algorithm::Pso, Algorithm::SaPso}) {
        SolverSettings settings = smallSwarm();
        const Route route = runSwarm(problem, algorithm, settings).route;
        for (const int threads : {1, 2, 7}) {
            settings.threads = threads;
            EXPECT_EQ(runSwarm(problem, algorithm, settings).route, route);
        }
    }
}

TEST(Swarm, TheHistoryHasEveryIterationAndNeverRises) {
    const Solution solution = runSwarm(Problem(test::shopPart(3, 30, 6)), Algorithm::SaPso, smallSwarm());
    ASSERT_EQ(solution.history.size(), 21);
    EXPECT_EQ(solution.history.front().evaluations, 12);
    EXPECT_TRUE(std::ranges::is_sorted(solution.history, std::greater(), &HistoryPoint::best));
    EXPECT_LT(solution.value, solution.history.front().best);
    EXPECT_EQ(solution.value, solution.history.back().best);
}

TEST(Swarm, CoolsByAlphaDownToTheFinalTemperature) {
    SolverSettings settings = smallSwarm();
    settings.swarm.startTemperature = 1;
    settings.swarm.finalTemperature = 0.1;
    std::vector<double> temperatures;
    runSwarm(Problem(test::shopPart(3, 30, 6)), Algorithm::SaPso, settings, {}, {},
             [&](const SwarmState& state) { temperatures.push_back(state.temperature.value_or(0)); });
    EXPECT_NEAR(temperatures[2] / temperatures[1], 0.8, 1e-12);
    EXPECT_NEAR(temperatures.back() / temperatures.front(), 0.1, 1e-12);
}

TEST(Swarm, InertiaAndAcceptanceFollowThePaper) {
    const SwarmSettings settings;
    const SwarmRules rules(Algorithm::SaPso, settings);
    EXPECT_EQ(rules.inertia(0), 0.2);
    EXPECT_EQ(rules.inertia(1), 0.9);
    EXPECT_NEAR(rules.inertia((settings.distanceMin + settings.distanceMax) / 2), 0.55, 1e-12);
    EXPECT_EQ(acceptance(-1, 0), 1);
    EXPECT_EQ(acceptance(1, 0), 0);
    EXPECT_DOUBLE_EQ(acceptance(2, 4), std::exp(-0.5));
}

TEST(Swarm, AStopKeepsTheBestRouteSoFar) {
    const Project part = test::shopPart(4, 20, 6);
    const Problem problem(part);
    std::stop_source source;
    const Solution stopped =
        runSwarm(problem, Algorithm::SaPso, {}, source.get_token(), [&](const Progress& step) {
            if (step.point.iteration == 3) {
                source.request_stop();
            }
        });
    EXPECT_LE(stopped.history.back().iteration, 4);
    EXPECT_FALSE(hasErrors(checkRoute(part, problem.steps(stopped.route))));
    EXPECT_EQ(runSwarm(problem, Algorithm::Pso, {}, source.get_token()).route.size(), stopped.route.size());
}

TEST(SwarmSettings, EachOneChangesTheRunAndIsSavedWithTheProject) {
    Project part = test::shopPart(5, 20, 6);
    const Problem problem(part);
    SolverSettings base = smallSwarm();
    base.swarm.iterations = 60;
    base.swarm.distanceMin = 0.04;
    base.swarm.distanceMax = 0.1;
    for (const SwarmSetting& setting : swarmSettingTable()) {
        part.solver = base;
        const double value = setting.get(base.swarm);
        setting.set(part.solver.swarm, setting.whole() ? (value > 0 ? value - 2 : 100) : value / 2);
        const Algorithm algorithm =
            setting.scope == SwarmSetting::Scope::Pso ? Algorithm::Pso : Algorithm::SaPso;
        EXPECT_NE(particleValues(problem, algorithm, part.solver), particleValues(problem, algorithm, base))
            << setting.key;
        EXPECT_EQ(parseProject(projectText(part)).solver, part.solver) << setting.key;
    }
}

TEST(SwarmSettings, NonsenseIsRefusedByName) {
    const Problem problem(test::paperPart());
    const auto refuses = [&](auto member, auto value, const char* name) {
        SolverSettings settings;
        settings.swarm.*member = value;
        try {
            runSwarm(problem, Algorithm::SaPso, settings);
            ADD_FAILURE() << name << " was accepted";
        } catch (const InputError& error) {
            EXPECT_NE(std::string(error.what()).find(name), std::string::npos) << error.what();
        }
    };
    refuses(&SwarmSettings::particles, 0, "particles");
    refuses(&SwarmSettings::alpha, 1.0, "alpha");
    refuses(&SwarmSettings::startTemperature, -1.0, "start_temperature");
    refuses(&SwarmSettings::finalTemperature, 1000.0, "final_temperature");
    refuses(&SwarmSettings::epsilon, std::nan(""), "epsilon");
}

} // namespace rw
