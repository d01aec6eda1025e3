#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/project_input.h"
#include "app/cli/solver_flags.h"
#include "core/io/files/files.h"
#include "core/io/files/json_text.h"
#include "core/io/files/project_file.h"
#include "core/io/files/route_file.h"
#include "core/io/import/tables_workbook.h"
#include "core/io/report/card.h"
#include "core/io/report/card_form.h"
#include "core/io/report/route_choice.h"
#include "core/io/report/route_export.h"
#include "core/io/text/qt_text.h"
#include "ui/parts/report/card_graph.h"
#include "ui/parts/report/card_printing.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace rw::cli {
namespace {

struct ExportArguments {
    std::string project;
    std::string output;
    std::string printer;
    std::string route;
    std::string as;
    std::string language;
    std::vector<std::string> header;
    bool solve = false;
    bool summary = false;
    bool json = false;
    SolverFlags solver;
};

RouteExport routeExportOf(const std::string& as) {
    return as == "steps"     ? RouteExport::StepList
           : as == "erpnext" ? RouteExport::ErpNext
           : as == "odoo"    ? RouteExport::Odoo
           : as == "plan"    ? RouteExport::Plan
                             : RouteExport::Card;
}

/// Fills in --as, and refuses flags that do not go together before any time is spent on solving.
void settleExportUsage(ExportArguments& arguments) {
    if (arguments.output.empty() && arguments.printer.empty()) {
        throw UsageError(Message::tr("--output or --printer is required."));
    }
    if (arguments.solve && !arguments.route.empty()) {
        throw UsageError(Message::tr("--solve and --route do not go together."));
    }
    const QString output = qt(arguments.output);
    try {
        if (arguments.as.empty()) {
            const QStringList known = suffixesOf(RouteExport::Card)
                                      << QStringLiteral("csv") << QStringLiteral("json");
            const QString suffix = output.isEmpty() ? QString() : requireSuffix(output, known);
            arguments.as = suffix == u"csv" ? "steps" : suffix == u"json" ? "plan" : "card";
        } else if (!output.isEmpty()) {
            requireSuffix(output, arguments.as == "tables" ? QStringList{QStringLiteral("xlsx")}
                                                           : suffixesOf(routeExportOf(arguments.as)));
        }
    } catch (const InputError& error) {
        throw UsageError(error);
    }
    if (arguments.as != "card" && (arguments.summary || !arguments.printer.empty())) {
        throw UsageError(Message::tr("--summary and --printer are for the card alone."));
    }
}

void applyHeaderFlags(const std::vector<std::string>& entries, CardHeader& header) {
    const std::vector<CardField> fields = cardFields();
    for (const std::string& entry : entries) {
        const std::size_t equals = entry.find('=');
        const auto field = std::ranges::find(fields, entry.substr(0, equals), &CardField::key);
        if (equals == std::string::npos || field == fields.end()) {
            std::vector<std::string> keys;
            std::ranges::transform(fields, std::back_inserter(keys), &CardField::key);
            throw UsageError(Message::tr("--header %1: write KEY=TEXT, with one of these keys: %2")
                                 .arg(entry)
                                 .arg(joined(keys)));
        }
        header.*field->value = qt(entry.substr(equals + 1)).toStdString();
    }
}

void warnAbout(const std::string& file, const Message& warning) {
    note(Message::tr("warning: %1: %2").arg(file).arg(warning));
}

Routing routingFromFile(const std::shared_ptr<const Project>& project, const std::string& path) {
    const RouteFile route = loadRoute(qt(path));
    try {
        Routing routing(project, route.steps);
        if (route.batchSize && *route.batchSize != project->batchSize) {
            warnAbout(path, Message::tr("The route was made for a batch of %1, and is exported for the "
                                        "project's batch of %2.")
                                .arg(*route.batchSize)
                                .arg(project->batchSize));
        } else if (const Findings differences = compareStatedValue(*project, route); !differences.empty()) {
            warnAbout(path,
                      Message::tr("The route is out of date, and is exported with the present figures. %1")
                          .arg(differences.front().message));
        }
        return routing;
    } catch (const InputError& error) {
        throw error.at(path);
    }
}

void sendRouting(const ExportArguments& arguments, const Routing& routing) {
    const CardLanguage language = arguments.language.empty()   ? likelyLanguage(routing.project())
                                  : arguments.language == "zh" ? CardLanguage::Chinese
                                                               : CardLanguage::English;
    const FigurePainter graph = arguments.summary ? cardGraph(routing) : FigurePainter();
    if (!arguments.output.empty()) {
        for (const Message& warning :
             exportRoute(routing, routeExportOf(arguments.as), qt(arguments.output), language, graph)) {
            warnAbout(arguments.output, warning);
        }
    }
    if (!arguments.printer.empty()) {
        const Card card = layOutCard(routing, language, graph);
        printCardOn(qt(arguments.printer), card);
        for (const Message& warning : fontWarnings(card)) {
            warnAbout(arguments.printer, warning);
        }
    }
}

void reportExport(const ExportArguments& arguments, const Routing* routing,
                  const std::vector<Message>& notes) {
    if (arguments.json) {
        std::vector<std::string> texts;
        std::ranges::transform(notes, std::back_inserter(texts), shown);
        const auto orNull = [](const std::string& text) {
            return text.empty() ? nlohmann::ordered_json() : nlohmann::ordered_json(qt(text).toStdString());
        };
        printRaw(jsonText({{"as", arguments.as},
                           {"output", orNull(arguments.output)},
                           {"printer", orNull(arguments.printer)},
                           {"route", routing ? routeJson(routing->project(), routing->steps()) : orNull({})},
                           {"notes", texts}}));
        return;
    }
    if (routing) {
        print(Message::tr("Steps: %1. Machine visits: %2. Cost per part: %3. Time per part: %4 s.")
                  .arg(routing->steps().size())
                  .arg(routing->visits().size())
                  .arg(roundedText(routing->price().total.cost(), 2))
                  .arg(roundedText(routing->price().total.seconds, 2)));
    }
    if (!arguments.output.empty()) {
        print(Message::tr("Wrote %1").arg(arguments.output));
    }
    if (!arguments.printer.empty()) {
        print(Message::tr("Sent to %1").arg(arguments.printer));
    }
}

ExitStatus runExport(ExportArguments& arguments, const std::stop_token& stop) {
    settleExportUsage(arguments);
    const auto project = std::make_shared<Project>(loadProject(qt(arguments.project)));
    applyHeaderFlags(arguments.header, project->card);
    if (arguments.as == "tables") {
        writeFile(qt(arguments.output), tablesWorkbook(*project));
        reportExport(arguments, nullptr, {});
        return Done;
    }
    // Only the flag is a deadline: a limit that is saved with the project must not make its files differ.
    const RouteSearch search{arguments.solver.applied(project->solver), arguments.solve,
                             arguments.solver.applied({}).timeLimit};
    requireValid(*project, arguments.project);
    ChosenRoute chosen = arguments.route.empty() ? chooseRoute(project, search, stop) : ChosenRoute();
    const Routing routing =
        arguments.route.empty() ? Routing(project, chosen.steps) : routingFromFile(project, arguments.route);
    sendRouting(arguments, routing);
    std::ranges::move(instructionsFor(routing, routeExportOf(arguments.as)),
                      std::back_inserter(chosen.notes));
    reportExport(arguments, &routing, chosen.notes);
    std::ranges::for_each(chosen.notes, note);
    return Done;
}

} // namespace

