#include "app/cli/answer_output.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/project_input.h"
#include "app/cli/route_output.h"
#include "core/io/files/json_text.h"
#include "core/io/files/knowledge_file.h"
#include "core/io/files/project_file.h"
#include "core/io/files/route_file.h"
#include "core/io/text/qt_text.h"
#include "core/io/text/translator.h"
#include "core/model/route_check.h"
#include "core/model/validation.h"
#include "core/process/derive.h"
#include "core/solve/feasibility/first_route.h"

#include <nlohmann/json.hpp>

namespace rw::cli {
namespace {

struct CheckArguments {
    std::string project;
    std::string route;
    bool json = false;
};

struct CheckReport {
    std::vector<std::pair<std::string, Finding>> problems;
    bool valid = true;
    std::optional<NoRouteError> noRoute;

    void add(const std::string& file, const Findings& findings) {
        for (const Finding& finding : findings) {
            problems.emplace_back(file, finding);
        }
        valid = valid && !hasErrors(findings);
    }
    /// As warnings, since a project without a route is still a valid one.
    void addObstacles(const std::string& file, const std::optional<NoRouteError>& error) {
        noRoute = error;
        for (Finding finding : error ? error->findings() : Findings()) {
            finding.severity = Severity::Warning;
            problems.emplace_back(file, finding);
        }
    }
};

void printCheckJson(const CheckReport& report, const Project& project, const Steps* steps) {
    nlohmann::ordered_json result = steps ? routeJson(project, *steps) : nlohmann::ordered_json::object();
    result["valid"] = report.valid;
    result["problems"] = nlohmann::ordered_json::array();
    for (const auto& [file, finding] : report.problems) {
        result["problems"].push_back({{"severity", finding.severity == Severity::Error ? "error" : "warning"},
                                      {"file", file},
                                      {"message", translated(finding.message).toStdString()}});
    }
    if (report.noRoute) {
        result["no_route"] = noRouteJson(*report.noRoute);
    }
    printRaw(jsonText(result));
}

ExitStatus runCheck(const CheckArguments& arguments, const std::stop_token& stop) {
    Project project = loadProject(qt(arguments.project));
    CheckReport report;
    report.add(arguments.project, validate(project));
    report.add(arguments.project, derivingWarnings(project, bundledKnowledge(), translateSource));
    if (report.valid && arguments.route.empty()) {
        report.addObstacles(arguments.project, lookForARoute(std::make_shared<const Project>(project), stop));
    }
    std::optional<RouteFile> route;
    if (report.valid && !arguments.route.empty()) {
        route = loadRoute(qt(arguments.route));
        report.add(arguments.route, checkRoute(project, route->steps));
        project.objective = route->objective.value_or(project.objective);
    }
    const Steps* steps = route && report.valid ? &route->steps : nullptr;
    if (steps) {
        report.add(arguments.route, compareStatedValue(project, *route));
    }

    for (const auto& [file, finding] : report.problems) {
        const bool error = finding.severity == Severity::Error;
        note((error ? Message::tr("error: %1: %2") : Message::tr("warning: %1: %2"))
                 .arg(file)
                 .arg(finding.message));
    }
    if (arguments.json) {
        printCheckJson(report, project, steps);
    } else if (steps) {
        printRoute(project, *steps);
        printRaw("\n");
        print(Message::tr("The route is feasible."));
    } else if (report.noRoute) {
        print((report.noRoute->proven()
                   ? Message::tr("%1 has no errors, but no route keeps its clamping rules.")
                   : Message::tr("%1 has no errors, but no route was found that keeps its clamping rules."))
                  .arg(arguments.project));
    } else if (report.valid) {
        print(Message::tr("%1 can be solved. Operations: %2, machines: %3, tools: %4, setups: %5, edges: %6.")
                  .arg(arguments.project)
                  .arg(project.operations.size())
                  .arg(project.machines.size())
                  .arg(project.tools.size())
                  .arg(project.setups.size())
                  .arg(project.precedence.size()));
    }
    return report.valid ? Done : BadInput;
}

} // namespace

Command checkCommand() {
    const auto arguments = std::make_shared<CheckArguments>();
    return {"check",
            Message::tr("List the problems of a project; check and price a route"),
            {{"PROJECT", &arguments->project, Message::tr("The project file (.rwp)"), true},
             {"ROUTE", &arguments->route, Message::tr("A route file, as solve --json prints it")},
             {"--json", &arguments->json, Message::tr("Print the result as JSON")}},
            [arguments](const std::stop_token& stop) { return runCheck(*arguments, stop); }};
}

} // namespace rw::cli
