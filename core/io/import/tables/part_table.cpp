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

void blankCells(RowCells& row, Blank& blank) {
    row.cell("blank_diameter", blank.diameter);
    row.cell("blank_length", blank.length);
    row.cell("blank_width", blank.width);
    row.cell("blank_height", blank.height);
    row.cell("blank_bore", blank.bore);
    row.cell("blank_stock", blank.stock);
    row.cell("blank_kg", blank.weight);
}

void readBlank(TableReader& table) {
    std::optional<Blank>& stored = table.project().blank;
    Blank blank = stored.value_or(Blank());
    blankCells(table, blank);
    const auto kind = table.choice("blank", {"bar|roundbar|barstock|棒料|圆钢|圆棒",
                                             "tube|pipe|管料|管材|钢管", "plate|block|板料|板材|钢板",
                                             "forging|forged|锻件|鍛件", "casting|cast|铸件|鑄件"});
    if (kind) {
        blank.kind = static_cast<BlankKind>(*kind);
    } else if (!stored && blank != Blank() && meansNothing(table.text("blank"))) {
        table.error("blank", Message::tr("the blank needs a kind, such as bar or casting."));
    }
    if (kind || stored) {
        stored = blank;
    }
}

void readPart(TableReader& table) {
    if (!table.nextRow()) {
        return;
    }
    partCells(table, table.project());
    readBlank(table);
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
    Blank blank = project.blank.value_or(Blank());
    table.put("blank", project.blank ? blankKindKeys[static_cast<int>(blank.kind)] : "");
    blankCells(table, blank);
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
             {"source", Message::tr("Source"), Quantity::Text, "来源"},
             {"blank", Message::tr("Kind of blank"), Quantity::Text,
              "blank kind|blank type|毛坯种类|毛坯类型|毛坯"},
             {"blank_diameter", Message::tr("Blank diameter"), Quantity::Length, "blank ø|毛坯直径"},
             {"blank_length", Message::tr("Blank length"), Quantity::Length, "毛坯长度"},
             {"blank_width", Message::tr("Blank width"), Quantity::Length, "毛坯宽度"},
             {"blank_height", Message::tr("Blank height"), Quantity::Length, "毛坯高度"},
             {"blank_bore", Message::tr("Blank bore"), Quantity::Length, "毛坯内径|毛坯孔径"},
             {"blank_stock", Message::tr("Stock on each surface"), Quantity::Length, "毛坯余量|单边余量"},
             {"blank_kg", Message::tr("Blank weight in kg"), Quantity::Number,
              "blank weight kg|毛坯重量kg|毛坯质量kg"},
             unitField()},
            readPart,
            writePart};
}

} // namespace rw