Command exportCommand() {
    const auto arguments = std::make_shared<ExportArguments>();
    Command command{
        "export",
        Message::tr("Write the process card, the steps, the plan, all tables or ERP rows"),
        {{"PROJECT", &arguments->project, Message::tr("The project file (.rwp)"), true},
         {"-o,--output", &arguments->output,
          Message::tr("The file to write: the card as .pdf or .xlsx, the steps as .csv, the plan as .json")},
         {"--route", &arguments->route,
          Message::tr("A route file (default: the project's saved route, or else a search of fixed length)")},
         {"--solve", &arguments->solve, Message::tr("Search for a better route than the saved one")},
         {"--as",
          &arguments->as,
          Message::tr("What to write (default: by the file's suffix)"),
          false,
          {"card", "steps", "tables", "erpnext", "odoo", "plan"}},
         {"--language",
          &arguments->language,
          Message::tr("Chinese card or English route sheet (default: by the part's names and the system)"),
          false,
          {"zh", "en"}},
         {"--summary", &arguments->summary, Message::tr("Add a page with the graph and the costs")},
         {"--header", &arguments->header,
          Message::tr("KEY=TEXT for the card's header, such as material=HT200; repeatable")},
         {"--printer", &arguments->printer, Message::tr("Print the card on the printer of this name")},
         {"--json", &arguments->json, Message::tr("Print the result as JSON")}},
        [arguments](const std::stop_token& stop) { return runExport(*arguments, stop); },
        true};
    arguments->solver.addTo(command);
    return command;
}

} // namespace rw::cli
