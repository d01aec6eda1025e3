#include "core/io/import/table_reader.h"

#include "core/io/import/columns/column_values.h"
#include "core/io/import/columns/heading_hints.h"
#include "core/io/import/columns/unit_columns.h"
#include "core/io/import/text/lists.h"

#include <algorithm>

namespace rw {

TableReader::TableReader(ImportRun& run, int item)
    : run_(run), item_(item), sheet_(*run.item(item).sheet), layout_(run.item(item).layout),
      row_(layout_.firstRow - 1), unitColumns_(findUnitColumns(sheet_, layout_)) {
    for (int column = 0; column < std::ssize(layout_.columns); ++column) {
        if (layout_.columns[column].field) {
            mapped_.push_back(column);
            const auto forParts = timeForParts(layout_.columns[column].heading);
            if (forParts && layout_.columns[column].field->quantity == Quantity::Time) {
                partsPerTime_[column] = forParts->parts;
            }
        }
        if (layout_.columns[column].field || !layout_.columns[column].heading.empty() ||
            layout_.firstRow == 0) {
            headedWidth_ = column + 1;
        }
    }
}

void TableReader::read() {
    if (layout_.kind->sign == TableKind::Sign::Shape || checkColumns()) {
        layout_.kind->read(*this);
    }
    if (!mapped_.empty() && layout_.kind != tableKind("other-data")) {
        giveAccount();
    }
}

int TableReader::columnOf(Key key) const {
    const auto found =
        std::ranges::find(mapped_, key, [&](int column) { return layout_.columns[column].field->key; });
    return found == mapped_.end() ? none : *found;
}

bool TableReader::checkColumns() {
    bool sound = true;
    for (const Field* field : layout_.missingFields()) {
        run_.error({item_}, Message::tr("no column is read as \"%1\". Map one to it.").arg(field->label));
        sound = false;
    }
    for (const int column : mapped_) {
        const Field& field = *layout_.columns[column].field;
        if (field.quantity != Quantity::List && columnOf(field.key) != column) {
            run_.error(
                {item_, layout_.headingRow, column},
                Message::tr("this column and column %1 are both read as \"%2\". Map one of them otherwise.")
                    .arg(columnLetters(columnOf(field.key)))
                    .arg(field.label));
            sound = false;
        }
    }
    return sound;
}

const std::string& TableReader::ask(Topic topic, Key key, const Message& question) {
    return run_.ask({item_, columnOf(key), topic}, place(key), question);
}

std::string TableReader::offer(Topic topic, Key key, const Message& question, const std::string& assumed) {
    return run_.offer({{item_, columnOf(key), topic}, place(key), question}, assumed);
}

std::string TableReader::peek(Key key, int row) const {
    return std::string(meantAt(row, columnOf(key)));
}

std::string_view TableReader::meantAt(int row, int column) const {
    constexpr int longestRunOfDittos = 200;
    const int first = run_.readsOwnWorkbook() ? row : std::max(layout_.firstRow, row - longestRunOfDittos);
    while (row > first && meansAsAbove(trimmedText(sheet_.at(row, column).text))) {
        --row;
    }
    return trimmedText(sheet_.at(row, column).text);
}

void TableReader::refuse(int column, const Message& cause) {
    if (layout_.columns[column].field->incidental) {
        run_.warn({item_, row_, column}, Message::tr("%1 The cell is left out.").arg(cause));
    } else {
        run_.error({item_, row_, column}, cause);
    }
}

bool TableReader::isUsable(int column) {
    const Cell& cell = sheet_.at(row_, column);
    Message cause;
    if (cell.kind == Cell::Kind::Error && !run_.readsOwnWorkbook()) {
        cause = Message::tr("the cell holds the error %1.");
    } else if (cell.kind == Cell::Kind::Uncalculated) {
        cause =
            Message::tr("the formula %1 has no stored value. Open the workbook in a spreadsheet and save it "
                        "again; if this is text, format the cell as text.");
    } else if (cell.kind == Cell::Kind::Date) {
        cause =
            Message::tr("the cell holds the date %1. If the spreadsheet made that of what was typed, format "
                        "the cell as text and type it again.");
    } else {
        return true;
    }
    refuse(column, cause.arg(excerptOf(cell.text)));
    return false;
}

std::string TableReader::textAt(int column) {
    return std::string(isUsable(column) ? meantAt(row_, column) : "");
}

std::string TableReader::requiredText(Key key) {
    if (peek(key).empty()) {
        error(key, Message::tr("the cell is empty, but the row needs it."));
    }
    return text(key);
}

// Many lists of tools and machines have no ids: "End mill" is told from the next one by its size.
std::string TableReader::describedId(const std::unordered_map<std::string, int>& rowOfId) {
    if (rowOfId.empty()) {
        summarise(
            has("id")
                ? Message::tr("the names repeat, so each id is made of the name and the description.")
                : Message::tr("no column is read as the id, so each is made of the type and the diameter."));
    }
    const std::string described(trimmedText(has("id") ? requiredText("id") + ' ' + text("name")
                                                      : requiredText("type") + ' ' + text("diameter")));
    std::string id = described;
    for (int& count = describedIds_[described]; rowOfId.contains(id);) {
        id = described + '-' + std::to_string(++count + 1);
    }
    return id;
}

bool TableReader::lacksIds() const {
    const int column = columnOf("id");
    return column == none || (has("name") && suggestsName(layout_.columns[column].heading) &&
                              ColumnValues(sheet_, sampleRows(sheet_, layout_.firstRow), column).repeat());
}

std::string TableReader::uniqueId(std::unordered_map<std::string, int>& rowOfId, bool described) {
    std::string id = described ? describedId(rowOfId) : requiredText("id");
    if (id.empty() || rowOfId.emplace(id, row_).second) {
        return id;
    }
    error("id", Message::tr("%1 is already in row %2.").arg(excerptOf(id)).arg(rowOfId[id] + 1));
    return {};
}

std::vector<std::string> TableReader::list(Key key, const NameIndex& known) {
    std::vector<std::string> items;
    std::set<std::string> seen;
    for (const int column : mapped_) {
        if (layout_.columns[column].field->key == key) {
            std::ranges::copy_if(splitList(textAt(column), known), std::back_inserter(items),
                                 [&](const std::string& name) { return seen.insert(name).second; });
        }
    }
    return items;
}

std::optional<int> TableReader::choice(Key key, const std::vector<std::string_view>& spellings) {
    const std::string word = text(key);
    std::vector<std::string> usual;
    for (int i = 0; i < std::ssize(spellings); ++i) {
        if (isAmong(foldedWord(word), spellings[i]) || isAmong(word, spellings[i])) {
            return i;
        }
        usual.emplace_back(spellings[i].substr(0, spellings[i].find('|')));
    }
    if (!meansNothing(word)) {
        error(key, Message::tr("\"%1\" is not one of: %2.").arg(excerptOf(word)).arg(joined(usual)));
    }
    return std::nullopt;
}

void TableReader::readText(Key key, const std::function<void(const std::string&)>& read) {
    try {
        if (const std::string given = text(key); !meansNothing(given)) {
            read(given);
        }
    } catch (const InputError& fault) {
        error(key, fault.messages().front());
    }
}

void TableReader::cell(Key key, std::string& value) {
    if (std::string given = text(key); !given.empty()) {
        value = std::move(given);
    }
}

void TableReader::cell(Key key, bool& value) {
    const auto given = choice(key, {"no|n|false|0|off|unavailable|down|否|不可用|停用|×|✗",
                                    "yes|y|true|1|on|available|ok|是|可用|启用|正常|√|✓"});
    value = given ? *given == 1 : value;
}

void TableReader::cell(Key key, std::vector<std::string>& value) {
    if (std::vector<std::string> given = list(key); !given.empty()) {
        value = std::move(given);
    }
}

bool TableReader::within(std::size_t count, std::size_t limit) {
    if (count > limit && row_ < std::ssize(sheet_.rows)) {
        error({}, Message::tr("this row passes the limit of %1 entries of one kind.").arg(limit));
        stop();
    }
    return count <= limit;
}

void TableReader::summariseCounts(std::size_t added, std::size_t total) {
    summarise(Message::tr("%1: %2 new, %3 updated.").arg(layout_.kind->label).arg(added).arg(total - added));
}

} // namespace rw
