// Two rows with one id are either two ways to do one thing, or two things to do. Taking the second for
// the first loses a cut, so each repeat is judged by what its rows have in common.

#include "core/io/import/columns/column_values.h"
#include "core/io/import/routing/routing_rows.h"

#include <algorithm>

namespace rw {
namespace {

enum class Repeat { Method, DoubtfulMethod, Step, DoubtfulStep, Unclear };

bool isStep(Repeat repeat) {
    return repeat == Repeat::Step || repeat == Repeat::DoubtfulStep;
}

class RepeatJudge {
public:
    explicit RepeatJudge(const TableReader& table)
        : table_(table), layout_(table.layout()),
          givesOrder_(valuesOf("after").filled() + valuesOf("before").filled() > 0),
          sequenceRuns_(valuesOf("sequence").areRunningNumber()) {}

    Repeat judge(const RoutingRow& earlier, const RoutingRow& row, bool adjacent) const {
        const auto differ = [&](RowCells::Key key) {
            const std::string cell = plainLower(table_.peek(key, row.row));
            const std::string above = plainLower(table_.peek(key, earlier.row));
            return !cell.empty() && !above.empty() && cell != above;
        };
        const bool process = namesAProcess(row.writtenId);
        const bool otherWork = differ("name");
        const bool sameMachine = !differ("machines");
        const bool countsRows = sequenceRuns_ && (isVague("sequence") || !(process || otherWork));
        const bool sharesTime = table_.sheet().at(row.row, layout_.columnOf("seconds")).continuesMerge;
        if ((differ("sequence") && !countsRows) || (sameMachine && sharesTime)) {
            return Repeat::Step;
        }
        const bool onlyTimeDiffers =
            sameMachine && differ("seconds") && !differ("tools") && !differ("setups");
        // Whoever writes predecessors uses ids for what they are.
        if (!givesOrder_ && otherWork && !adjacent && !process) {
            return Repeat::Unclear;
        }
        if (!givesOrder_ &&
            ((otherWork && (sameMachine || isVague("id"))) || (process && !adjacent) || onlyTimeDiffers)) {
            return sameMachine || otherWork ? Repeat::Step : Repeat::DoubtfulStep;
        }
        const bool doubtful = otherWork || onlyTimeDiffers || (process && (!givesOrder_ || !adjacent));
        return doubtful ? Repeat::DoubtfulMethod : Repeat::Method;
    }

private:
    ColumnValues valuesOf(RowCells::Key key) const {
        return {table_.sheet(), sampleRows(table_.sheet(), layout_.firstRow), layout_.columnOf(key)};
    }

    bool isVague(RowCells::Key key) const {
        return table_.has(key) &&
               layout_.columns[layout_.columnOf(key)].basis == ColumnLayout::Basis::VagueHeading;
    }

