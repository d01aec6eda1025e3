#pragma once

#include "core/io/text/qt_text.h"
#include "core/model/id_index.h"
#include "ui/kit/grid/table.h"

#include <algorithm>

namespace rw {

/// A value of a row, made from `[](auto& project, Row row) -> auto& { return …; }`.
template <class Value>
struct CellField {
    template <std::invocable<Project&, Row> Access>
    CellField(Access access) : read(access), write(access) {}

    std::function<const Value&(const Project&, Row)> read;
    std::function<Value&(Project&, Row)> write;
};

/// `fieldOf(&Project::tools, &Tool::diameter)`
template <class Entry, class Value>
CellField<Value> fieldOf(std::vector<Entry> Project::*list, Value Entry::*member) {
    return [=](auto& project, Row row) -> auto& {
        return (project.*list)[row.entry].*member;
    };
}

/// A fixed word of the file, and what the user sees for it.
struct Keyword {
    std::string key;
    QString label;
};

Column textColumn(Heading heading, const CellField<std::string>& field);
/// A blank cell means `blank`.
Column numberColumn(Heading heading, const CellField<double>& field, double blank = 0);
Column numberColumn(Heading heading, const CellField<std::optional<double>>& field);
Column flagColumn(Heading heading, const CellField<bool>& field);
/// One of the keywords, or blank. With a `newChoiceNote`, other text is taken too.
Column keywordColumn(Heading heading, const CellField<std::string>& field,
                     const std::vector<Keyword>& keywords, const QString& newChoiceNote = {});
Column keywordsColumn(Heading heading, const CellField<std::vector<std::string>>& field,
                      const std::vector<Keyword>& keywords, const QString& newChoiceNote = {});
Column readOnlyColumn(Heading heading, Column::Text text, Column::Kind kind = Column::Kind::Text);

/// One row for each of `count` entries.
Rows plainRows(std::size_t count);
/// A Table::locate for a list whose entries are the section's.
decltype(Table::locate) locateIn(Section section);

/// The ids and names of a list, to pick from.
template <class Entry>
Choices choicesOf(const std::vector<Entry>& entries) {
    Choices choices;
    choices.reserve(entries.size());
    for (const Entry& entry : entries) {
        choices.push_back({qt(entry.id), qt(entry.name)});
    }
    return choices;
}

/// The entry that typed text means: the one with that id, or else the only one with that id or name in
/// any letter case. Null if there is none.
template <class Entry>
const Entry* entryMeant(const std::vector<Entry>& entries, const QString& text) {
    if (const Entry* exact = findById(entries, text.toStdString())) {
        return exact;
    }
    for (const auto member : {&Entry::id, &Entry::name}) {
        const auto fits = [&](const Entry& entry) {
            return QAnyStringView::compare(entry.*member, text, Qt::CaseInsensitive) == 0;
        };
        if (std::ranges::count_if(entries, fits) == 1) {
            return &*std::ranges::find_if(entries, fits);
        }
    }
    return nullptr;
}

/// `text` as an id that no entry has yet. Throws InputError.
template <class Entry>
std::string unusedId(const std::vector<Entry>& entries, const QString& text) {
    std::string id = text.simplified().toStdString();
    if (id.empty()) {
        throw InputError(Message::tr("The id cannot be empty."));
    }
    if (findById(entries, id)) {
        throw InputError(Message::tr("Another row already has the id %1.").arg(id));
    }
    return id;
}

/// The number in an id such as "OP12", or 0.
long long numberInId(const std::string& id, const std::string& prefix);

/// Adds an entry with the typed id, or else with `prefix` and the next number. Throws InputError.
template <class Entry>
Row appendEntry(std::vector<Entry>& entries, const QString& typedId, const std::string& prefix,
                std::size_t limit) {
    if (entries.size() >= limit) {
        throw InputError(Message::tr("The table is full: the limit is %1 rows.").arg(limit));
    }
    Entry added;
    if (typedId.trimmed().isEmpty()) {
        long long highest = 0;
        for (const Entry& entry : entries) {
            highest = std::max(highest, numberInId(entry.id, prefix));
        }
        added.id = prefix + std::to_string(highest + 1);
    } else {
        added.id = unusedId(entries, typedId);
    }
    entries.push_back(std::move(added));
    return {static_cast<int>(entries.size()) - 1};
}

/// Adds a copy of a row's entry under the next id. Throws InputError.
template <class Entry>
Row appendCopy(std::vector<Entry>& entries, Row row, const std::string& prefix, std::size_t limit) {
    const Row added = appendEntry(entries, {}, prefix, limit);
    const std::string id = entries.back().id;
    entries.back() = entries[row.entry];
    entries.back().id = id;
    return added;
}

/// Removes the entries of `rows`, which are in ascending order.
template <class Entry>
void eraseRows(std::vector<Entry>& entries, const Rows& rows) {
    std::vector<Entry> kept;
    for (int i = 0; i < std::ssize(entries); ++i) {
        if (!std::ranges::binary_search(rows, i, {}, &Row::entry)) {
            kept.push_back(std::move(entries[i]));
        }
    }
    entries = std::move(kept);
}

using Rename = std::function<void(Project&, const std::string& from, const std::string& to)>;

/// Ids that are unique and not empty. `rename` carries a new one through the project.
template <class Entry>
Column idColumn(Heading heading, std::vector<Entry> Project::*list, const Rename& rename = {}) {
    Column column = textColumn(std::move(heading), fieldOf(list, &Entry::id));
    column.key = true;
    column.set = [=](Project& project, Row row, const QString& text) {
        std::vector<Entry>& entries = project.*list;
        const std::string from = entries[row.entry].id;
        if (!from.empty() && text.simplified().toStdString() == from) {
            return;
        }
        const std::string to = unusedId(entries, text);
        // Where a file repeats an id, what names it stays with the other row.
        if (rename && std::ranges::count(entries, from, &Entry::id) == 1) {
            rename(project, from, to);
        }
        entries[row.entry].id = to;
    };
    return column;
}

} // namespace rw
