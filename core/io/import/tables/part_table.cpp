#include "core/io/import/table_reader.h"
#include "core/io/import/table_writer.h"
#include "core/io/import/tables/tables.h"

namespace rw {
namespace {

void partCells(RowCells& row, Project& project) {
    row.cell("name", project.name);
    row.figure("batch_size", project.batchSize);
    row.cell("material", project.material);
    row.figure("allowance_percent", project.allowancePercent);
    for (int term = 0; term < termCount; ++term) {
        row.figure(termKeys[term], project.weights.factors[term], -1);
    }
    row.cell("source", project.source);
}

void readPart(TableReader& table) {
    if (!table.nextRow()) {
        return;
    }
    partCells(table, table.project());
    if (const auto objective = table.choice("objective", {"cost|成本", "time|时间"})) {
        table.project().objective = static_cast<Objective>(*objective);
    }
    table.summarise(Message::tr("the settings of the part are read."));
    if (table.nextRow()) {
        table.error({}, Message::tr("a project holds one part, and this row is a second."));
    }
}

void writePart(const Project& project, TableWriter& table) {
    Project settings{project.name, project.source, project.objective, project.batchSize};
    settings.material = project.material;
    settings.allowancePercent = project.allowancePercent;
    settings.weights = project.weights;
    table.addRow();
    table.put("name", project.name);
    table.put("objective", project.objective == Objective::Cost ? "cost" : "time");
    partCells(table, settings);
}

} // namespace

TableKind partTable() {
    return {"part",
            Message::tr("Part"),
            "part|零件",
            {{"name", Message::tr("Part"), Quantity::Text, "part name|零件名称"},
             {"objective", Message::tr("Objective"), Quantity::Text, "优化目标", true},
             {"batch_size", Message::tr("Batch size"), Quantity::Number, "批量"},
             {"material", Message::tr("Material"), Quantity::Text, "材料"},
             {"allowance_percent", Message::tr("Allowance in percent"), Quantity::Number,
              "allowance|宽放率|宽放"},
             {termKeys[MachineUse], Message::tr("Weight of machine use"), Quantity::Number, {}},
             {termKeys[ToolUse], Message::tr("Weight of tool use"), Quantity::Number, {}},
             {termKeys[MachineChange], Message::tr("Weight of machine changes"), Quantity::Number, {}},
             {termKeys[SetupChange], Message::tr("Weight of setup changes"), Quantity::Number, {}},
             {termKeys[ToolChange], Message::tr("Weight of tool changes"), Quantity::Number, {}},
             {"source", Message::tr("Source"), Quantity::Text, "来源"}},
            readPart,
            writePart};
}

} // namespace rw
