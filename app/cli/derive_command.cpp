#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/files/json_text.h"
#include "core/io/files/knowledge_file.h"
#include "core/io/files/project_file.h"
#include "core/io/text/qt_text.h"
#include "core/io/text/translator.h"
#include "core/model/validation.h"
#include "core/process/derive.h"
#include "core/process/plan_changes.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace rw::cli {
namespace {

struct DeriveArguments {
    std::string project;
    std::string output;
    bool addTools = false;
    bool partial = false;
    bool formulas = false;
    bool json = false;
};

/// All that the shop has yet to get, also from an earlier deriving.
std::vector<const Tool*> toolsToBuyIn(const Project& project) {
    std::vector<const Tool*> tools;
    for (const Tool& tool : project.tools) {
        if (tool.toBuy) {
            tools.push_back(&tool);
        }
    }
    return tools;
}

void printToolsToBuy(const Project& project) {
    std::vector<std::vector<Message>> rows;
    for (const Tool* tool : toolsToBuyIn(project)) {
        rows.push_back({Message::literal(tool->id), Message::literal(tool->name)});
    }
    if (!rows.empty()) {
        print(Message::tr("Tools to buy:"));
        printTable(rows, "ll");
    }
}

void hintAtAddingTools(const Project& project) {
    const Derived helped = derive(project, bundledKnowledge(), translateSource, {.addTools = true});
    if (!helped.addedTools.empty()) {
        note(Message::tr("--add-tools adds the standard tools that the shop lacks: %1.")
                 .arg(joined(helped.addedTools, ", ", 12)));
    }
}

void printDeriveJson(const Derived& result, const PlanChanges& changes, bool written) {
    using Json = nlohmann::ordered_json;
    constexpr std::array kinds{"added", "changed", "removed", "kept"};
    constexpr std::array subjects{"operation", "alternative", "edge", "waiver", "setup", "group", "tool"};
    const auto edgesJson = [](const std::vector<Edge>& edges) {
        Json list = Json::array();
        for (const Edge& edge : edges) {
            list.push_back(Json::array({edge.before, edge.after, edge.rule}));
        }
        return list;
    };
    Json report{{"written", written},
                {"operations", result.project.operations.size()},
                {"alternatives", result.project.alternatives.size()},
                {"edges", result.project.precedence.size()},
                {"waived", edgesJson(result.project.rules.waived)},
                {"gave_way", edgesJson(result.gaveWay)},
                {"problems", Json::array()},
                {"changes", Json::array()},
                {"notes", Json::array()},
                {"tools_to_buy", Json::array()}};
    for (const Tool* tool : toolsToBuyIn(result.project)) {
        report["tools_to_buy"].push_back({{"id", tool->id},
                                          {"name", tool->name},
                                          {"type", tool->type},
                                          {"diameter", tool->diameter ? Json(*tool->diameter) : Json()}});
    }
    for (const Message& line : result.notes) {
        report["notes"].push_back(translated(line).toStdString());
    }
    for (const Finding& finding : result.findings) {
        report["problems"].push_back({{"severity", finding.severity == Severity::Error ? "error" : "warning"},
                                      {"message", translated(finding.message).toStdString()}});
    }
    for (const PlanChange& change : changes) {
        report["changes"].push_back({{"change", kinds[static_cast<int>(change.kind)]},
                                     {"subject", subjects[static_cast<int>(change.subject)]},
                                     {"id", change.id},
                                     {"detail", translated(change.detail).toStdString()}});
    }
    printRaw(jsonText(report));
}

void printChanges(const PlanChanges& changes, const Project& project) {
    std::vector<std::vector<Message>> rows;
    for (const PlanChange& change : changes) {
        if (change.subject == PlanChange::Subject::Operation ||
            change.subject == PlanChange::Subject::Setup) {
            rows.push_back({labelOf(change.kind), Message::literal(change.id), Message::literal(change.name),
                            change.detail});
        }
    }
    if (!rows.empty()) {
        printTable(rows, "llll");
    }
    for (const Edge& edge : project.rules.waived) {
        print(Message::tr("Waived: %1 → %2").arg(edge.before).arg(edge.after));
    }
    print(summaryOf(changes));
}

void printFormulas(const Project& project) {
    for (const Operation& operation : project.operations) {
        for (const TimedOption& option : optionsOf(project, bundledKnowledge(), operation)) {
            print(Message::tr("%1 (%2) on %3 with %4")
                      .arg(operation.id)
                      .arg(operation.name)
                      .arg(option.machine)
                      .arg(option.tool));
            for (const Message& line : workingsOf(option)) {
                printRaw("    ");
                print(line);
            }
        }
    }
}

ExitStatus runDerive(const DeriveArguments& arguments) {
    const Project project = loadProject(qt(arguments.project));
    Derived result = derive(project, bundledKnowledge(), translateSource, {.addTools = arguments.addTools});
    const bool failed = hasErrors(result.findings) && !arguments.partial;
    if (!failed) {
        // Such as a pin to a tool that no longer fits: the planner's to settle, but not to overlook.
        for (Finding& finding : validate(result.project)) {
            if (std::exchange(finding.severity, Severity::Warning) == Severity::Error) {
                result.findings.push_back(std::move(finding));
            }
        }
    }
    for (const Finding& finding : result.findings) {
        note((finding.severity == Severity::Error ? Message::tr("error: %1: %2")
                                                  : Message::tr("warning: %1: %2"))
                 .arg(arguments.project)
                 .arg(finding.message));
    }
    if (hasErrors(result.findings) && !arguments.addTools) {
        hintAtAddingTools(project);
    }
    const bool written = !failed && !arguments.output.empty();
    if (written) {
        saveProject(result.project, qt(arguments.output));
    }
    const PlanChanges changes = changesBetween(project, result.project);
    if (arguments.json) {
        printDeriveJson(result, changes, written);
    } else if (!failed) {
        if (arguments.formulas) {
            printFormulas(result.project);
        }
        std::ranges::for_each(result.notes, print);
        printChanges(changes, result.project);
        printToolsToBuy(result.project);
    }
    if (!written) {
        note(failed ? Message::tr("Nothing was written. --partial derives the features that have no error.")
                    : Message::tr("Nothing was written: name a file with --output."));
    }
    return failed ? BadInput : Done;
}

} // namespace

Command deriveCommand() {
    const auto arguments = std::make_shared<DeriveArguments>();
    return {
        "derive",
        Message::tr("Work out operations, times and rule edges from the features"),
        {{"PROJECT", &arguments->project, Message::tr("The project file (.rwp)"), true},
         {"-o,--output", &arguments->output,
          Message::tr("The project file to write; without it, only show what would change")},
         {"--add-tools", &arguments->addTools,
          Message::tr("Add the standard tools that the shop lacks, as tools to buy")},
         {"--partial", &arguments->partial, Message::tr("Go on without the features that cannot be derived")},
         {"--formulas", &arguments->formulas, Message::tr("Show the formula behind each time")},
         {"--json", &arguments->json, Message::tr("Print the result as JSON")}},
        [arguments](const std::stop_token& /*stop*/) { return runDerive(*arguments); }};
}

} // namespace rw::cli
