#pragma once

#include "core/io/files/knowledge_file.h"
#include "ui/kit/grid/columns.h"
#include "ui/parts/tables/features/feature_tables.h"

namespace rw {

// A table of the shop's knowledge shows the bundled rows until the first edit copies them into the project.

template <class Entry>
using KnowledgeList = std::vector<Entry> Knowledge::*;

template <class Entry>
const std::vector<Entry>& knownRows(const Project& project, KnowledgeList<Entry> list) {
    return (project.knowledge.*list).empty() ? bundledKnowledge().*list : project.knowledge.*list;
}

template <class Entry>
std::vector<Entry>& knownRows(Project& project, KnowledgeList<Entry> list) {
    if ((project.knowledge.*list).empty()) {
        project.knowledge.*list = bundledKnowledge().*list;
    }
    return project.knowledge.*list;
}

template <class Entry, class Value>
CellField<Value> knowledgeField(KnowledgeList<Entry> list, Value Entry::*member) {
    return [ list, member ](auto& project, Row row) -> auto& {
        return knownRows(project, list)[row.entry].*member;
    };
}

/// Gives the table its rows and its commands.
template <class Entry>
void editKnowledge(Table& table, KnowledgeList<Entry> list, std::size_t limit,
                   const std::string& idPrefix = {}) {
    table.rows = [list](const Project& project) { return plainRows(knownRows(project, list).size()); };
    const auto append = [=](Project& project, Entry entry, const QString& typedId) {
        std::vector<Entry>& entries = knownRows(project, list);
        if constexpr (requires { entry.id; }) {
            appendEntry(entries, typedId, idPrefix, limit);
            entry.id = entries.back().id;
            entries.pop_back();
        } else if (entries.size() >= limit) {
            throw InputError(Message::tr("The table is full: the limit is %1 rows.").arg(limit));
        }
        entries.push_back(std::move(entry));
        return Row{static_cast<int>(entries.size()) - 1};
    };
    table.append = [append](Project& project, const QStringList& cells) {
        return append(project, {}, cells.front());
    };
    table.remove = [list](Project& project, const Rows& rows) { eraseRows(knownRows(project, list), rows); };
    table.removalNote = [list](const Project& project, const Rows& rows) {
        return rows.size() == knownRows(project, list).size()
                   ? FeatureTables::tr("Without rows, the table goes back to its starting values.")
                   : QString();
    };
    table.tidy = [list](Project& project) {
        if (project.knowledge.*list == bundledKnowledge().*list) {
            (project.knowledge.*list).clear();
        }
    };
    const auto duplicate = [list, append](Project& project, const Rows& rows) {
        Rows added;
        for (const Row row : rows) {
            added.push_back(append(project, knownRows(project, list)[row.entry], {}));
        }
        return added;
    };
    const auto restore = [list](Project& project, const Rows&) {
        (project.knowledge.*list).clear();
        return Rows();
    };
    table.commands = {{table.objectName + QStringLiteral("Duplicate"), FeatureTables::tr("Duplicate"),
                       Qt::CTRL | Qt::SHIFT | Qt::Key_D, duplicate},
                      {table.objectName + QStringLiteral("Restore"),
                       FeatureTables::tr("Restore All Starting Values"),
                       {},
                       restore}};
}

} // namespace rw
