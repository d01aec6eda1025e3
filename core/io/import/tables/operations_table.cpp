#include "core/io/import/part_choice.h"
#include "core/io/import/routing/operations_reader.h"
#include "core/io/import/table_writer.h"
#include "core/io/import/tables/tables.h"

namespace rw {
namespace {

void writeOperations(const Project& project, TableWriter& table) {
    const auto unlessZero = [](double seconds) { return seconds == 0 ? Cell() : Cell(seconds); };
    for (const Operation& operation : project.operations) {
        for (const Method& method : operation.methods.empty() ? std::vector<Method>(1) : operation.methods) {
            table.addRow();
            table.put("id", operation.id);
            table.put("name", operation.name);
            table.put("feature", operation.feature);
            table.put("machines", joined(method.machines));
            table.put("tools", joined(method.tools));
            table.put("setups", joined(method.setups));
            table.put("seconds", method.seconds);
            table.put("auxiliary_seconds", unlessZero(method.auxiliarySeconds));
            table.put("preparation_seconds", unlessZero(method.preparationSeconds));
            table.put("stage", operation.stage);
            table.put("pin_machine", operation.pin.machine);
            table.put("pin_tool", operation.pin.tool);
            table.put("pin_setup", operation.pin.setup);
            table.put("skip", operation.skip ? "yes" : "");
        }
    }
}

Field incidentalField(std::string_view key, const Message& label, Quantity quantity,
                      std::string_view headings) {
    return {key, label, quantity, headings, false, true};
}

std::vector<Field> identityFields() {
    return {{"id", Message::tr("Operation"), Quantity::Text,
             "工步号|工步编号|工步代号|工步序号|operation id|op id|step id|step no|step number|"
             "operation no|operation number|op no|op number|op nr|operation code|op code|op|~id|工序号|"
             "工序编号|工序代号|作业编号|制程编号|operation nr|operation num|oper no|oper num|opr no|"
             "oper|opr|op seq|oper seq|opr seq|operation seq|operation sequence|vornr|vorgang nr|"
             "vorgangsnummer|arbeitsgang nr|ag nr|工序序号|工序编码|工序代码|工序行号|工程番号|工順|"
             "~编号|~代号|step|operation|工步|工序|~seq|~sequence|~no|~number|~序号|~code|operations|"
             "operation name|工步名称|工序名称|工步内容|工序内容|vorgang|arbeitsgang|n opération|"
             "opération|作业|工程|task id|task no|task|process step|process|~seq no|~sequence no|"
             "~sequence id|~sequence number|~顺序|~顺序号|~name|~名称",
             true},
            {"group", Message::tr("Group of steps"), Quantity::Text, "工序号|工序编号|operation no|op no|op"},
            incidentalField(
                "sequence", Message::tr("Sequence"), Quantity::Text,
                "sequence|seq|sequence id|sequence no|sequence number|seq no|op seq|oper seq|opr seq|"
                "operation seq|operation sequence|step order|display order|sort order|顺序|顺序号|"
                "工序顺序|加工顺序|工序序号|工序行号|序列|reihenfolge|idx|~no|~序号|~行号|~line|~line no"),
            partField(),
            {"name", Message::tr("Name"), Quantity::Text,
             "工步内容|工步名称|operation name|op name|step name|name|工序内容|工序名称|加工内容|"
             "作业内容|description|operation description|desc|名称|内容|描述|说明|operation|工步|工序|"
             "加工方法|process|operation short text|short text|task|activity|工艺内容|作业名称|作业|"
             "op desc|oper desc|opr desc|ltxa1|désignation|bezeichnung|beschreibung|kurztext|vorgang|"
             "arbeitsgang|工程名|作業内容"},
            {"feature", Message::tr("Feature"), Quantity::Text,
             "feature|feature id|features|surface|加工特征|特征|加工表面|加工部位|特征编号"}};
}

std::vector<Field> methodFields() {
    return {{"machines", Message::tr("Machines"), Quantity::List,
             "machines|machine|machine id|candidate machines|machine candidates|work center|work centre|"
             "workstation|equipment|设备|机床|机台|机器|加工设备|可选设备|可选机床|候选机床|候选设备|"
             "可用设备|可用机床|设备编号|机床编号|machine name|设备名称|机床名称|工作中心|resource|"
             "arbeitsplatz|maschine|arbpl"},
            {"tools", Message::tr("Tools"), Quantity::List,
             "tools|tool|tool id|candidate tools|tool candidates|cutter|cutting tool|tooling|刀具|"
             "可选刀具|候选刀具|可用刀具|刀具编号|刀具号|刀号|tool no|tool name|刀具名称|工具|工艺装备|"
             "tools required|required tools|tool required|required tool|tools needed|tools used|"
             "tool used|tooling required|required tooling|tools and gauges|tools and fixtures|工装|"
             "工装刀具|工夹量具|刀夹量具|刀量具|所需刀具|所需工装|所需工具|使用刀具|使用工具|werkzeug|"
             "werkzeuge"},
            {"setups", Message::tr("Setups"), Quantity::List,
             "setups|setup|setup id|candidate setups|fixture|fixtures|clamping|workholding|tad|tads|"
             "装夹|装夹方式|装夹方案|可选装夹|候选装夹|夹具|治具|安装|进刀方向"},
            {"seconds", Message::tr("Time"), Quantity::Time,
             "cutting seconds=s|cutting time|machining time|time|times|cycle time|run time|"
             "operation time|op time|processing time|process time|piece time|prod standard|prod std|"
             "time cycle manual=min|manual duration=min|default duration=min|manuelle dauer=min|"
             "手动时长=min|手动持续时间=min|duration|seconds=s|minutes=min|hours=h|切削时间|加工时间|"
             "工时|单件工时|单件|单件时间|加工工时|时间|机动时间|机动工时|基本时间|工步工时|标准工时|"
             "工时定额"},
            incidentalField("auxiliary_seconds", Message::tr("Auxiliary time"), Quantity::Time,
                            "auxiliary|aux|aux time|handling time|辅助|辅助时间|辅助工时|nebenzeit"),
            incidentalField("preparation_seconds", Message::tr("Preparation"), Quantity::Time,
                            "preparation|preparation time|prep|prep time|setup time|准终|准终时间|"
                            "准终工时|准备时间|准备工时"),
            incidentalField(
                "base_quantity", Message::tr("Parts in that time"), Quantity::Number,
                "base quantity|base qty|basis quantity|basismenge|bmsch|基本批量|加工批量|基本数量|基准数量"),
            incidentalField("fixed", Message::tr("Time is for the batch"), Quantity::Flag, "fixed time"),
            unitField()};
}

std::vector<Field> machineFigureFields() {
    return {incidentalField("cost_per_minute", Message::tr("Machine rate"), Quantity::Rate,
                            "hour rate=hour|hourly rate=hour|machine hour rate=hour|cost per hour=hour|"
                            "rate per hour=hour|小时费率=hour|台时费=hour"),
            incidentalField("workshop", Message::tr("Workshop"), Quantity::Text, "department|车间")};
}

std::vector<Field> orderFields() {
    return {{"after", Message::tr("After"), Quantity::Text,
             "predecessors|predecessor|after|comes after|must follow|follows|depends on|dependencies|"
             "preceded by|previous|prerequisites|precedence|pred|紧前工步|紧前工序|紧前|前置工步|"
             "前置工序|前置|前序工步|前序工序|前序|前驱|先行工步|前道工序|前工序|紧前作业|前置作业"},
            {"before", Message::tr("Before"), Quantity::Text,
             "successors|successor|before|comes before|must precede|precedes|followed by|next|紧后工步|"
             "紧后工序|紧后|后续工步|后续工序|后继|后置工步|后道工序"},
            {"stage", Message::tr("Stage"), Quantity::Text, "加工阶段|阶段"},
            {"pin_machine", Message::tr("Pinned machine"), Quantity::Text, "指定设备"},
            {"pin_tool", Message::tr("Pinned tool"), Quantity::Text, "指定刀具"},
            {"pin_setup", Message::tr("Pinned setup"), Quantity::Text, "指定装夹"},
            {"skip", Message::tr("Switched off"), Quantity::Flag, "skipped|跳过|停用工步"}};
}

} // namespace

TableKind operationsTable() {
    std::vector<Field> fields;
    for (const std::vector<Field>& some :
         {identityFields(), methodFields(), machineFigureFields(), orderFields()}) {
        fields.insert(fields.end(), some.begin(), some.end());
    }
    return {"operations",
            Message::tr("Operations"),
            "operation|ops|routing|route|step|process|工步|工序|工艺|制程",
            fields,
            readOperations,
            writeOperations,
            TableKind::Sign::Headings,
            "machines"};
}

} // namespace rw
