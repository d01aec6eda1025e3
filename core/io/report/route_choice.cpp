#include "core/io/report/route_choice.h"

#include "core/model/route_check.h"
#include "core/route/saving.h"
#include "core/solve/auto/auto_solver.h"
#include "core/solve/price_tolerance.h"
#include "core/solve/pricing.h"
#include "core/solve/solver.h"

namespace rw {
namespace {

/// Somewhat fewer than one core makes in that time, so that a deadline of the same length seldom cuts in.
std::int64_t movesIn(double seconds) {
    constexpr double movesInSecond = 100'000;
    return static_cast<std::int64_t>(seconds * movesInSecond);
}

/// A route that the planner has already, and what to call it.
struct OwnRoute {
    Steps steps;
    Message name;
};

std::optional<OwnRoute> savedRoute(const Project& project, std::vector<Message>& notes) {
    if (!project.lastRoute.empty() && !hasErrors(checkRoute(project, project.lastRoute))) {
        return OwnRoute{project.lastRoute, Message::tr("the route saved with the project")};
    }
    if (!project.lastRoute.empty()) {
        notes.push_back(Message::tr("The route saved with the project no longer fits the part: %1")
                            .arg(checkRoute(project, project.lastRoute).front().message));
    }
    return std::nullopt;
}

} // namespace

ChosenRoute chooseRoute(const std::shared_ptr<const Project>& project, const RouteSearch& search,
                        const std::stop_token& stop) {
    ChosenRoute chosen;
    std::optional<OwnRoute> own = savedRoute(*project, chosen.notes);
    if (own && !search.always) {
        return {
            own->steps,
            {Message::tr("This is the route saved with the project. --solve searches for a better one.")}};
    }
    if (const KeptRoute* inUse = own ? nullptr : routeInUse(*project)) {
        own = {inUse->steps, Message::tr("the route in use, “%1”").arg(inUse->name)};
    }

    const Problem problem(project);
    SolverSettings settings = search.settings;
    checkLimits(settings);
    const std::int64_t moves = settings.searchIterations.value_or(
        movesIn(settings.timeLimit.value_or(automatic::defaultTimeLimit(problem))));
    settings.searchIterations = moves;
    settings.timeLimit = search.deadlineSeconds;
    settings.threads = 1;
    const Solution found =
        solve(problem, Algorithm::Auto, settings, stop, {}, own ? problem.routeOf(own->steps) : Route());
    if (stop.stop_requested()) {
        chosen.notes.push_back(Message::tr("Stopped. This is the best route so far."));
    } else if (!found.optimal && found.evaluations < moves) {
        chosen.notes.push_back(
            Message::tr("The time limit cut the search short, so another export may give another route."));
    }

    chosen.steps = problem.steps(found.route);
    if (own) {
        const Charge before = priceRoute(*project, own->steps).total;
        const Charge after = priceRoute(*project, chosen.steps).total;
        if (noDearer(before.value(project->objective), after.value(project->objective))) {
            chosen.steps = own->steps;
            chosen.notes.push_back(Message::tr("This is %1. The search found no better one.").arg(own->name));
        } else {
            chosen.notes.push_back(Message::tr("This is a better route than %1. %2")
                                       .arg(own->name)
                                       .arg(saving(before, after, project->batchSize, project->objective)));
        }
    }
    return chosen;
}

} // namespace rw
