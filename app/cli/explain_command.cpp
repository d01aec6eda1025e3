#include "app/cli/answer_output.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/route_output.h"
#include "app/cli/solver_flags.h"
#include "app/cli/what_if_flags.h"
#include "core/io/files/json_text.h"
#include "core/io/files/route_file.h"
#include "core/whatif/explanation.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace rw::cli {
namespace {

struct ExplainArguments {
    std::string project;
    std::vector<std::string> about;
    bool json = false;
    WhatIfFlags whatIf;
    SolverFlags solver;
};

struct QuestionJson {
    using Json = nlohmann::ordered_json;

    Json operator()(const SwitchOff& off) const {
        return {{"question", "without"}, {"kind", keyOf(off.kind)}, {"id", off.id}};
    }
    Json operator()(const RunOn& run) const {
        return {{"question", "on_machine"}, {"operation", run.operation}, {"machine", run.machine}};
    }
    Json operator()(const TakeChain& take) const {
        return {{"question", "by_chain"}, {"alternative", take.alternative}, {"chain", take.chain}};
    }
    Json operator()(const DropEdge& drop) const {
        return {{"question", "without_edge"}, {"before", drop.before}, {"after", drop.after}};
    }
    Json operator()(const MakeBatchOf& batch) const {
        return {{"question", "batch_size"}, {"batch_size", batch.size}};
    }
    Json operator()(const DropRule& drop) const {
        return {{"question", "without_rule"}, {"rule", keyOf(drop.rule.kind)}, {"id", drop.rule.id}};
    }
};

nlohmann::ordered_json explanationJson(const Project& project, const Explanations& all,
                                       const Explanation& entry) {
    nlohmann::ordered_json json = std::visit(QuestionJson{}, entry.question);
    for (const char* key : {"feasible", "value", "difference"}) {
        json[key] = nullptr;
    }
    json["proven"] = entry.answer && all.proven(*entry.answer);
    if (!entry.answer) {
        return json;
    }
    const Answer& answer = *entry.answer;
    json["feasible"] = answer.feasible();
    if (!answer.feasible()) {
        json["stranded"] = answer.stranded;
        if (answer.noRoute) {
            json["conflict"] = conflictJson(*answer.noRoute);
        }
        return json;
    }
    json["value"] = answer.value;
    json["difference"] = all.difference(answer);
    for (const OverriddenPin& pin : entry.overridden) {
        json["overridden_pins"].push_back(
            pin.kind ? nlohmann::ordered_json{{"operation", pin.owner},
                                              {"kind", keyOf(*pin.kind)},
                                              {"id", pin.resource}}
                     : nlohmann::ordered_json{{"alternative", pin.owner}, {"chain", pin.chain}});
    }
    if (answer.steps != all.best->steps) {
        json["steps"] = routeJson(project, answer.steps)["steps"];
    }
    return json;
}

template <class... Kinds>
void printAnswers(const Project& project, const Explanations& all, const Message& heading) {
    std::vector<std::vector<Message>> rows{
        {heading, project.objective == Objective::Time ? Message::tr("Time (s)") : Message::tr("Cost"),
         Message::tr("Proof"), Message::tr("Against the best route")}};
    for (const Explanation& entry : all.list) {
        if ((std::holds_alternative<Kinds>(entry.question) || ...)) {
            const Answer* answer = entry.answer.get();
            rows.push_back({describe(project, entry.question),
                            answer && answer->feasible() ? numberCell(answer->value) : Message::literal("-"),
                            proofCell(answer && all.proven(*answer)), all.verdict(entry)});
        }
    }
    if (rows.size() > 1) {
        printRaw("\n");
        printTable(rows, "lrll");
    }
}

ExitStatus runExplain(const ExplainArguments& arguments, const std::stop_token& stop) {
    const auto project = std::make_shared<const Project>(arguments.whatIf.loadWithEdits(arguments.project));
    for (const std::string& id : arguments.about) {
        if (!findById(project->operations, id)) {
            throw InputError(Message::tr("--about names %1, which is no operation of this project.").arg(id))
                .at(arguments.project);
        }
    }
    const Budget budget(arguments.solver.applied(project->solver), secondsForManyRoutes, stop);
    const Answer best = bestRoute(project, {}, budget.share(0.2)).orThrow();
    const TrialEdits questions = arguments.about.empty()
                                     ? allQuestions(*project, best.steps)
                                     : questionsAbout(*project, best.steps, arguments.about);
    const Explanations all = explain(*project, best, questions, budget);

    const auto open = std::ranges::count_if(all.list, [](const Explanation& entry) { return !entry.answer; });
    if (budget.stopped()) {
        note(Message::tr("Stopped. These are the answers so far."));
    } else if (open > 0) {
        note(Message::tr("warning: the time ran out with %1 of %2 questions open. Raise --time-limit, or ask "
                         "--about one operation.")
                 .arg(open)
                 .arg(all.list.size()));
    }
    if (arguments.json) {
        nlohmann::ordered_json report{{"best", answerJson(*project, *all.best, budget)},
                                      {"explanations", nlohmann::ordered_json::array()}};
        for (const Explanation& entry : all.list) {
            report["explanations"].push_back(explanationJson(*project, all, entry));
        }
        printRaw(jsonText(report));
        return Done;
    }
    printRoute(*project, all.best->steps);
    printVerdict(*project, all.best->steps, all.best->optimal, all.best->lowerBound);
    printAnswers<DropRule>(*project, all, Message::tr("Dropping a clamping rule"));
    printAnswers<SwitchOff>(*project, all, Message::tr("Losing a resource"));
    printAnswers<RunOn, TakeChain>(*project, all, Message::tr("Doing an operation another way"));
    printAnswers<DropEdge>(*project, all, Message::tr("Dropping an edge"));
    return Done;
}

} // namespace

Command explainCommand() {
    const auto arguments = std::make_shared<ExplainArguments>();
    Command command{"explain",
                    Message::tr("List the other choices that the best route had, and what each costs"),
                    {{"PROJECT", &arguments->project, Message::tr("The project file (.rwp)"), true},
                     {"--about", &arguments->about,
                      Message::tr("Ask only about this operation, its edges and its resources; repeatable")},
                     {"--json", &arguments->json, Message::tr("Print JSON")}},
                    [arguments](const std::stop_token& stop) { return runExplain(*arguments, stop); }};
    arguments->whatIf.addTo(command);
    arguments->solver.addSearchFlagsTo(command,
                                       Message::tr("Seconds for all the answers together (default 10)"));
    return command;
}

} // namespace rw::cli
