#include "ui/parts/tables/operation_rows.h"

#include "core/model/clamping_rule.h"
#include "core/model/editing.h"
#include "core/model/input_limits.h"
#include "ui/parts/tables/nested_rows.h"
#include "ui/parts/tables/tables.h"

#include <unordered_set>

namespace rw {
namespace {

std::vector<std::string> operationIdsOf(const Project& project, const Rows& rows) {
    std::vector<std::string> ids;
    for (const Row row : rows) {
        ids.push_back(project.operations[row.entry].id);
    }
    return ids;
}

} // namespace

void removeOperationRows(Project& project, const Rows& rows) {
    const Rows whole = wholeEntries(project.operations, &Operation::methods, rows);
    for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
        if (!std::ranges::binary_search(whole, row->entry, {}, &Row::entry)) {
            removeMethod(project, project.operations[row->entry], row->part);
        }
    }
    std::vector<std::string> ids = operationIdsOf(project, whole);
    eraseRows(project.operations, whole);
    // Where a file repeats an id, its edges stay with the other row.
    const IdIndex left(project.operations);
    std::erase_if(ids, [&](const std::string& id) { return left.contains(id); });
    removeOperations(project, ids);
}

QString operationRemovalNote(const Project& project, const Rows& rows) {
    const std::vector<std::string> ids =
        operationIdsOf(project, wholeEntries(project.operations, &Operation::methods, rows));
    const std::unordered_set<std::string> gone(ids.begin(), ids.end());
    const auto isGone = [&](const std::string& id) { return gone.contains(id); };
    std::vector<std::string> edges;
    for (const Edge& edge : project.precedence) {
        if (isGone(edge.before) || isGone(edge.after)) {
            edges.push_back(edge.before + " → " + edge.after);
        }
    }
    std::vector<std::string> alternatives;
    for (const Alternative& alternative : project.alternatives) {
        if (std::ranges::any_of(alternative.chains,
                                [&](const auto& chain) { return std::ranges::any_of(chain, isGone); })) {
            alternatives.push_back(alternative.id);
        }
    }
    QStringList notes;
    if (!edges.empty()) {
        notes.append(Tables::tr("These edges go too: %1.").arg(qt(joined(edges, ", ", 10))));
    }
    if (!alternatives.empty()) {
        notes.append(
            Tables::tr("These alternatives lose an operation: %1.").arg(qt(joined(alternatives, ", ", 10))));
    }
    constexpr int mostNotes = 12;
    for (const ClampingRule& rule : clampingRulesOf(project)) {
        if (notes.size() < mostNotes && std::ranges::any_of(operationsOf(project, rule), isGone)) {
            notes.append(
                Tables::tr("This rule loses an operation: %1").arg(translated(describe(project, rule))));
        }
    }
    return notes.join(u'\n');
}

Rows addMethods(Project& project, const Rows& rows) {
    Rows added;
    for (const Row row : onePerEntry(rows)) {
        std::vector<Method>& methods = project.operations[row.entry].methods;
        added.push_back(appendPart(methods, row.entry, partAt(methods, row)));
    }
    return added;
}

Rows duplicateOperations(Project& project, const Rows& rows) {
    Rows added;
    for (const Row row : onePerEntry(rows)) {
        added.push_back(appendCopy(project.operations, row, "OP", limits::operations));
        project.operations.back().derived = {}; // The copy is the planner's own.
    }
    return added;
}

} // namespace rw
