#include "app/cli/answer_output.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/route_output.h"
#include "app/cli/solver_flags.h"
#include "app/cli/what_if_flags.h"
#include "core/io/files/json_text.h"
#include "core/io/files/route_file.h"
#include "core/io/text/qt_text.h"
#include "core/model/route_check.h"
#include "core/route/caveats.h"
#include "core/route/route_difference.h"
#include "core/route/saving.h"
#include "core/solve/pricing.h"
#include "core/solve/solver.h"
#include "core/whatif/nearest_route.h"

#include <nlohmann/json.hpp>

namespace rw::cli {
namespace {

struct SolveArguments {
    std::vector<std::string> projects;
    std::string algorithm = "auto";
    std::string against;
    bool json = false;
    WhatIfFlags whatIf;
    SolverFlags solver;
};

struct Solved {
    Problem problem;
    Solution solution;
    TrialEdits without;
    /// The route that a what-if is told against, or nothing.
    Steps before;
    bool fewestMoves = false;

    std::vector<Caveat> caveats() const {
        return caveatsOf(problem.project(), problem.steps(solution.route));
    }
};

Steps loadFeasibleRoute(const Project& project, const std::string& path) {
    Steps steps = loadRoute(qt(path)).steps;
    try {
        throwErrors(checkRoute(project, steps));
    } catch (const InputError& error) {
        throw error.at(path);
    }
    return steps;
}

/// A route that is merely as good is no reason to change the shop's order.
void preferRouteInUse(const Problem& problem, Solution& solution) {
    const Project& project = problem.project();
    const KeptRoute* inUse = routeInUse(project);
    if (inUse && priceDifference(priceRoute(project, inUse->steps).total.value(project.objective),
                                 solution.value) == 0) {
        solution.route = problem.routeOf(inUse->steps);
    }
}

Solved solveProject(const SolveArguments& arguments, const std::string& path, const std::stop_token& stop) {
    const auto project = std::make_shared<const Project>(arguments.whatIf.load(path));
    const TrialEdits without = arguments.whatIf.switchedOff(*project, path, arguments.projects.size() > 1);
    Solved solved{without.empty() ? Problem(project) : Problem(feasibleWithEdits(*project, without, path)),
                  {},
                  without};
    if (!arguments.against.empty()) {
        solved.before = loadFeasibleRoute(*project, arguments.against);
    }
    const SolverSettings settings = arguments.solver.applied(project->solver);
    const auto algorithm =
        static_cast<Algorithm>(std::ranges::find(algorithmKeys, arguments.algorithm) - algorithmKeys.begin());
    if (algorithm != Algorithm::Auto || (without.empty() && solved.before.empty())) {
        solved.solution = solve(solved.problem, algorithm, settings, stop);
        if (algorithm == Algorithm::Auto) {
            preferRouteInUse(solved.problem, solved.solution);
        }
        return solved;
    }
    const Budget budget(settings, 2 * secondsForOneRoute, stop);
    if (solved.before.empty()) {
        solved.before = bestRoute(project, {}, budget.share(0.35)).steps;
    }
    NearestRoute nearest = solveNear(solved.problem, solved.before, budget);
    solved.solution = std::move(nearest.solution);
    solved.solution.elapsed = budget.secondsSpent();
    solved.fewestMoves = nearest.fewestMoves;
    // Doing without something gains nothing, so a cheaper route is a better old route as well, unless it
    // overrides a pin.
    const double old = priceRoute(*project, solved.before).total.value(project->objective);
    if (arguments.against.empty() && cheaper(solved.solution.value, old) &&
        !hasErrors(checkRoute(*project, solved.problem.steps(solved.solution.route)))) {
        solved.before = solved.problem.steps(solved.solution.route);
    }
    return solved;
}

nlohmann::ordered_json solvedJson(const Solved& solved) {
    nlohmann::ordered_json route = routeJson(solved.problem, solved.solution);
    for (const Caveat& caveat : solved.caveats()) {
        route["caveats"].push_back({{"kind", caveat.key()}, {"message", caveat.text.text()}});
    }
    const Project& project = solved.problem.project();
    if (const KeptRoute* inUse = routeInUse(project)) {
        const double value = priceRoute(project, inUse->steps).total.value(project.objective);
        route["in_use"] = {{"name", inUse->name},
                           {"value", value},
                           {"saving", priceDifference(value, route["value"].get<double>())}};
    }
    for (const TrialEdit& edit : solved.without) {
        const auto& off = std::get<SwitchOff>(edit);
        route["without"].push_back({{"kind", keyOf(off.kind)}, {"id", off.id}});
    }
    if (!solved.before.empty()) {
        const nlohmann::ordered_json before = routeJson(solved.problem.project(), solved.before);
        route["difference"] = priceDifference(route["value"].get<double>(), before["value"].get<double>());
        route["moved_steps"] =
            compareRoutes(solved.before, solved.problem.steps(solved.solution.route)).moved;
        route["fewest_moves"] = solved.fewestMoves;
        for (const char* key : {"value", "cost", "seconds", "steps"}) {
            route["before"][key] = before[key];
        }
    }
    return route;
}

void printSolved(const Solved& solved) {
    const Solution& solution = solved.solution;
    const Steps steps = solved.problem.steps(solution.route);
    printRoute(solved.problem.project(), steps);
    printRaw("\n");
    if (!solved.before.empty()) {
        printComparison(solved.problem.project(), solved.before, steps, solved.fewestMoves);
        printRaw("\n");
    }
    printVerdict(solved.problem.project(), steps, solution.optimal, solution.lowerBound);
    const Project& project = solved.problem.project();
    if (const Message saved = savingOnRouteInUse(project, priceRoute(project, steps).total); !saved.empty()) {
        print(saved);
    }
    print(Message::tr("Found by %1 with seed %2 in %3 s.")
              .arg(std::string(keyOf(solution.algorithm)))
              .arg(solution.seed)
              .arg(roundedText(solution.elapsed, 3)));
}

std::vector<Message> summaryRow(const std::string& path, const Solved& solved) {
    const Solution& solution = solved.solution;
    const Project& project = solved.problem.project();
    const Charge price = priceRoute(project, solved.problem.steps(solution.route)).total;
    const std::optional<double> bound =
        solution.optimal ? price.value(project.objective) : solution.lowerBound;
    return {Message::literal(path),
            project.objective == Objective::Time ? Message::tr("time") : Message::tr("cost"),
            Message::literal(std::to_string(solution.route.size())),
            numberCell(price.cost()),
            numberCell(price.seconds),
            bound ? numberCell(*bound) : Message::literal("-"),
            proofCell(solution.optimal),
            Message::literal(roundedText(solution.elapsed, 3))};
}

// A project that fails does not keep the others from being solved.
ExitStatus solveSeveral(const SolveArguments& arguments, const std::stop_token& stop) {
    std::vector<std::vector<Message>> rows{{Message::tr("Project"), Message::tr("Objective"),
                                            Message::tr("Steps"), Message::tr("Cost"),
                                            Message::tr("Time (s)"), Message::tr("Lower bound"),
                                            Message::tr("Best"), Message::tr("Solved in (s)")}};
    nlohmann::ordered_json report{{"routes", nlohmann::ordered_json::array()},
                                  {"failures", nlohmann::ordered_json::array()}};
    for (const std::string& path : arguments.projects) {
        const std::string name = qt(path).toStdString(); // A file's name need not be valid UTF-8.
        try {
            const Solved solved = solveProject(arguments, path, stop);
            rows.push_back(summaryRow(name, solved));
            if (const Message thin = describeCaveats(solved.caveats()); !thin.empty() && !arguments.json) {
                note(Message::tr("%1: %2").arg(name).arg(thin));
            }
            nlohmann::ordered_json route{{"project", name}};
            route.update(solvedJson(solved));
            report["routes"].push_back(std::move(route));
        } catch (const UsageError&) {
            throw;
        } catch (const InputError& error) {
            const bool namesNoFile = dynamic_cast<const NoRouteError*>(&error) != nullptr;
            const InputError placed = namesNoFile ? error.at(name) : error;
            for (const Message& message : placed.messages()) {
                note(Message::tr("error: %1").arg(message));
            }
            rows.push_back({Message::literal(name), Message::tr("failed")});
            report["failures"].push_back({{"project", name}, {"error", translated(error).toStdString()}});
        }
        if (stop.stop_requested()) {
            note(Message::tr("Stopped after %1 of %2 projects.")
                     .arg(rows.size() - 1)
                     .arg(arguments.projects.size()));
            break;
        }
    }
    if (arguments.json) {
        printRaw(jsonText(report));
    } else {
        printTable(rows, "llrrrrlr");
    }
    return report["failures"].empty() ? Done : BadInput;
}

ExitStatus runSolve(const SolveArguments& arguments, const std::stop_token& stop) {
    if (arguments.projects.size() > 1) {
        if (!arguments.against.empty()) {
            throw UsageError(Message::tr("--against goes with one project."));
        }
        return solveSeveral(arguments, stop);
    }
    const Solved solved = solveProject(arguments, arguments.projects.front(), stop);
    if (stop.stop_requested()) {
        note(Message::tr("Stopped. This is the best route so far."));
    }
    if (arguments.json) {
        printRaw(jsonText(solvedJson(solved)));
    } else {
        printSolved(solved);
    }
    return Done;
}

} // namespace

Command solveCommand() {
    const auto arguments = std::make_shared<SolveArguments>();
    Command command{"solve",
                    Message::tr("Find the best route of a part, or of several"),
                    {{"PROJECT", &arguments->projects,
                      Message::tr("The project file (.rwp); several give a summary"), true},
                     {"--algorithm",
                      &arguments->algorithm,
                      Message::tr("The solver (default auto)"),
                      false,
                      {algorithmKeys.begin(), algorithmKeys.end()}},
                     {"--json", &arguments->json, Message::tr("Print a route file")},
                     {"--against", &arguments->against,
                      Message::tr("A route file to compare with, and to stay close to at equal price")}},
                    [arguments](const std::stop_token& stop) { return runSolve(*arguments, stop); }};
    arguments->whatIf.addTo(command);
    arguments->solver.addTo(command);
    return command;
}

} // namespace rw::cli
