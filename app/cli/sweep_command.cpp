#include "app/cli/answer_output.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/solver_flags.h"
#include "app/cli/what_if_flags.h"
#include "core/io/files/json_text.h"
#include "core/route/route_difference.h"
#include "core/whatif/batch_sweep.h"
#include "core/whatif/trade_off.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <charconv>

namespace rw::cli {
namespace {

struct SweepArguments {
    std::string project;
    std::vector<std::string> batchSizes;
    bool tradeOff = false;
    bool json = false;
    WhatIfFlags whatIf;
    SolverFlags solver;
};

double parseBatchSize(std::string_view text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
    text.remove_suffix(text.size() - (text.find_last_not_of(' ') + 1));
    double size = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), size);
    if (error != std::errc() || end != text.data() + text.size()) {
        throw InputError(
            Message::tr("“%1” is not a number. Write a list such as 1,10,100.").arg(std::string(text)));
    }
    return size;
}

std::vector<double> parseBatchSizes(const std::vector<std::string>& lists) {
    std::vector<double> sizes;
    try {
        for (const std::string_view list : lists) {
            for (std::size_t from = 0; from <= list.size();) {
                const std::size_t comma = std::min(list.find(',', from), list.size());
                sizes.push_back(parseBatchSize(list.substr(from, comma - from)));
                from = comma + 1;
            }
        }
        checkBatchSizes(sizes);
    } catch (const InputError& error) {
        throw UsageError(error.at("--batch-sizes"));
    }
    return sizes;
}

void reportBatches(const Project& project, const std::vector<double>& sizes, const Budget& budget,
                   bool json) {
    const BatchSweep sweep = sweepBatchSizes(project, sizes, {}, budget);
    if (json) {
        nlohmann::ordered_json report;
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            report["routes"].push_back(
                answerJson(withEdits(project, {MakeBatchOf{sizes[i]}}), sweep.routes[i], budget));
        }
        for (const BatchRange& range : sweep.ranges) {
            report["ranges"].push_back(
                {{"from", range.from},
                 {"to", range.to},
                 {"per_part", range.perPart},
                 {"per_batch", range.perBatch},
                 {"proven", range.proven},
                 {"steps", answerJson(project, Answer::priced(project, range.steps), budget)["steps"]}});
        }
        printRaw(jsonText(report));
        return;
    }
    std::vector<std::vector<Message>> rows{{Message::tr("Batch size"), Message::tr("Cost per part"),
                                            Message::tr("Time per part (s)"), Message::tr("Best"),
                                            Message::tr("Machines")}};
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        const Answer& route = sweep.routes[i];
        rows.push_back({numberCell(sizes[i]), numberCell(route.price.cost()), numberCell(route.price.seconds),
                        proofCell(route.optimal), Message::literal(machinePath(route.steps))});
    }
    printTable(rows, "rrrll");
    printRaw("\n");
    if (sweep.ranges.size() == 1) {
        print(Message::tr("The route is the same for all these batch sizes."));
    }
    for (std::size_t i = 1; i < sweep.ranges.size(); ++i) {
        const BatchRange& range = sweep.ranges[i];
        print((range.proven && sweep.ranges[i - 1].proven
                   ? Message::tr("From a batch of %1 the best route is %2 (steps that move: %3).")
                   : Message::tr("From a batch of %1 the best route found is %2 (steps that move: %3)."))
                  .arg(range.from)
                  .arg(machinePath(range.steps))
                  .arg(compareRoutes(sweep.ranges[i - 1].steps, range.steps).moved));
    }
}

void reportTradeOff(const std::shared_ptr<const Project>& project, const Budget& budget, bool json) {
    const TradeOff front = tradeOff(project, {}, budget);
    if (json) {
        nlohmann::ordered_json report{{"approximate", !front.exact}};
        for (const Answer& route : front.routes) {
            report["routes"].push_back(answerJson(*project, route, budget));
        }
        printRaw(jsonText(report));
        if (!front.exact) {
            note(verdict(front));
        }
        return;
    }
    std::vector<std::vector<Message>> rows{
        {Message::tr("Cost per part"), Message::tr("Time per part (s)"), Message::tr("Machines")}};
    for (const Answer& route : front.routes) {
        rows.push_back({numberCell(route.price.cost()), numberCell(route.price.seconds),
                        Message::literal(machinePath(route.steps))});
    }
    printTable(rows, "rrl");
    printRaw("\n");
    print(verdict(front));
}

ExitStatus runSweep(const SweepArguments& arguments, const std::stop_token& stop) {
    if (arguments.tradeOff != arguments.batchSizes.empty()) {
        throw UsageError(Message::tr("sweep takes either --batch-sizes or --trade-off."));
    }
    if (!arguments.tradeOff && arguments.whatIf.setsBatchSize()) {
        throw UsageError(Message::tr("--batch-size goes with --trade-off, not with --batch-sizes."));
    }
    const std::vector<double> sizes =
        arguments.tradeOff ? std::vector<double>() : parseBatchSizes(arguments.batchSizes);
    const auto project = std::make_shared<const Project>(arguments.whatIf.loadWithEdits(arguments.project));
    const Budget budget(arguments.solver.applied(project->solver), secondsForManyRoutes, stop);
    if (arguments.tradeOff) {
        reportTradeOff(project, budget, arguments.json);
    } else {
        reportBatches(*project, sizes, budget, arguments.json);
    }
    if (budget.stopped()) {
        note(Message::tr("Stopped. These are the best routes so far."));
    }
    return Done;
}

} // namespace

Command sweepCommand() {
    const auto arguments = std::make_shared<SweepArguments>();
    Command command{
        "sweep",
        Message::tr("Find the best routes over batch sizes, or the front of cost against time"),
        {{"PROJECT", &arguments->project, Message::tr("The project file (.rwp)"), true},
         {"--batch-sizes", &arguments->batchSizes, Message::tr("The sizes to plan for, such as 1,10,100")},
         {"--trade-off", &arguments->tradeOff,
          Message::tr("The routes that no other beats in both cost and time")},
         {"--json", &arguments->json, Message::tr("Print JSON")}},
        [arguments](const std::stop_token& stop) { return runSweep(*arguments, stop); }};
    arguments->whatIf.addTo(command);
    arguments->solver.addSearchFlagsTo(command, Message::tr("Seconds for the whole sweep (default 10)"));
    return command;
}

} // namespace rw::cli