    const TableReader& table_;
    const SheetLayout& layout_;
    bool givesOrder_;
    /// A number that only counts the rows differs between two methods as well.
    bool sequenceRuns_;
};

/// By position among the rows.
std::map<std::size_t, Repeat> judgeRepeats(const TableReader& table, const RoutingRows& rows) {
    const RepeatJudge judge(table);
    std::map<std::size_t, Repeat> repeats;
    std::unordered_map<std::string, std::size_t> lastWithId;
    for (std::size_t at = 0; at < rows.size(); ++at) {
        const RoutingRow& row = rows[at];
        if (row.role == RoutingRow::Role::Preparation) {
            continue;
        }
        const auto [last, isNew] = lastWithId.try_emplace(row.writtenId, at);
        if (!isNew && row.role == RoutingRow::Role::Operation && !row.followsStepAbove) {
            repeats[at] = judge.judge(rows[last->second], row, last->second + 1 == at);
        }
        last->second = at;
    }
    return repeats;
}

/// The planner's word, or empty where each row goes by its own look.
std::string askAboutRepeats(TableReader& table, const RoutingRows& rows,
                            const std::map<std::size_t, Repeat>& repeats) {
    const auto firstThatIs = [&](Repeat kind) {
        return std::ranges::find_if(repeats, [&](const auto& repeat) { return repeat.second == kind; });
    };
    const auto unclear = firstThatIs(Repeat::Unclear);
    const RoutingRow& first = rows[(unclear == repeats.end() ? repeats.begin() : unclear)->first];
    table.goTo(first.row);
    if (unclear != repeats.end()) {
        return table.ask(
            Topic::RepeatedIds, "id",
            Message::tr("%1 comes again with other work. If the sheet holds several parts, read the column "
                        "that tells them apart as the part. If not, what are such rows?")
                .arg(excerptOf(first.writtenId)));
    }
    const auto steps =
        std::ranges::count_if(repeats, [](const auto& repeat) { return isStep(repeat.second); });
    return table.offer(Topic::RepeatedIds, "id",
                       Message::tr("%1 comes again. What are such rows?").arg(excerptOf(first.writtenId)),
                       steps == 0                     ? "method"
                       : steps == std::ssize(repeats) ? "step"
                                                      : "");
}

void giveIds(RoutingRows& rows) {
    std::unordered_set<std::string> taken;
    for (const RoutingRow& row : rows) {
        taken.insert(row.writtenId);
    }
    std::unordered_map<std::string, std::pair<std::string, int>> latest;
    for (RoutingRow& row : rows) {
        if (row.role == RoutingRow::Role::Preparation) {
            continue;
        }
        const auto [entry, isNew] = latest.try_emplace(row.writtenId, row.writtenId, 1);
        auto& [id, count] = entry->second;
        if (!isNew && row.role == RoutingRow::Role::Operation) {
            do {
                id = row.writtenId + '.' + std::to_string(++count);
            } while (!taken.insert(id).second);
        }
        row.id = id;
    }
}

} // namespace

bool namesAProcess(std::string_view id) {
    return std::ranges::none_of(id, isAsciiDigit) && id.size() > 2;
}

void settleRepeatedIds(TableReader& table, RoutingRows& rows) {
    const std::map<std::size_t, Repeat> repeats = judgeRepeats(table, rows);
    // Without a cell of a method, a repeated row only adds to the order. In our own tables it is a method.
    const bool open =
        !repeats.empty() && !table.run().readsOwnWorkbook() &&
        table.layout().source != SheetLayout::Source::OwnTables &&
        (table.has("machines") || table.has("seconds") || table.has("tools") || table.has("setups"));
    const std::string answer = open ? askAboutRepeats(table, rows, repeats) : "method";
    const bool assumed =
        table.run().answerTo({table.place().item, table.place("id").column, Topic::RepeatedIds}).empty();
    std::vector<int> methods;
    std::vector<int> steps;
    bool doubtful = false;
    for (const auto& [at, repeat] : repeats) {
        RoutingRow& row = rows[at];
        const bool step = answer.empty() ? isStep(repeat) : answer == "step";
        row.role = step ? RoutingRow::Role::Operation : RoutingRow::Role::Method;
        row.followsStepAbove = step && rows[at - 1].writtenId == row.writtenId;
        (step ? steps : methods).push_back(row.row);
        doubtful =
            doubtful || (assumed && (repeat == Repeat::DoubtfulMethod || repeat == Repeat::DoubtfulStep));
    }
    giveIds(rows);
    const auto say = [&](const std::vector<int>& which, const Message& text, const char* flag) {
        if (!open || which.empty()) {
            return;
        }
        const Message whole = text.arg(excerptOf(std::ranges::find(rows, which[0], &RoutingRow::row)->id))
                                  .arg(rowNumbers(which));
        if (doubtful) {
            table.warn(whole, flag);
        } else {
            table.summarise(whole, flag);
        }
    };
    say(steps, Message::tr("rows that repeat an id and are read as operations of their own, such as %1: %2."),
        "--repeated-ids method");
    say(methods,
        Message::tr("rows that repeat an id, such as %1, and are read as other ways to do that operation, of "
                    "which a route takes one: %2."),
        "--repeated-ids step");
}

} // namespace rw
