#include "core/io/report/route_rows.h"

#include "core/io/report/route_words.h"
#include "core/io/text/qt_text.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace rw {
namespace {

/// Without the last digits of binary arithmetic.
double tidyNumber(double value) {
    return std::round(value * 1e6) / 1e6;
}

double inMinutes(double seconds) {
    return tidyNumber(seconds / 60);
}

/// ERPNext shows the description as HTML.
QString paragraph(const QString& text) {
    return QStringLiteral("<p>%1</p>").arg(text.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

QString descriptionOf(const Visit& visit, const RouteWords& route) {
    const ShopWords& words = route.shop();
    QString html;
    for (const Clamping& clamping : visit.clampings) {
        if (const QString heading = route.headingOf(clamping, visit); !heading.isEmpty()) {
            html += paragraph(heading);
        }
        for (const RoutedStep& step : clamping.steps) {
            const QString number = QString::number(step.number);
            const QString work = route.labelOf(step);
            html += paragraph(
                step.tool
                    ? words("%1. %2; tool: %3", "%1. %2；刀具：%3").arg(number, work, words.label(*step.tool))
                    : QStringLiteral("%1. %2").arg(number, work));
        }
    }
    return html;
}

std::string minutesText(double seconds) {
    return roundedText(seconds / 60, 3);
}

QString timesOf(const Visit& visit, const ShopWords& words) {
    return paragraph(
        words("Cutting %1 min, auxiliary %2 min, allowance %3 min", "机动 %1 min，辅助 %2 min，宽放 %3 min")
            .arg(qt(minutesText(visit.time.cutting)), qt(minutesText(visit.time.auxiliary)),
                 qt(minutesText(visit.time.allowance))));
}

/// Odoo has one figure for a work centre, where the visits to it may each have their own.
void listPreparations(const Routing& routing, std::vector<Message>& instructions) {
    std::set<const Machine*> listed;
    for (const Visit& visit : routing.visits()) {
        const bool varies = std::ranges::any_of(routing.visits(), [&](const Visit& other) {
            return other.machine == visit.machine && other.preparationSeconds != visit.preparationSeconds;
        });
        if (varies || (visit.preparationSeconds > 0 && listed.insert(visit.machine).second)) {
            instructions.push_back(
                (varies ? Message::tr("%1: %2 min for operation %3, which differs from its other operations")
                        : Message::tr("%1: %2 min"))
                    .arg(visit.machine->id)
                    .arg(inMinutes(visit.preparationSeconds))
                    .arg(visit.number));
        }
    }
}

/// What an ERP knows the part by.
std::string itemNameOf(const Project& project) {
    return project.card.partNumber.empty() ? partNameOf(project) : project.card.partNumber;
}

} // namespace

Sheet stepRows(const Routing& routing) {
    Sheet sheet{
        "Steps",
        {{"step", "visit", "clamping", "operation", "name", "feature", "machine", "tool", "setup",
          "cutting_seconds", "setup_change_seconds", "tool_change_seconds", "preparation_share_seconds",
          "machine_change_seconds", "seconds", "cost", "auxiliary_seconds", "allowance_seconds"}}};
    for (const Visit& visit : routing.visits()) {
        for (const Clamping& clamping : visit.clampings) {
            for (const RoutedStep& step : clamping.steps) {
                const StepPrice& price = step.price;
                sheet.rows.push_back({static_cast<int>(sheet.rows.size()), visit.number,
                                      clamping.setup ? Cell(clamping.number) : Cell(), step.operation->id,
                                      step.operation->name, step.operation->feature, visit.machine->id,
                                      step.tool ? Cell(step.tool->id) : Cell(),
                                      clamping.setup ? Cell(clamping.setup->id) : Cell(),
                                      tidyNumber(price.cutting.seconds), tidyNumber(price.setup.seconds),
                                      tidyNumber(price.tool.seconds), tidyNumber(price.preparation.seconds),
                                      tidyNumber(price.move.seconds), tidyNumber(price.total.seconds),
                                      tidyNumber(price.total.cost()), tidyNumber(price.auxiliary.seconds),
                                      tidyNumber(price.allowance.seconds)});
            }
        }
    }
    return sheet;
}

Sheet erpNextRows(const Routing& routing, CardLanguage language) {
    const RouteWords route(routing, language);
    const ShopWords& words = route.shop();
    Sheet sheet{"Routing", {{"Routing Name"}}};
    for (const char* label : {"Sequence ID", "Operation", "Workstation", "Operation Time", "Fixed Time",
                              "Hour Rate", "Batch Size", "Description"}) {
        sheet.rows[0].emplace_back(std::string(label) + " (BOM Operation)");
    }
    const bool split = routing.splitsPieceTime();
    for (const Visit& visit : routing.visits()) {
        const Machine& machine = *visit.machine;
        const auto add = [&](const QString& name, double seconds, bool fixed, const QString& description) {
            // A row with a name starts another routing. The time is for a "batch" of one part. A Work Order
            // refuses sequence ids that do not start at 1, or that skip a number.
            sheet.rows.push_back({sheet.rows.size() == 1 ? Cell(itemNameOf(routing.project())) : Cell(),
                                  static_cast<int>(sheet.rows.size()), name.toStdString(), machine.id,
                                  inMinutes(seconds), fixed ? 1 : 0, tidyNumber(machine.costPerMinute * 60),
                                  1, description.toStdString()});
        };
        if (visit.preparationSeconds > 0) {
            add(words("Preparation", "准终"), visit.preparationSeconds, true,
                paragraph(words("Prepare %1, once a batch", "准备 %1，每批一次").arg(words.label(machine))));
        }
        add(route.nameOf(visit), visit.time.piece(), false,
            descriptionOf(visit, route) + (split ? timesOf(visit, words) : QString()));
    }
    return sheet;
}

Sheet odooRows(const Routing& routing, CardLanguage language) {
    const RouteWords route(routing, language);
    Sheet sheet{"Operations",
                {{"name", "workcenter_id", "bom_id", "sequence", "time_mode", "time_cycle_manual"}}};
    for (const Visit& visit : routing.visits()) {
        // The name is all that Odoo shows of the work, and without a tool the step's own says most.
        const RoutedStep* step = visit.onlyStep();
        const bool ownName =
            step && !step->tool && !step->operation->name.empty() && step->operation->derived.key.empty();
        sheet.rows.push_back({ownName ? step->operation->name : route.nameOf(visit).toStdString(),
                              visit.machine->id, itemNameOf(routing.project()), visit.number, "manual",
                              inMinutes(visit.time.piece())});
    }
    return sheet;
}

std::vector<Message> erpInstructions(const Routing& routing) {
    std::vector<Message> instructions{
        Message::tr("The times are for one part, so the quantity of the bill of materials (BOM) must be 1.")};
    if (routing.moveSeconds() > 0) {
        instructions.push_back(Message::tr("The moves between machines, %1 min a part, are not in the rows.")
                                   .arg(inMinutes(routing.moveSeconds())));
    }
    return instructions;
}

std::vector<Message> odooInstructions(const Routing& routing) {
    std::vector<Message> instructions = erpInstructions(routing);
    instructions.push_back(
        Message::tr("Odoo 19 has no field for an operation's steps. They are on the card."));
    if (routing.preparationSeconds() > 0) {
        instructions.push_back(Message::tr(
            "Odoo keeps preparation with the work centre. Enter these as Setup Time (time_start):"));
    }
    listPreparations(routing, instructions);
    if (routing.splitsPieceTime()) {
        instructions.push_back(Message::tr("Odoo has one time for an operation. Each is made up of these:"));
        for (const Visit& visit : routing.visits()) {
            instructions.push_back(Message::tr("%1: cutting %2 min, auxiliary %3 min, allowance %4 min")
                                       .arg(visit.number)
                                       .arg(minutesText(visit.time.cutting))
                                       .arg(minutesText(visit.time.auxiliary))
                                       .arg(minutesText(visit.time.allowance)));
        }
    }
    return instructions;
}

std::vector<Message> erpWarnings(const Routing& routing) {
    std::vector<Message> warnings;
    if (itemNameOf(routing.project()).empty()) {
        warnings.push_back(
            Message::tr("The rows name no part. Give the card's header a part number or a part name."));
    }
    std::vector<std::string> untimed;
    for (const Visit& visit : routing.visits()) {
        if (visit.time.piece() <= 0) {
            untimed.push_back(std::to_string(visit.number));
        }
    }
    if (!untimed.empty()) {
        warnings.push_back(
            Message::tr(
                "The rows of the card's operations %1 have a time of zero, as their steps have no times.")
                .arg(joined(untimed, ", ", 8)));
    }
    return warnings;
}

} // namespace rw
