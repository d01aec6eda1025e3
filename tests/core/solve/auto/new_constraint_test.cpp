// A constraint that the exact methods have never seen must hold in them, with no change to their code.

#include "core/solve/auto/exact/bounded_dp.h"
#include "core/solve/space/cost_to_go.h"
#include "tests/support/every_route.h"

#include <gtest/gtest.h>

namespace rw::automatic {
namespace {

/// Two members that every route holds lie in one visit.
class OneVisit final : public Constraint {
public:
    OneVisit(const std::vector<int>& members, int one, int other)
        : members_(members), one_(one), other_(other) {}

    bool allowsStep(const RouteState& state, const Option& next) const override {
        return !halfDone(state) || state.last->machine == next.machine;
    }
    bool dominates(const RouteState& one, const RouteState& other) const override {
        return !halfDone(one) || one.last->machine == other.last->machine;
    }
    void findViolations(std::span<const Option> steps, Violations& found) const override {
        int done = 0;
        for (std::size_t step = 0; step < steps.size(); ++step) {
            if (done == 1 && steps[step].machine != steps[step - 1].machine) {
                found.push_back({"one visit", steps[step].operation});
            }
            done +=
                steps[step].operation == members_[one_] || steps[step].operation == members_[other_] ? 1 : 0;
        }
    }

private:
    bool halfDone(const RouteState& state) const {
        return hasMember(state.closed, one_) != hasMember(state.closed, other_);
    }

    const std::vector<int>& members_;
    int one_;
    int other_;
};

std::optional<double> bestThatKeeps(const Constraint& constraint, const Problem& problem) {
    std::optional<double> best;
    test::forEveryRoute(problem, [&](const Route& route) {
        std::vector<Option> steps;
        std::ranges::transform(route, std::back_inserter(steps),
                               [&](int option) { return problem.option(option); });
        Violations found;
        constraint.findViolations(steps, found);
        if (found.empty()) {
            best = std::min(problem.value(route), best.value_or(problem.value(route)));
        }
    });
    return best;
}

Route bestByDp(const Problem& problem, const StateSpace& space) {
    const ProblemAnalysis analysis(problem);
    Incumbent incumbent(analysis, Incumbent::Clock::now(), 1e9, {}, {});
    const KeepGoing always = [](std::int64_t /*work*/) { return true; };
    LagrangianDecomposition decomposition(analysis, problem.closure(), incumbent, always);
    decomposition.join(50, {});
    decomposition.tune(10, 0.4);
    CompletionBound completion(analysis, space, decomposition, always);
    BoundedDp(analysis, space, completion, incumbent, always, {1e300, 1'000'000'000, std::size_t{64} << 20})
        .run();
    return incumbent.finish().route;
}

TEST(NewConstraint, TheExactMethodsKeepItAndStayExact) {
    int dearer = 0;
    int impossible = 0;
    for (const auto& part : test::listableParts(300)) {
        const Problem problem(part);
        if (problem.required().size() < 2) {
            continue;
        }
        const std::vector<int> members = performableOperations(problem);
        const auto memberOf = [&](int operation) {
            return static_cast<int>(std::ranges::find(members, operation) - members.begin());
        };
        const auto visit = std::make_shared<OneVisit>(members, memberOf(problem.required().front()),
                                                      memberOf(problem.required().back()));
        Constraints constraints = constraintsOf(problem, problem.closure(), members);
        constraints.push_back(visit);
        const StateSpace space(problem, members, constraints);

        const std::optional<double> best = bestThatKeeps(*visit, problem);
        for (const Route& route :
             {bestByDp(problem, space),
              CostToGo(problem, StateGraph::of(problem, space, {}).value()).bestRoute()}) {
            ASSERT_EQ(route.empty(), !best);
            ASSERT_NEAR(problem.value(route), best.value_or(0), 1e-7);
        }
        impossible += best ? 0 : 1;
        dearer += best > test::bruteForceOptimum(problem) + 1e-6 ? 1 : 0;
    }
    EXPECT_GT(dearer, 20);
    EXPECT_GT(impossible, 5);
}

} // namespace
} // namespace rw::automatic
