#include "core/io/import/table_writer.h"
#include "core/io/import/tables/references.h"
#include "core/io/import/tables/tables.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

Field changeCostField() {
    return {"cost", Message::tr("Cost"), Quantity::Number, "change cost|成本|费用|变换成本"};
}

Field changeTimeField() {
    return {"seconds", Message::tr("Time"), Quantity::Time, "seconds=s|change time|时间|变换时间"};
}

void rateCells(RowCells& row, ChangeRate& rate) {
    row.cell("cost", rate.cost);
    row.cell("seconds", rate.seconds);
}

void changeCells(RowCells& row, Changes& changes, int which) {
    rateCells(row, *std::array{&changes.machine, &changes.setup, &changes.tool}[which]);
    row.cell("first_step", *std::array{&changes.firstStep.machine, &changes.firstStep.setup,
                                       &changes.firstStep.tool}[which]);
}

void readChanges(TableReader& table) {
    while (table.nextRow()) {
        const auto which =
            table.choice("change", {"machine|machinechange|机床|设备|换机床", "setup|setupchange|装夹|换装夹",
                                    "tool|toolchange|刀具|换刀"});
        if (which) {
            changeCells(table, table.project().changes, *which);
        } else {
            table.requiredText("change");
        }
    }
    table.summarise(Message::tr("the costs and times of changes are read."));
}

void writeChanges(const Project& project, TableWriter& table) {
    Changes changes = project.changes;
    for (int which = 0; which < 3; ++which) {
        table.addRow();
        table.put("change", std::array{"machine", "setup", "tool"}[which]);
        changeCells(table, changes, which);
    }
}

void readMachinePairs(TableReader& table) {
    std::vector<MachinePair>& pairs = table.project().changes.pairs;
    std::map<std::pair<std::string, std::string>, std::size_t> known;
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        known.try_emplace({pairs[i].from, pairs[i].to}, i);
    }
    ResourceNames machines(table, ResourceKind::Machine);
    const std::size_t before = pairs.size();
    std::set<std::size_t> seen;
    while (table.nextRow()) {
        if (table.requiredText("from").empty() || table.requiredText("to").empty()) {
            continue;
        }
        const MachinePair pair{machines.one("from"), machines.one("to")};
        const auto [entry, added] = known.try_emplace({pair.from, pair.to}, pairs.size());
        if (!seen.insert(entry->second).second) {
            table.error({},
                        Message::tr("the change from %1 to %2 is given twice.").arg(pair.from).arg(pair.to));
        }
        rateCells(table, (added ? pairs.emplace_back(pair) : pairs[entry->second]).rate);
    }
    table.summariseCounts(pairs.size() - before, seen.size());
    machines.reportCreated();
}

void writeMachinePairs(const Project& project, TableWriter& table) {
    for (MachinePair pair : project.changes.pairs) {
        table.addRow();
        table.put("from", pair.from);
        table.put("to", pair.to);
        rateCells(table, pair.rate);
    }
}

void readSpecialTimes(TableReader& table) {
    std::vector<Operation>& operations = table.project().operations;
    const NameIndex known(operations);
    ResourceNames machines(table, ResourceKind::Machine);
    ResourceNames tools(table, ResourceKind::Tool);
    std::set<const Method*> seen;
    std::size_t count = 0;
    while (table.nextRow()) {
        const int operation = known.find(table.text("operation"));
        double number = 1;
        table.figure("method", number);
        if (operation == none) {
            table.error("operation",
                        Message::tr("there is no operation \"%1\".").arg(excerptOf(table.text("operation"))));
        } else if (number < 1 || number > static_cast<double>(operations[operation].methods.size()) ||
                   number != std::floor(number)) {
            table.error(
                "method",
                Message::tr("operation %1 has no method %2.").arg(operations[operation].id).arg(number));
        } else {
            Method& method = operations[operation].methods[static_cast<std::size_t>(number) - 1];
            if (seen.insert(&method).second) {
                method.secondsOn.clear();
            }
            method.secondsOn.push_back({machines.one("machine"), tools.one("tool")});
            table.figure("seconds", method.secondsOn.back().seconds);
            ++count;
        }
    }
    table.summariseCounts(count, count);
    machines.reportCreated();
    tools.reportCreated();
}

void writeSpecialTimes(const Project& project, TableWriter& table) {
    for (const Operation& operation : project.operations) {
        for (int method = 0; method < std::ssize(operation.methods); ++method) {
            for (const TimeOn& time : operation.methods[method].secondsOn) {
                table.addRow();
                table.put("operation", operation.id);
                table.put("method", method + 1);
                table.put("machine", time.machine);
                table.put("tool", time.tool);
                table.put("seconds", time.seconds);
            }
        }
    }
}

} // namespace

TableKind changesTable() {
    return {"changes",
            Message::tr("Changes"),
            "change|变换",
            {{"change", Message::tr("Change"), Quantity::Text, "change of|变换|变换类型", true},
             changeCostField(),
             changeTimeField(),
             {"first_step", Message::tr("Counts at the first step"), Quantity::Flag, "首步计入"}},
            readChanges,
            writeChanges};
}

TableKind machinePairsTable() {
    return {"machine-pairs",
            Message::tr("Machine pairs"),
            "pair|transport|转运",
            {{"from", Message::tr("From machine"), Quantity::Text, "~from|~从|起始设备", true},
             {"to", Message::tr("To machine"), Quantity::Text, "~to|~到|目标设备", true},
             changeCostField(),
             changeTimeField()},
            readMachinePairs,
            writeMachinePairs};
}

TableKind specialTimesTable() {
    return {"special-times",
            Message::tr("Special times"),
            "specialtimes|特定工时",
            {{"operation", Message::tr("Operation"), Quantity::Text, "工步号|工步", true},
             {"method", Message::tr("Method"), Quantity::Number, "方法"},
             {"machine", Message::tr("Machine"), Quantity::Text, "设备|机床"},
             {"tool", Message::tr("Tool"), Quantity::Text, "刀具"},
             {"seconds", Message::tr("Time"), Quantity::Time, "seconds=s|工时|时间", true}},
            readSpecialTimes,
            writeSpecialTimes,
            TableKind::Sign::Name};
}

} // namespace rw
