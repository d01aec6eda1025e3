#include "core/model/order/chain_place.h"
#include "core/model/resources.h"
#include "core/model/route_check.h"
#include "core/route/pins.h"
#include "core/solve/random.h"
#include "core/whatif/explanation.h"
#include "tests/support/every_route.h"

#include <gtest/gtest.h>

namespace rw::test {
namespace {

/// A random part with about half of all choices pinned, and still with a route.
Project heavilyPinned(std::uint64_t seed) {
    Project project = randomPart(seed, 5);
    clearPins(project);
    Random random(seed, 1);
    const Problem free(project);
    for (int operation = 0; operation < free.operationCount(); ++operation) {
        if (free.firstOption(operation) == free.endOption(operation)) {
            continue;
        }
        const Step step =
            free.steps({random.between(free.firstOption(operation), free.endOption(operation) - 1)}).front();
        for (const ResourceKind kind : resourceKinds) {
            if (random.chance(0.5)) {
                resourceOf(findById(project.operations, step.operation)->pin, kind) = resourceOf(step, kind);
            }
        }
    }
    for (const Step& step : bestRoute(std::make_shared<const Project>(project), {}, ampleBudget()).steps) {
        if (const auto place = findChain(project, step.operation); place && random.chance(0.5)) {
            project.alternatives[place->alternative].pin = place->chain;
        }
    }
    return project;
}

/// The question written into the project, with every pin left that it does not overwrite.
Project bluntly(Project project, const TrialEdit& question) {
    if (const auto* run = std::get_if<RunOn>(&question)) {
        pinStep(project, {run->operation, 0, run->machine}, ResourceKind::Machine);
    } else if (const auto* take = std::get_if<TakeChain>(&question)) {
        findById(project.alternatives, take->alternative)->pin = take->chain;
    } else if (const auto* off = std::get_if<SwitchOff>(&question)) {
        withResources(project, off->kind,
                      [&](auto& entries) { findById(entries, off->id)->available = false; });
    }
    return project;
}

/// Whether brute force finds a route that performs the pin's operation, with that one pin put back.
bool couldHaveStayed(Project edited, const OverriddenPin& pin) {
    if (!pin.kind) {
        Alternative& alternative = *findById(edited.alternatives, pin.owner);
        if (std::exchange(alternative.pin, pin.chain)) {
            return false;
        }
    } else {
        if (!std::exchange(resourceOf(findById(edited.operations, pin.owner)->pin, *pin.kind), pin.resource)
                 .empty()) {
            return false;
        }
        if (const auto place = findChain(edited, pin.owner)) {
            edited.alternatives[place->alternative].pin = place->chain;
        }
    }
    return optimumOf(edited).has_value();
}

TEST(PinOverride, AQuestionOverridesThePinsInItsWayAndNoOthers) {
    int rescued = 0;
    int impossible = 0;
    int chainsFreed = 0;
    for (std::uint64_t seed = 1; seed <= 300; ++seed) {
        SCOPED_TRACE(seed);
        const Project project = heavilyPinned(seed);
        Project unpinned = project;
        clearPins(unpinned);
        const Answer best = bestRoute(std::make_shared<const Project>(project), {}, ampleBudget());
        TrialEdits questions = questionsAboutResources(project);
        std::ranges::copy(questionsAboutSteps(project, best.steps), std::back_inserter(questions));
        for (const Explanation& entry : explain(project, best, questions, ampleBudget()).list) {
            SCOPED_TRACE(describe(project, entry.question).text());
            const Answer& answer = *entry.answer;
            const Project withoutPins = bluntly(unpinned, entry.question);
            ASSERT_EQ(answer.feasible(), optimumOf(withoutPins).has_value());
            if (!answer.feasible()) {
                ++impossible;
                continue;
            }
            EXPECT_TRUE(checkRoute(withoutPins, answer.steps).empty());
            const Project edited = withEdits(project, {entry.question});
            const std::optional<double> withPins = optimumOf(bluntly(project, entry.question));
            const double optimum = withPins ? *withPins : optimumOf(edited).value_or(-1);
            EXPECT_NEAR(answer.value, optimum, toleranceAt(optimum));
            EXPECT_EQ(entry.overridden, overriddenPins(project, edited));
            for (const OverriddenPin& pin : entry.overridden) {
                EXPECT_FALSE(couldHaveStayed(edited, pin)) << describe({pin}).text();
                chainsFreed += !pin.kind && std::holds_alternative<SwitchOff>(entry.question) ? 1 : 0;
            }
            rescued += withPins ? 0 : 1;
        }
    }
    EXPECT_GT(rescued, 100);
    EXPECT_GT(impossible, 100);
    EXPECT_GT(chainsFreed, 10);
}

TEST(PinOverride, TwoQuestionsThatContradictEachOtherHaveNoRoute) {
    Project project;
    project.machines = {{.id = "Lathe"}, {.id = "Mill"}};
    project.operations = {{.id = "Drill", .methods = {{.machines = {"Lathe", "Mill"}}}}};
    EXPECT_FALSE(
        optimumOf(withEdits(project, {RunOn{"Drill", "Mill"}, SwitchOff{ResourceKind::Machine, "Mill"}})));
}

} // namespace
} // namespace rw::test
