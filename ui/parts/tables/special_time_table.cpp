#include "core/model/input_limits.h"
#include "ui/parts/tables/reference_columns.h"
#include "ui/parts/tables/tables.h"

namespace rw {
namespace {

template <class Value>
CellField<Value> specialTimeField(Value TimeOn::*member) {
    return [member](auto& project, Row row) -> auto& {
        return project.operations[row.entry].methods[row.part].secondsOn[row.item].*member;
    };
}

/// "OP2" for an operation's first method, and "OP2 #2" for its second.
QString methodLabel(const Project& project, Row row) {
    const QString id = qt(project.operations[row.entry].id);
    return row.part == 0 ? id : QStringLiteral("%1 #%2").arg(id, QString::number(row.part + 1));
}

Row methodMeant(const Project& project, const QString& text) {
    QString name = text.trimmed();
    int number = 1;
    if (const qsizetype mark = name.lastIndexOf(u'#'); mark > 0 && !entryMeant(project.operations, name)) {
        number = name.mid(mark + 1).toInt();
        name.truncate(mark);
    }
    const Operation* operation = findById(project.operations, operationMeant(project, name));
    if (number < 1 || number > std::ssize(operation->methods)) {
        throw InputError(Message::tr("Operation %1 has no method %2.").arg(operation->id).arg(number));
    }
    return {static_cast<int>(operation - project.operations.data()), number - 1};
}

Column timedMethodColumn() {
    Column column{
        {Tables::tr("Operation"), {}, "operation", Tables::tr("#2 after an id is its second method"), 14},
        Column::Kind::OneOf,
        methodLabel};
    column.key = true;
    column.hint = [](const Project& project, Row row) { return qt(project.operations[row.entry].name); };
    column.set = [](Project& project, Row row, const QString& text) {
        if (methodMeant(project, text) != Row{row.entry, row.part}) {
            throw InputError(Message::tr("A time stays with its operation. Add a row for the other one."));
        }
    };
    column.choices = [](const Project& project, std::optional<Row> row) {
        Choices choices;
        for (int entry = 0; !row && entry < std::ssize(project.operations); ++entry) {
            for (int part = 0; part < std::ssize(project.operations[entry].methods); ++part) {
                choices.push_back({methodLabel(project, {entry, part}), qt(project.operations[entry].name)});
            }
        }
        return choices;
    };
    return column;
}

Column timedResourceColumn(Heading heading, ResourceKind kind, std::string TimeOn::*member) {
    const CellField<std::string> field = specialTimeField(member);
    Column column = resourceColumn(std::move(heading), kind, field);
    column.hint = [field](const Project& project, Row row) {
        return field.read(project, row).empty() ? Tables::tr("any") : QString();
    };
    return column;
}

Rows specialTimeRows(const Project& project) {
    Rows rows;
    for (int entry = 0; entry < std::ssize(project.operations); ++entry) {
        const std::vector<Method>& methods = project.operations[entry].methods;
        for (int part = 0; part < std::ssize(methods); ++part) {
            for (int item = 0; item < std::ssize(methods[part].secondsOn); ++item) {
                rows.push_back({entry, part, item});
            }
        }
    }
    return rows;
}

Row appendSpecialTime(Project& project, const QStringList& cells) {
    Row row = methodMeant(project, cells.front());
    Method& method = project.operations[row.entry].methods[row.part];
    row.item = static_cast<int>(method.secondsOn.size());
    method.secondsOn.push_back({.seconds = method.seconds});
    return row;
}

/// A place names only the method, so this picks the first of its times that looks wrong.
std::optional<CellPlace> locateSpecialTime(const Project& project, const Place& place) {
    if (place.section != Section::Operations || place.field != "seconds_on" || place.index < 0 ||
        place.method < 0) {
        return std::nullopt;
    }
    const std::vector<TimeOn>& times = project.operations[place.index].methods[place.method].secondsOn;
    for (int item = 0; item < std::ssize(times); ++item) {
        const TimeOn& time = times[item];
        const Row row{place.index, place.method, item};
        const bool repeated = std::any_of(times.begin(), times.begin() + item, [&](const TimeOn& earlier) {
            return earlier.machine == time.machine && earlier.tool == time.tool;
        });
        if (repeated ||
            (time.machine.empty() ? time.tool.empty() : !findById(project.machines, time.machine))) {
            return CellPlace{row, "machine"};
        }
        if (!time.tool.empty() && !findById(project.tools, time.tool)) {
            return CellPlace{row, "tool"};
        }
        if (time.seconds < 0 || time.seconds > limits::number) {
            return CellPlace{row, "seconds"};
        }
    }
    return CellPlace{{place.index, place.method}, "seconds"};
}

} // namespace

Table specialTimeTable() {
    Table table;
    table.objectName = QStringLiteral("specialTimeTable");
    table.title = Tables::tr("Special Times");
    table.emptyText =
        Tables::tr("If an operation takes another time on one machine or with one tool, pick it above.");
    table.columns = {
        timedMethodColumn(),
        timedResourceColumn(
            {Tables::tr("Machine"), {}, "machine", Tables::tr("The time holds on this machine"), 12},
            ResourceKind::Machine, &TimeOn::machine),
        timedResourceColumn({Tables::tr("Tool"), {}, "tool", Tables::tr("The time holds with this tool"), 12},
                            ResourceKind::Tool, &TimeOn::tool),
        numberColumn({Tables::tr("Time"), Tables::tr("s"), "seconds",
                      Tables::tr("The most specific row wins: machine and tool, then machine, then tool")},
                     specialTimeField(&TimeOn::seconds))};
    table.rows = specialTimeRows;
    table.append = appendSpecialTime;
    table.appendTitle = Tables::tr("Add Time");
    table.needsEntry = true;
    table.remove = [](Project& project, const Rows& rows) {
        for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
            std::vector<TimeOn>& times = project.operations[row->entry].methods[row->part].secondsOn;
            times.erase(times.begin() + row->item);
        }
    };
    table.locate = locateSpecialTime;
    table.operationOf = [](const Project& project, Row row) { return project.operations[row.entry].id; };
    return table;
}

} // namespace rw
