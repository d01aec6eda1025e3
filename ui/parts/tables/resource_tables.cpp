#include "core/io/files/knowledge_file.h"
#include "core/model/editing.h"
#include "core/model/input_limits.h"
#include "core/process/drawing/place_callouts.h"
#include "core/process/presets.h"
#include "core/process/setups/practice_words.h"
#include "ui/parts/tables/rate_column.h"
#include "ui/parts/tables/reference_columns.h"
#include "ui/parts/tables/resource_use.h"
#include "ui/parts/tables/shop_words.h"
#include "ui/parts/tables/tables.h"

namespace rw {
namespace {

/// What the three tables share. The `own` columns stand between Available and Used by.
template <class Entry>
Table resourceTable(std::vector<Entry> Project::*list, ResourceKind kind, const std::string& idPrefix,
                    const std::vector<Column>& own) {
    Table table;
    table.columns = {
        idColumn({Tables::tr("Id"), {}, "id", Tables::tr("A new id follows through everywhere"), 11}, list,
                 [kind](Project& project, const std::string& from, const std::string& to) {
                     renameResource(project, kind, from, to);
                 }),
        textColumn({Tables::tr("Name"), {}, "name", Tables::tr("Free text"), 16},
                   fieldOf(list, &Entry::name)),
        flagColumn(
            {Tables::tr("Available"), {}, "available", Tables::tr("Untick to keep it out of every route")},
            fieldOf(list, &Entry::available))};
    table.columns.insert(table.columns.end(), own.begin(), own.end());
    table.columns.push_back(
        readOnlyColumn({Tables::tr("Used by"), {}, "used_by", Tables::tr("The operations that list it"), 16},
                       [=](const Project& project, Row row) {
                           return qt(joined(usersOf(project, kind, (project.*list)[row.entry].id), ", ", 30));
                       }));
    table.columns.back().filtered = false;
    table.rows = [list](const Project& project) { return plainRows((project.*list).size()); };
    table.append = [=](Project& project, const QStringList& cells) {
        return appendEntry(project.*list, cells.front(), idPrefix, limits::resources);
    };
    table.remove = [kind](Project& project, const Rows& rows) { removeResourceRows(project, kind, rows); };
    table.removalNote = [kind](const Project& project, const Rows& rows) {
        return resourceUseNote(project, kind, rows);
    };
    table.commands = {{QStringLiteral("duplicateRows"), Tables::tr("Duplicate"),
                       Qt::CTRL | Qt::SHIFT | Qt::Key_D, [=](Project& project, const Rows& rows) {
                           Rows added;
                           for (const Row row : rows) {
                               added.push_back(appendCopy(project.*list, row, idPrefix, limits::resources));
                           }
                           return added;
                       }}};
    return table;
}

template <class Entry>
std::vector<Column> useCostColumns(std::vector<Entry> Project::*list, const QString& byTime) {
    return {numberColumn({Tables::tr("Cost"), Tables::tr("per min"), "cost_per_minute", byTime},
                         fieldOf(list, &Entry::costPerMinute)),
            numberColumn({Tables::tr("Cost"), Tables::tr("per use"), "cost_per_use",
                          Tables::tr("Charged once for each step that uses it")},
                         fieldOf(list, &Entry::costPerUse))};
}

Column ownChangeColumn(Heading heading, ChangeRate Machine::*own, ChangeRate Changes::*general,
                       RateFigure figure) {
    heading.help = Tables::tr("For one change on this machine. Blank: the general figure under Changes.");
    const CellField<std::optional<double>> field = [=](auto& project, Row row) -> auto& {
        return project.machines[row.entry].*own.*figure;
    };
    return fallingBack(numberColumn(std::move(heading), field), general, figure);
}

Column figuresColumn(Heading heading, std::vector<double> Machine::*member, const char* separator,
                     std::size_t most) {
    return {std::move(heading), Column::Kind::Text,
            [=](const Project& project, Row row) {
                return qt(figuresText(project.machines[row.entry].*member, separator));
            },
            [=](Project& project, Row row, const QString& text) {
                project.machines[row.entry].*member = readPositiveFigures(text.toStdString(), most);
            }};
}

/// What decides which work a machine is offered, besides its processes.
std::vector<Column> machineBuildColumns() {
    const auto field = [](auto member) { return fieldOf(&Project::machines, member); };
    const QString mm = Tables::tr("mm");
    return {
        enumColumn({Tables::tr("Control"),
                    {},
                    "control",
                    Tables::tr("It sets the auxiliary times. Only CNC cuts contours."),
                    8},
                   field(&Machine::control),
                   wordsOf(controlKeys, {Message(), Message::tr("Manual"), Message::tr("CNC")})),
        numberColumn(
            {Tables::tr("Axes"),
             {},
             "axes",
             Tables::tr(
                 "With 4 it turns the part as an index table does, and with 5 it reaches every free side")},
            field(&Machine::axes)),
        flagColumn({Tables::tr("Index table"),
                    {},
                    "index_table",
                    Tables::tr("It reaches four sides in one clamping")},
                   field(&Machine::indexTable)),
        flagColumn({Tables::tr("Driven tools"),
                    {},
                    "driven_tools",
                    Tables::tr("A lathe that also drills and mills off the axis")},
                   field(&Machine::drivenTools)),
        numberColumn({Tables::tr("Swing"), mm, "swing", Tables::tr("The largest diameter that it turns")},
                     field(&Machine::swing)),
        figuresColumn(
            {Tables::tr("Travel"), mm, "travel",
             Tables::tr("Of up to three axes, as in 800 × 500 × 500. Of a lathe, the longest part."), 14},
            &Machine::travel, " × ", limits::travelAxes),
        figuresColumn({Tables::tr("Speeds"), Tables::tr("r/min"), "speeds",
                       Tables::tr("Those of a geared machine, as in 45, 90, 180. Blank: any speed."), 14},
                      &Machine::speeds, ", ", limits::gearSpeeds),
        numberColumn({Tables::tr("Finest tolerance"), mm, "finest_tolerance",
                      Tables::tr("The closest geometric tolerance that it holds")},
                     field(&Machine::finestTolerance))};
}

std::vector<Column> machineColumns() {
    const auto field = [](auto member) { return fieldOf(&Project::machines, member); };
    const QString seconds = Tables::tr("s");
    const QString cost = Tables::tr("cost");
    std::vector<Column> columns = useCostColumns(
        &Project::machines, Tables::tr("Charged while it cuts, changes and is prepared (MCI)"));
    columns.insert(
        columns.end(),
        {numberColumn({Tables::tr("Preparation"), seconds, "preparation_seconds",
                       Tables::tr("Spent once a batch, each time the route comes to this machine")},
                      field(&Machine::preparationSeconds)),
         ownChangeColumn({Tables::tr("Setup change"), cost, "setup_change.cost"}, &Machine::setupChange,
                         &Changes::setup, &ChangeRate::cost),
         ownChangeColumn({Tables::tr("Setup change"), seconds, "setup_change.seconds"}, &Machine::setupChange,
                         &Changes::setup, &ChangeRate::seconds),
         ownChangeColumn({Tables::tr("Tool change"), cost, "tool_change.cost"}, &Machine::toolChange,
                         &Changes::tool, &ChangeRate::cost),
         ownChangeColumn({Tables::tr("Tool change"), seconds, "tool_change.seconds"}, &Machine::toolChange,
                         &Changes::tool, &ChangeRate::seconds),
         textColumn({Tables::tr("Workshop"), {}, "workshop", Tables::tr("Printed on the process card")},
                    field(&Machine::workshop)),
         keywordsColumn({Tables::tr("Processes"),
                         {},
                         "processes",
                         Tables::tr("What it can do; features choose machines by it"),
                         16},
                        field(&Machine::processes), processKeywords(), Tables::tr("Keeps %1 as typed.")),
         numberColumn({Tables::tr("Top speed"), Tables::tr("r/min"), "max_rpm", Tables::tr("Of the spindle")},
                      field(&Machine::maxRpm)),
         numberColumn({Tables::tr("Finest grade"), Tables::tr("IT"), "finest_grade",
                       Tables::tr("The finest tolerance grade that it holds")},
                      field(&Machine::finestGrade)),
         numberColumn(
             {Tables::tr("Largest size"), Tables::tr("mm"), "max_size", Tables::tr("Of a workpiece")},
             field(&Machine::maxSize))});
    std::ranges::move(machineBuildColumns(), std::back_inserter(columns));
    return columns;
}

QString presetTitles(const Project& project, Row row) {
    std::vector<std::string> titles;
    for (const CuttingPreset& preset : project.tools[row.entry].presets) {
        titles.push_back(titleOf(preset));
    }
    return qt(joined(titles, ", ", 30));
}

std::vector<Column> toolColumns() {
    const auto number = [](Heading heading, std::optional<double> Tool::*member) {
        return numberColumn(std::move(heading), fieldOf(&Project::tools, member));
    };
    const QString mm = Tables::tr("mm");
    const QString own = Tables::tr("The tool's own cutting data");
    std::vector<Column> columns = useCostColumns(&Project::tools, Tables::tr("Charged while it cuts (TCI)"));
    columns.insert(
        columns.end(),
        {keywordColumn({Tables::tr("Type"), {}, "type", Tables::tr("Features choose tools by it"), 11},
                       fieldOf(&Project::tools, &Tool::type), toolTypeKeywords(),
                       Tables::tr("Keeps %1 as typed.")),
         number({Tables::tr("Diameter"), mm, "diameter", Tables::tr("Of the cutting part")}, &Tool::diameter),
         flagColumn({Tables::tr("To buy"),
                     {},
                     "to_buy",
                     Tables::tr("Derive added it as a standard tool. Untick once the shop has it.")},
                    fieldOf(&Project::tools, &Tool::toBuy)),
         number({Tables::tr("Flutes"), {}, "flutes", Tables::tr("How many teeth it has")}, &Tool::flutes),
         number({Tables::tr("Flute length"), mm, "flute_length", Tables::tr("How deep it can cut")},
                &Tool::fluteLength),
         number({Tables::tr("Reach"), mm, "reach", Tables::tr("How deep it goes. Blank: its flute length.")},
                &Tool::reach),
         number({Tables::tr("Pitch"), mm, "pitch", Tables::tr("Of a tap")}, &Tool::pitch),
         number({Tables::tr("T number"), {}, "number", Tables::tr("In its tool library")}, &Tool::number),
         number({Tables::tr("Cutting speed"), Tables::tr("m/min"), "cutting_speed", own},
                &Tool::cuttingSpeed),
         number({Tables::tr("Spindle speed"), Tables::tr("r/min"), "spindle_rpm", own}, &Tool::spindleRpm),
         number({Tables::tr("Feed"), Tables::tr("mm/tooth"), "feed_per_tooth", own}, &Tool::feedPerTooth),
         number({Tables::tr("Feed"), Tables::tr("mm/min"), "feed_rate", own}, &Tool::feedRate),
         readOnlyColumn({Tables::tr("Presets"),
                         {},
                         "presets",
                         Tables::tr("From its library. Deriving takes the one for the part's material, and "
                                    "any figure that you type goes first."),
                         16},
                        presetTitles)});
    return columns;
}

Column setupChangeColumn(Heading heading, RateFigure figure) {
    heading.help =
        Tables::tr("For one change to this setup. Blank: the machine's figure, or else the general one.");
    const CellField<std::optional<double>> field = [figure](auto& project, Row row) -> auto& {
        return project.setups[row.entry].change.*figure;
    };
    return numberColumn(std::move(heading), field);
}

Column workholdingColumn() {
    Column column = textColumn({Tables::tr("Workholding"),
                                {},
                                "workholding",
                                Tables::tr("The chuck, vise or fixture that it uses"),
                                11},
                               fieldOf(&Project::setups, &Setup::workholding));
    column.kind = Column::Kind::OneOf;
    column.choices = [](const Project& project, std::optional<Row>) {
        Choices choices;
        for (const Workholding& device : workholdingOf(project, bundledKnowledge())) {
            choices.push_back({qt(device.id), translated(nameOf(device))});
        }
        return choices;
    };
    column.set = [](Project& project, Row row, const QString& text) {
        const Workholding* device = entryMeant(workholdingOf(project, bundledKnowledge()), text.trimmed());
        if (!device && !text.trimmed().isEmpty()) {
            throw InputError(Message::tr("There is no workholding %1.").arg(text.trimmed().toStdString()));
        }
        project.setups[row.entry].workholding = text.trimmed().isEmpty() ? "" : device->id;
    };
    return column;
}

Column locatesOnColumn() {
    Column column{
        {Tables::tr("Locates on"),
         {},
         "locates_on",
         Tables::tr("The features that it locates on, or \"blank\" for a surface that is not machined"),
         10},
        Column::Kind::SomeOf};
    column.text = [](const Project& project, Row row) {
        return listCellText(project.setups[row.entry].locatesOn);
    };
    column.choices = [](const Project& project, std::optional<Row>) {
        Choices choices = choicesOf(project.features);
        choices.insert(choices.begin(), {qt(rawSurface), Tables::tr("A surface that is not machined")});
        return choices;
    };
    column.set = [](Project& project, Row row, const QString& text) {
        std::vector<std::string> ids;
        for (const QString& item : readListCell(text)) {
            const Feature* feature = entryMeant(project.features, item);
            if (!feature && item.toLower() != qt(rawSurface)) {
                throw InputError(Message::tr("There is no feature %1.").arg(item.toStdString()));
            }
            ids.emplace_back(feature && item != qt(rawSurface) ? feature->id : rawSurface);
        }
        project.setups[row.entry].locatesOn = std::move(ids);
    };
    return column;
}

std::vector<Column> setupColumns() {
    return {
        workholdingColumn(),
        locatesOnColumn(),
        operationsColumn(
            {Tables::tr("Only after"),
             {},
             "after",
             Tables::tr("It waits for these operations, which make the surfaces that it locates on"),
             18},
            fieldOf(&Project::setups, &Setup::after)),
        operationsColumn({Tables::tr("Only until"),
                          {},
                          "until",
                          Tables::tr("No clamping in it begins once any of these operations is done, as when "
                                     "a raw surface is cut away"),
                          18},
                         fieldOf(&Project::setups, &Setup::until)),
        numberColumn({Tables::tr("Preparation"), Tables::tr("s"), "preparation_seconds",
                      Tables::tr("Spent once a batch, for each clamping in it")},
                     fieldOf(&Project::setups, &Setup::preparationSeconds)),
        setupChangeColumn({Tables::tr("Change"), Tables::tr("cost"), "change.cost"}, &ChangeRate::cost),
        setupChangeColumn({Tables::tr("Change"), Tables::tr("s"), "change.seconds"}, &ChangeRate::seconds)};
}

} // namespace

Table machineTable() {
    Table table = resourceTable(&Project::machines, ResourceKind::Machine, "M", machineColumns());
    table.objectName = QStringLiteral("machineTable");
    table.title = Tables::tr("Machines");
    table.emptyText = Tables::tr("Type a machine's id above, paste rows, or use File > New from Shop.");
    table.appendTitle = Tables::tr("Add Machine");
    table.locate = locateIn(Section::Machines);
    return table;
}

Table toolTable() {
    Table table = resourceTable(&Project::tools, ResourceKind::Tool, "T", toolColumns());
    table.objectName = QStringLiteral("toolTable");
    table.title = Tables::tr("Tools");
    table.emptyText = Tables::tr("Type a tool's id above, paste rows, or import a tool library.");
    table.appendTitle = Tables::tr("Add Tool");
    table.locate = locateIn(Section::Tools);
    return table;
}

Table setupTable() {
    Table table = resourceTable(&Project::setups, ResourceKind::Setup, "S", setupColumns());
    table.objectName = QStringLiteral("setupTable");
    table.title = Tables::tr("Setups");
    table.emptyText =
        Tables::tr("A setup is a way to hold the part, such as +Z for top up. Type its id above.");
    table.appendTitle = Tables::tr("Add Setup");
    table.locate = locateIn(Section::Setups);
    return table;
}

} // namespace rw
