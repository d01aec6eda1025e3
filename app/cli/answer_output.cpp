#include "app/cli/answer_output.h"

#include "app/cli/console.h"
#include "core/io/files/json_text.h"
#include "core/io/files/route_file.h"
#include "core/route/route_difference.h"
#include "core/route/saving.h"
#include "core/solve/pricing.h"
#include "core/solve/wording.h"

#include <nlohmann/json.hpp>

namespace rw::cli {
namespace {

Message placeCell(const Steps& steps, int position) {
    if (position == none) {
        return Message::literal("-");
    }
    const Step& step = steps[position];
    return Message::tr("step %1: %2").arg(position + 1).arg(resourcesOf(step, ", "));
}

} // namespace

nlohmann::ordered_json answerJson(const Project& project, const Answer& answer, const Budget& budget) {
    nlohmann::ordered_json route = routeJson(project, answer.steps);
    route["algorithm"] = keyOf(Algorithm::Auto);
    route["seed"] = budget.settings().seed;
    route["optimal"] = answer.optimal;
    if (answer.lowerBound) {
        route["lower_bound"] = std::min(answer.value, *answer.lowerBound);
    }
    route["elapsed"] = budget.secondsSpent();
    return route;
}

nlohmann::ordered_json conflictJson(const NoRouteError& error) {
    nlohmann::ordered_json rules;
    for (const ClampingRule& rule : error.proven() ? error.conflict()->rules : std::vector<ClampingRule>()) {
        rules.push_back({{"rule", keyOf(rule.kind)}, {"id", rule.id}});
    }
    return rules;
}

nlohmann::ordered_json noRouteJson(const NoRouteError& error) {
    return {{"feasible", false},
            {"proven", error.proven()},
            {"message", error.inBrief().text()},
            {"conflict", conflictJson(error)},
            {"smallest", error.proven() && error.conflict()->smallest}};
}

void printNoRouteJson(const NoRouteError& error) {
    printRaw(jsonText(noRouteJson(error)));
}

Message numberCell(double value) {
    return Message::literal(roundedText(value, 2));
}

Message proofCell(bool proven) {
    return proven ? Message::tr("proven") : Message::tr("not proven");
}

void printComparison(const Project& project, const Steps& before, const Steps& after, bool fewestMoves) {
    const RouteDifference difference = compareRoutes(before, after);
    std::vector<std::vector<Message>> rows{
        {Message::tr("Operation"), Message::tr("Was"), Message::tr("Now")}};
    for (const DifferenceRow& row : difference.rows) {
        if (row.kind != DifferenceRow::Same && row.kind != DifferenceRow::MovedAway) {
            const Step& step = row.after == none ? before[row.before] : after[row.after];
            rows.push_back({Message::literal(step.operation), placeCell(before, row.before),
                            placeCell(after, row.after)});
        }
    }
    print(stepsMoved(difference.moved, fewestMoves));
    if (rows.size() > 1) {
        printTable(rows, "lll");
    }
    printRaw("\n");

    const Charge old = priceRoute(project, before).total;
    const Charge now = priceRoute(project, after).total;
    rows = {{Message(), Message::tr("Was"), Message::tr("Now"), Message::tr("Difference")}};
    const auto addRow = [&](const Message& name, double from, double to) {
        const double more = priceDifference(to, from);
        rows.push_back({name, numberCell(from), numberCell(to),
                        Message::literal((more > 0 ? "+" : "") + roundedText(more, 2))});
    };
    for (int term = 0; term < termCount; ++term) {
        addRow(nameOf(static_cast<Term>(term)), old.terms[term], now.terms[term]);
    }
    addRow(Message::tr("Cost per part"), old.cost(), now.cost());
    addRow(Message::tr("Time per part (s)"), old.seconds, now.seconds);
    printTable(rows, "lrrr");
    print(saving(old, now, project.batchSize, project.objective));
}

} // namespace rw::cli
