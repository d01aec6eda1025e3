#include "core/io/import/stored_rows.h"

#include "core/io/import/table_writer.h"
#include "core/io/text/translator.h"

#include <algorithm>

namespace rw {
namespace {

template <class Entry>
std::vector<Entry> entriesWithIds(const std::vector<Entry>& all, const std::vector<std::string>& ids) {
    std::vector<Entry> entries;
    for (const std::string& id : ids) {
        if (const auto found = std::ranges::find(all, id, &Entry::id); found != all.end()) {
            entries.push_back(*found);
        }
    }
    return entries;
}

/// Our own tables keep the order apart from the operations. A preview shows them together.
void addPredecessors(Sheet& sheet, const std::vector<Edge>& edges) {
    const std::size_t column = sheet.rows[0].size();
    sheet.rows[0].emplace_back(tableKind("operations")->field("after")->label.text(translateSource));
    for (std::size_t row = 1; row < sheet.rows.size(); ++row) {
        std::vector<std::string> earlier;
        for (const Edge& edge : edges) {
            if (edge.after == sheet.rows[row][0].text) {
                earlier.push_back(edge.before);
            }
        }
        sheet.rows[row].resize(column);
        sheet.rows[row].emplace_back(joined(earlier));
    }
}

Sheet withoutEmptyColumns(const Sheet& sheet) {
    Sheet kept{sheet.name, std::vector<Cells>(sheet.rows.size())};
    for (int column = 0; column < std::ssize(sheet.rows[0]); ++column) {
        bool filled = false;
        for (int row = 1; row < std::ssize(sheet.rows); ++row) {
            filled = filled || !sheet.at(row, column).empty();
        }
        for (int row = 0; filled && row < std::ssize(sheet.rows); ++row) {
            kept.rows[row].push_back(sheet.at(row, column));
        }
    }
    return kept;
}

} // namespace

Sheet storedRows(const ImportResult& result, const ImportItem& item, int index) {
    const TableKind* kind = item.library ? tableKind("tools") : item.layout.kind;
    kind = kind == tableKind("matrix") ? tableKind("edges") : kind;
    if (item.skipped || !kind || !kind->write) {
        return {};
    }
    const Project& project = result.project;
    TableWriter table(*kind);
    if (const auto ids = result.firstIds.find(index); ids != result.firstIds.end()) {
        Project given;
        given.machines = entriesWithIds(project.machines, ids->second);
        given.tools = entriesWithIds(project.tools, ids->second);
        given.setups = entriesWithIds(project.setups, ids->second);
        given.features = entriesWithIds(project.features, ids->second);
        given.operations = entriesWithIds(project.operations, ids->second);
        given.alternatives = entriesWithIds(project.alternatives, ids->second);
        kind->write(given, table);
    } else if (!kind->field("id")) {
        kind->write(project, table);
    }
    if (table.empty()) {
        return {};
    }
    Sheet sheet = table.sheet();
    sheet.rows.resize(std::min(sheet.rows.size(), previewedEntries + 1));
    if (kind == tableKind("operations")) {
        addPredecessors(sheet, project.precedence);
    }
    return withoutEmptyColumns(sheet);
}

} // namespace rw
