#include "core/whatif/answer.h"

#include "core/model/validation.h"
#include "core/solve/pricing.h"
#include "core/whatif/nearest_route.h"

#include <algorithm>

namespace rw {
namespace {

Answer refusal(const Project& project) {
    Answer answer;
    for (const Finding& finding : validate(project)) {
        if (finding.severity != Severity::Error) {
            continue;
        }
        answer.obstacles.push_back(finding.message);
        const Place& place = finding.place;
        if (place.section == Section::Operations && place.field == "machines" && place.method == none) {
            answer.stranded.push_back(project.operations[place.index].id);
        }
    }
    return answer;
}

template <class Search>
Answer answerOf(const std::shared_ptr<const Project>& project, const Search& search) {
    std::optional<Problem> problem;
    try {
        problem.emplace(project);
    } catch (const InputError&) {
        return refusal(*project);
    }
    try {
        return search(*problem);
    } catch (const NoRouteError& error) {
        return {.obstacles = error.messages(), .noRoute = error};
    }
}

ProgressCallback reporting(const Problem& problem, const AnswerCallback& improved) {
    if (!improved) {
        return {};
    }
    return [&problem, &improved](const Progress& progress) {
        if (progress.improved) {
            improved(Answer::of(problem, {.route = *progress.improved, .lowerBound = progress.lowerBound}));
        }
    };
}

} // namespace

Answer Answer::priced(const Project& project, Steps steps) {
    const Charge total = priceRoute(project, steps).total;
    return {std::move(steps), total, total.value(project.objective)};
}

Answer Answer::of(const Problem& problem, const Solution& solution) {
    Answer answer = priced(problem.project(), problem.steps(solution.route));
    answer.optimal = solution.optimal;
    if (solution.optimal) {
        answer.lowerBound = answer.value;
    } else if (solution.lowerBound) {
        answer.lowerBound = std::min(answer.value, *solution.lowerBound);
    }
    return answer;
}

const Answer& Answer::orThrow() const {
    if (noRoute) {
        throw NoRouteError(*noRoute);
    }
    if (!feasible()) {
        throw InputError(obstacles);
    }
    return *this;
}

Answer bestRoute(const std::shared_ptr<const Project>& project, const Steps& start, const Budget& budget,
                 const AnswerCallback& improved) {
    return answerOf(project, [&](const Problem& problem) {
        return Answer::of(problem,
                          budget.search(problem, problem.routeOf(start), reporting(problem, improved)));
    });
}

Answer whatIf(const std::shared_ptr<const Project>& project, const Steps& old, const Budget& budget,
              const AnswerCallback& improved) {
    return answerOf(project, [&](const Problem& problem) {
        const NearestRoute nearest = solveNear(problem, old, budget, reporting(problem, improved));
        Answer answer = Answer::of(problem, nearest.solution);
        answer.fewestMoves = nearest.fewestMoves;
        return answer;
    });
}

Message whyNoRoute(const Answer& answer) {
    if (answer.noRoute) {
        return answer.noRoute->inBrief();
    }
    if (answer.stranded.empty()) {
        return answer.obstacles.empty() ? Message() : answer.obstacles.front();
    }
    return Message::tr("No route: %1 would have no resource.").arg(joined(answer.stranded, ", ", 100));
}

} // namespace rw
