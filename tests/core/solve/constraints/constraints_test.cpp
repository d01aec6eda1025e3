#include "core/solve/constraints/constraints.h"

#include "core/model/route_check.h"
#include "core/route/pins.h"
#include "core/solve/random.h"
#include "core/solve/solver.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>

#include <map>

namespace rw {
namespace {

void disturb(const Problem& problem, Route& route, Random& random) {
    const int step = random.below(static_cast<int>(route.size()));
    const int operation = problem.option(route[step]).operation;
    switch (random.below(5)) {
    case 0:
        std::swap(route[step], route[random.below(static_cast<int>(route.size()))]);
        break;
    case 1:
        route[step] = random.between(problem.firstOption(operation), problem.endOption(operation) - 1);
        break;
    case 2:
        route.insert(route.begin() + step, random.below(problem.optionCount()));
        break;
    case 3:
        route.erase(route.begin() + step);
        break;
    default:
        break;
    }
}

// The routes are those of the part without its pins, so that they can break a pin as well.
TEST(Constraints, RefuseExactlyTheRoutesThatCheckRouteRefuses) {
    std::map<std::string_view, int> brokenAlone;
    for (std::uint64_t seed = 1; seed <= 3000; ++seed) {
        const Problem problem(test::randomPart(seed, 9));
        Project unpinned = problem.project();
        clearPins(unpinned);
        const Problem free(unpinned);
        SolverSettings oneDraw{.seed = seed};
        oneDraw.swarm.particles = 1;
        oneDraw.swarm.iterations = 0;
        Route route = solve(free, Algorithm::Pso, oneDraw).route;
        Random random(seed);
        disturb(free, route, random);

        std::vector<Option> steps;
        std::ranges::transform(route, std::back_inserter(steps),
                               [&](int option) { return free.option(option); });
        const Violations violations = violationsOf(problem, steps);
        ASSERT_EQ(!violations.empty(), hasErrors(checkRoute(problem.project(), free.steps(route))))
            << "seed " << seed;
        if (violations.size() <= 1) {
            ++brokenAlone[violations.empty() ? "none" : violations.front().constraint];
        }
    }
    for (const char* constraint : {"none", "precedence", "chains", "pins"}) {
        EXPECT_GT(brokenAlone[constraint], 20) << constraint;
    }
}

TEST(Constraints, NameTheOperationThatComesTooLate) {
    Project part;
    part.machines = {{.id = "Mill"}};
    part.operations = {{.id = "Face", .methods = {{.machines = {"Mill"}}}},
                       {.id = "Hole", .methods = {{.machines = {"Mill"}}}}};
    part.precedence = {{"Face", "Hole"}};
    const Problem problem(part);
    const Violations violations = violationsOf(problem, std::array{problem.option(1), problem.option(0)});
    ASSERT_EQ(violations.size(), 1U);
    EXPECT_EQ(violations[0].constraint, "precedence");
    EXPECT_EQ(violations[0].operation, 0);
}

} // namespace
} // namespace rw
