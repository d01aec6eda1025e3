#include "core/io/import/routing/routing_warnings.h"

#include "core/io/import/columns/heading_hints.h"
#include "core/io/import/columns/operation_references.h"
#include "core/io/import/text/keywords.h"

#include <algorithm>

namespace rw {
namespace {

/// One cut of one part hardly takes less or more. Past them, a wrong unit is the likelier cause.
constexpr double shortestLikelySeconds = 0.5;
constexpr double longestLikelySeconds = 8 * 3600;

void warnOfTimes(TableReader& table, const std::vector<RowTime>& times) {
    std::vector<int> missing;
    std::vector<int> tooShort;
    std::vector<int> tooLong;
    for (const RowTime& time : times) {
        if (time.seconds.value_or(0) == 0) {
            missing.push_back(time.row);
        } else if (*time.seconds > longestLikelySeconds) {
            tooLong.push_back(time.row);
        } else if (*time.seconds < shortestLikelySeconds) {
            tooShort.push_back(time.row);
        }
    }
    if (std::ranges::none_of(times, [](const RowTime& time) { return time.seconds > 0; })) {
        if (table.has("machines") || table.has("seconds")) {
            table.warn(
                table.has("seconds")
                    ? Message::tr("every time in the column is empty or 0, so every operation takes 0 s.")
                    : Message::tr("no column is read as the time, so every operation takes 0 s."));
        }
        return;
    }
    if (!missing.empty() && table.has("machines")) {
        table.summarise(Message::tr("rows with no time, which counts as 0 s: %1.").arg(rowNumbers(missing)));
    }
    const auto warn = [&](const std::vector<int>& rows, const Message& text) {
        if (!rows.empty()) {
            table.goTo(rows[0]);
            table.run().warn(table.place("seconds"),
                             text.arg(excerptOf(table.peek("seconds"))).arg(rowNumbers(rows)));
        }
    };
    warn(tooLong, Message::tr("%1 is read as more than 8 hours for one part, which is far longer than "
                              "machining takes. Is the unit right? Such rows: %2."));
    warn(tooShort, Message::tr("%1 is read as less than half a second, which is far shorter than machining "
                               "takes. Is the unit right? Such rows: %2."));
}

/// As 设备型号 does two rows whose 设备名称 is 车床.
bool tellsMachinesApart(const std::string& heading, const ColumnValues& values,
                        const ColumnValues& machines) {
    std::map<std::string, std::string> valueOfMachine;
    return suggestsMachines(heading) &&
           !std::ranges::equal(machines.texts(), values.texts(),
                               [&](const std::string& machine, const std::string& value) {
                                   return machine.empty() || value.empty() ||
                                          valueOfMachine.try_emplace(machine, value).first->second == value;
                               });
}

bool mayDivideTimes(const TableReader& table, const std::string& heading, const ColumnValues& values) {
    const int time = table.layout().columnOf("seconds");
    return time != none && !suggestsOnePart(table.layout().columns[time].heading) &&
           Keywords(heading).has("lot size|batch size|批量") && values.areFigures() &&
           std::ranges::any_of(values.texts(),
                               [](const std::string& text) { return !isZeroOrEmpty(text) && text != "1"; });
}

void warnOfUnreadColumns(TableReader& table) {
    const SheetLayout& layout = table.layout();
    const std::vector<int> rows = sampleRows(table.sheet(), layout.firstRow);
    const ColumnValues ids(table.sheet(), rows, layout.columnOf("id"));
    const ColumnValues names(table.sheet(), rows, layout.columnOf("name"));
    const ColumnValues machines(table.sheet(), rows, layout.columnOf("machines"));
    constexpr int mostWarnings = 8;
    int warnings = 0;
    for (const int column : table.unreadColumns()) {
        const std::string& heading = layout.columns[column].heading;
        if (layout.columns[column].basis == ColumnLayout::Basis::User || warnings == mostWarnings) {
            continue;
        }
        const ColumnValues values(table.sheet(), rows, column);
        const OperationReferences references = referencesIn(values, ids, names);
        const bool saysOrder = suggestsPredecessors(heading) || suggestsSuccessors(heading);
        const bool orderIsRead = table.has("after") || table.has("before");
        const auto warn = [&](const Message& text, const char* field) {
            ++warnings;
            table.run().warn({table.place().item, layout.headingRow, column}, text,
                             "--map " + columnLetters(column) + '=' + field);
        };
        const bool allZero = std::ranges::all_of(values.texts(), isZeroOrEmpty);
        if (!orderIsRead &&
            (references.allPointOneWay() ||
             (saysOrder && (references.resolved > 0 || (references.cells > 0 && suggestsOperations(heading) &&
                                                        !suggestsTime(heading)))))) {
            const bool later = references.resolved > 0 ? references.toLaterRows > references.toEarlierRows
                                                       : !suggestsPredecessors(heading);
            warn(later ? Message::tr("the column looks like successors, but is not read.")
                       : Message::tr("the column looks like predecessors, but is not read."),
                 later ? "before" : "after");
        } else if (tellsMachinesApart(heading, values, machines)) {
            warn(Message::tr("the column tells apart machines that are read as one."), "machines");
        } else if (mayDivideTimes(table, heading, values)) {
            warn(Message::tr("the times are read as those of one part. If they are for as many as this "
                             "column says, read it as the parts in that time."),
                 "base_quantity");
        } else if (layout.source != SheetLayout::Source::OwnCard && values.areFigures() && !allZero &&
                   !suggestsMomentOrSum(heading) &&
                   (suggestsTime(heading) || values.areTimes() ||
                    (!table.has("seconds") && !values.areRunningNumber()) ||
                    ColumnValues(table.sheet(), rows, column + 1).nameUnitsOf(Quantity::Time))) {
            const TimeKind kind = timeKindOf(heading);
            warn(suggestsTime(heading) || table.has("seconds")
                     ? Message::tr("the column looks like times, but is not read.")
                     : Message::tr("the column holds figures that may be the times, but is not read."),
                 kind == TimeKind::Preparation ? "preparation"
                 : kind == TimeKind::Auxiliary ? "auxiliary"
                                               : "time");
        }
    }
}

} // namespace

void warnOfDoubts(TableReader& table, const std::vector<RowTime>& times) {
    if (table.run().readsOwnWorkbook() || times.empty()) {
        return;
    }
    // A unit that is still to be answered makes every time look wrong.
    if (table.run().isReady()) {
        warnOfTimes(table, times);
    }
    warnOfUnreadColumns(table);
}

} // namespace rw
