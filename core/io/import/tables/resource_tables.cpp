#include "core/io/import/table_reader.h"
#include "core/io/import/table_writer.h"
#include "core/io/import/tables/references.h"
#include "core/io/import/tables/tables.h"
#include "core/io/import/text/keywords.h"
#include "core/io/import/text/lists.h"
#include "core/model/input_limits.h"
#include "core/process/drawing/place_callouts.h"

namespace rw {
namespace {

constexpr std::string_view preparationHeadings = "preparation|preparation time|prep|prep time|setup "
                                                 "time|准终|准终时间|准终工时|准备时间|准备工时|准备终结时间";

Field availableField() {
    return {"available", Message::tr("Available"), Quantity::Flag,
            "in service|enabled|active|可用|是否可用|启用"};
}

Field costPerUseField() {
    return {
        "cost_per_use", Message::tr("Cost per use"), Quantity::Number,
        "cost per step|cost per operation|cost/use|use cost|fixed cost|每次成本|每次费用|单次成本|单次费用"};
}

Field costRateField() {
    return {"cost_per_minute", Message::tr("Cost rate"), Quantity::Rate,
            "cost per hour=hour|cost per minute=minute|cost per min=minute|cost/h=hour|cost/hr=hour|"
            "cost/min=minute|rate per hour=hour|rate per minute=minute|cost rate|cost|rate|"
            "hourly rate=hour|hour rate=hour|hourly cost=hour|machine hour rate=hour|machine rate|"
            "machine cost|tool cost|cost index|mci|tci|费率|成本|费用|小时费率=hour|每小时成本=hour|"
            "每小时费用=hour|每小时费率=hour|小时成本=hour|台时费=hour|每分钟成本=minute|"
            "每分钟费用=minute|分钟费率=minute|工时费|工时费率|机时费|使用成本|加工成本|设备成本|"
            "机床成本|刀具成本|成本指数"};
}

void machineCells(RowCells& row, Machine& machine) {
    row.cell("name", machine.name);
    row.costs(machine.costPerUse, machine.costPerMinute);
    row.figure("preparation_seconds", machine.preparationSeconds);
    row.cell("available", machine.available);
    row.cell("setup_change_cost", machine.setupChange.cost);
    row.cell("setup_change_seconds", machine.setupChange.seconds);
    row.cell("tool_change_cost", machine.toolChange.cost);
    row.cell("tool_change_seconds", machine.toolChange.seconds);
    row.cell("workshop", machine.workshop);
    row.cell("processes", machine.processes);
    row.cell("max_rpm", machine.maxRpm);
    row.cell("finest_grade", machine.finestGrade);
    row.cell("max_size", machine.maxSize);
    row.cell("axes", machine.axes);
    row.cell("index_table", machine.indexTable);
    row.cell("driven_tools", machine.drivenTools);
    row.cell("swing", machine.swing);
    row.cell("finest_tolerance", machine.finestTolerance);
}

/// Lists of machines have other things under these headings too, such as the make of a control.
void readMachineBuild(TableReader& table, Machine& machine) {
    const auto readOrWarn = [&](RowCells::Key key, const std::function<void(const std::string&)>& read) {
        table.readText(key, [&](const std::string& text) {
            try {
                read(text);
            } catch (const InputError& error) {
                table.run().warn(table.place(key),
                                 Message::tr("%1 The cell is left out.").arg(error.messages().front()));
            }
        });
    };
    readOrWarn("control", [&](const std::string& text) {
        const Keywords words(text);
        if (words.has("manual|conventional|hand|non cnc|no|none|手动|普通|非数控|否")) {
            machine.control = Control::Manual;
        } else if (words.has(
                       "cnc|nc|yes|fanuc|siemens|sinumerik|heidenhain|mazatrol|haas|mitsubishi|数控|是")) {
            machine.control = Control::Cnc;
        } else {
            throw InputError(
                Message::tr("\"%1\" is not one of: %2.").arg(excerptOf(text)).arg("manual, cnc"));
        }
    });
    readOrWarn("travel", [&](const std::string& text) {
        machine.travel = readPositiveFigures(text, limits::travelAxes);
        const double factor = table.lengthFactor("travel");
        for (double& length : machine.travel) {
            length = spreadsheetRounded(length * factor);
        }
    });
    readOrWarn("speeds", [&](const std::string& text) {
        machine.speeds = readPositiveFigures(text, limits::gearSpeeds);
    });
}

void readMachines(TableReader& table) {
    std::vector<Machine>& machines = table.project().machines;
    table.entries(machines, limits::resources, machineCells,
                  [&](int machine) { readMachineBuild(table, machines[machine]); });
}

void writeMachines(const Project& project, TableWriter& table) {
    for (Machine machine : project.machines) {
        table.addRow();
        table.put("id", machine.id);
        machineCells(table, machine);
        table.put("control", controlKeys[static_cast<int>(machine.control)]);
        table.put("travel", figuresText(machine.travel, " × "));
        table.put("speeds", figuresText(machine.speeds, ", "));
    }
}

void toolCells(RowCells& row, Tool& tool) {
    row.cell("name", tool.name);
    const std::string typeBefore = tool.type;
    row.cell("type", tool.type);
    tool.type = tool.type == typeBefore ? typeBefore : toolTypeNamed(tool.type);
    row.cell("diameter", tool.diameter);
    row.costs(tool.costPerUse, tool.costPerMinute);
    row.cell("available", tool.available);
    row.cell("flutes", tool.flutes);
    row.cell("flute_length", tool.fluteLength);
    row.cell("reach", tool.reach);
    row.cell("pitch", tool.pitch);
    row.cell("number", tool.number);
    row.cell("cutting_speed", tool.cuttingSpeed);
    row.cell("spindle_rpm", tool.spindleRpm);
    row.cell("feed_per_tooth", tool.feedPerTooth);
    row.cell("feed_rate", tool.feedRate);
    row.cell("to_buy", tool.toBuy);
}

void readTools(TableReader& table) {
    std::vector<Tool>& tools = table.project().tools;
    const std::vector<int> read = table.entries(tools, limits::resources, toolCells);
    std::vector<std::string> leftHand;
    for (const int position : read) {
        if (!table.run().readsOwnWorkbook() && table.has("type") && turnLeftHandByName(tools[position])) {
            leftHand.push_back(tools[position].id);
        }
    }
    if (!leftHand.empty()) {
        table.summarise(Message::tr("tools that are taken as left-hand because of their name: %1.")
                            .arg(joined(leftHand, ", ", 12)));
    }
}

void setupCells(RowCells& row, Setup& setup) {
    row.cell("name", setup.name);
    row.cell("available", setup.available);
    row.figure("preparation_seconds", setup.preparationSeconds);
    row.cell("change_cost", setup.change.cost);
    row.cell("change_seconds", setup.change.seconds);
    row.cell("workholding", setup.workholding);
    row.cell("locates_on", setup.locatesOn);
}

constexpr std::array locatingColumns{std::pair{"after", &Setup::after}, std::pair{"until", &Setup::until}};

/// The operations that a setup names are looked up once their own sheets are read.
void readSetupRows(TableReader& table) {
    struct Named {
        int setup;
        std::vector<std::string> Setup::*list;
        std::string text;
        ImportPlace place;
    };
    std::vector<Named> cells;
    table.entries(table.project().setups, limits::resources, setupCells, [&](int setup) {
        for (const auto& [key, list] : locatingColumns) {
            if (std::string text = table.text(key); !text.empty()) {
                cells.push_back({setup, list, std::move(text), table.place(key)});
            }
        }
    });
    table.run().defer([&run = table.run(), named = std::move(cells)] {
        OperationNames names(run);
        for (const Named& cell : named) {
            run.project().setups[cell.setup].*cell.list = meansNoOperation(cell.text, names.index())
                                                              ? std::vector<std::string>()
                                                              : names.list(cell.text, cell.place);
        }
    });
}

void writeSetups(const Project& project, TableWriter& table) {
    for (Setup setup : project.setups) {
        table.addRow();
        table.put("id", setup.id);
        setupCells(table, setup);
        for (const auto& [key, list] : locatingColumns) {
            table.cell(key, setup.*list);
        }
    }
}

} // namespace

TableKind machinesTable() {
    return {
        "machines",
        Message::tr("Machines"),
        "machine|equipment|workcent|设备|机床|机台|机器",
        {{"id", Message::tr("Machine"), Quantity::Text,
          "machine id|machine no|machine number|machine code|设备编号|设备号|设备代号|设备编码|"
          "机床编号|机床号|机台编号|work center id|work centre id|work center code|work centre code|"
          "workstation id|工作中心编号|工作中心编码|~id|machine|machines|work center|work centre|"
          "workstation|equipment|设备|机床|机台|机器|~code|~编号|~代号|machine name|设备名称|"
          "机床名称|机台名称|~name|~名称|工作中心|maschine|arbeitsplatz",
          true},
         {"name", Message::tr("Name"), Quantity::Text,
          "machine name|设备名称|机床名称|机台名称|name|名称|machine|设备|机床|description|model|"
          "型号|说明|描述"},
         costPerUseField(),
         costRateField(),
         {"preparation_seconds", Message::tr("Preparation"), Quantity::Time, preparationHeadings},
         availableField(),
         {"setup_change_cost", Message::tr("Setup change cost"), Quantity::Number, "装夹变换成本|换装夹成本"},
         {"setup_change_seconds", Message::tr("Setup change time"), Quantity::Time,
          "setup change|换装夹时间|装夹时间"},
         {"tool_change_cost", Message::tr("Tool change cost"), Quantity::Number, "换刀成本|刀具变换成本"},
         {"tool_change_seconds", Message::tr("Tool change time"), Quantity::Time, "tool change|换刀时间"},
         {"workshop", Message::tr("Workshop"), Quantity::Text, "shop|department|车间|部门"},
         {"processes", Message::tr("Processes"), Quantity::List, "capabilities|加工能力|加工方法|工艺"},
         {"max_rpm", Message::tr("Top spindle speed"), Quantity::Number,
          "max rpm|maximum rpm|max spindle speed|最高转速|最大转速"},
         {"finest_grade", Message::tr("Finest IT grade"), Quantity::Number, "it grade|精度等级|最高精度"},
         {"max_size", Message::tr("Largest workpiece"), Quantity::Length, "max size|最大尺寸|最大工件尺寸"},
         commonField({"control", Message::tr("Control"), Quantity::Text,
                      "manual or cnc|控制方式|控制|数控系统|是否数控"}),
         commonField({"axes", Message::tr("Axes"), Quantity::Number, "number of axes|轴数|联动轴数"}),
         {"index_table", Message::tr("Index table"), Quantity::Flag,
          "indexing table|rotary table|分度工作台|回转工作台|转台"},
         {"driven_tools", Message::tr("Driven tools"), Quantity::Flag,
          "live tools|live tooling|动力刀具|动力刀塔|动力头"},
         {"swing", Message::tr("Swing"), Quantity::Length, "swing over bed|回转直径|最大回转直径"},
         {"travel", Message::tr("Travel"), Quantity::Length, "travels|行程"},
         commonField({"speeds", Message::tr("Spindle speeds"), Quantity::Text,
                      "gear speeds|转速系列|各级转速|转速档位"}),
         {"finest_tolerance", Message::tr("Finest tolerance"), Quantity::Length,
          "finest geometric tolerance|形位精度|最小形位公差"},
         unitField()},
        readMachines,
        writeMachines};
}

TableKind toolsTable() {
    return {"tools",
            Message::tr("Tools"),
            "tool|cutter|刀具|刀库",
            {{"id", Message::tr("Tool"), Quantity::Text,
              "tool id|tool code|刀具编号|刀具代号|刀具编码|~id|tool|tools|cutter|刀具|tool no|"
              "tool number|刀具号|刀号|~code|~编号|~代号|tool name|刀具名称|~item|~name|~名称",
              true},
             {"name", Message::tr("Name"), Quantity::Text,
              "tool name|刀具名称|name|名称|tool|刀具|description|规格|说明|描述"},
             {"type", Message::tr("Type"), Quantity::Text, "tool type|shape|kind|类型|刀具类型|种类|类别"},
             {"diameter", Message::tr("Diameter"), Quantity::Length,
              "dia|diam|tool diameter|d|dc|ø|φ|直径|刀具直径|刀径"},
             costPerUseField(),
             costRateField(),
             availableField(),
             {"flutes", Message::tr("Flutes"), Quantity::Number,
              "teeth|number of flutes|flute count|z|刃数|齿数"},
             {"flute_length", Message::tr("Flute length"), Quantity::Length,
              "cutting length|length of cut|cutting edge height|刃长"},
             {"reach", Message::tr("Reach"), Quantity::Length, "usable length|可达深度|有效长度"},
             {"pitch", Message::tr("Pitch"), Quantity::Length, "thread pitch|螺距"},
             {"number", Message::tr("T number"), Quantity::Number, "tool number|tool no|刀号"},
             {"cutting_speed", Message::tr("Cutting speed"), Quantity::Speed,
              "vc|surface speed|sfm=inch|切削速度|线速度"},
             {"spindle_rpm", Message::tr("Spindle speed"), Quantity::Number, "rpm|转速|主轴转速"},
             {"feed_per_tooth", Message::tr("Feed per tooth"), Quantity::Length,
              "fz|chip load|每齿进给|每齿进给量"},
             {"feed_rate", Message::tr("Feed rate"), Quantity::Feed, "vf|进给速度"},
             {"to_buy", Message::tr("To buy"), Quantity::Flag, "待购|需采购|待采购"},
             unitField()},
            readTools,
            [](const Project& project, TableWriter& table) { table.entries(project.tools, toolCells); },
            TableKind::Sign::Headings,
            "type|diameter"};
}

TableKind setupsTable() {
    return {"setups",
            Message::tr("Setups"),
            "setup|fixture|装夹|夹具",
            {{"id", Message::tr("Setup"), Quantity::Text,
              "setup id|setup no|fixture id|装夹编号|夹具编号|~id|setup|setups|fixture|clamping|tad|装夹|"
              "装夹方式|夹具|治具|~code|~编号|~代号|setup name|装夹名称|夹具名称|~name|~名称",
              true},
             {"name", Message::tr("Name"), Quantity::Text,
              "setup name|装夹名称|夹具名称|name|名称|description|说明|描述"},
             availableField(),
             {"preparation_seconds", Message::tr("Preparation"), Quantity::Time, preparationHeadings},
             {"change_cost", Message::tr("Change cost"), Quantity::Number,
              "setup change cost|装夹成本|换装夹成本"},
             {"change_seconds", Message::tr("Change time"), Quantity::Time,
              "clamping time|setup change time|装夹时间|装卸时间|换装夹时间"},
             {"after", Message::tr("Only after"), Quantity::Text, "waits for|在此之后|基准工步|须先完成"},
             {"until", Message::tr("Only until"), Quantity::Text, "not after|在此之前|截止工步"},
             commonField(
                 {"workholding", Message::tr("Workholding"), Quantity::Text, "装夹装置|夹持装置|所用夹具"}),
             commonField({"locates_on", Message::tr("Locates on"), Quantity::List,
                          "locating surfaces|定位基准|定位面"}),
             unitField()},
            readSetupRows,
            writeSetups};
}

} // namespace rw
