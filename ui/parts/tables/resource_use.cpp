#include "ui/parts/tables/resource_use.h"

#include "core/model/editing.h"
#include "core/model/resources.h"
#include "ui/kit/grid/columns.h"
#include "ui/parts/tables/tables.h"

#include <utility>

namespace rw {
namespace {

constexpr std::size_t mostUsersNamed = 12;

std::vector<std::string> resourceIdsOf(const Project& project, ResourceKind kind, const Rows& rows) {
    std::vector<std::string> ids;
    for (const Row row : rows) {
        ids.push_back(
            withResources(project, kind, [&](const auto& entries) { return entries[row.entry].id; }));
    }
    return ids;
}

template <class Entry>
std::vector<std::string> entriesListing(const std::vector<Entry>& entries,
                                        std::vector<std::string> Entry::*list, const std::string& id) {
    std::vector<std::string> ids;
    for (const Entry& entry : entries) {
        if (std::ranges::count(entry.*list, id) > 0) {
            ids.push_back(entry.id);
        }
    }
    return ids;
}

std::vector<std::string> pairsNaming(const Project& project, const std::string& machine) {
    std::vector<std::string> pairs;
    for (const MachinePair& pair : project.changes.pairs) {
        if (pair.from == machine || pair.to == machine) {
            pairs.push_back(pair.from + " → " + pair.to);
        }
    }
    return pairs;
}

} // namespace

QString resourceUseNote(const Project& project, ResourceKind kind, const Rows& rows) {
    QStringList notes;
    bool operationsUse = false;
    for (const std::string& id : resourceIdsOf(project, kind, rows)) {
        const auto note = [&](const QString& sentence, const std::vector<std::string>& users) {
            if (!users.empty()) {
                notes.append(sentence.arg(qt(id), qt(joined(users, ", ", mostUsersNamed))));
            }
            return !users.empty();
        };
        operationsUse |= note(Tables::tr("%1 is used by the operations %2."), usersOf(project, kind, id));
        if (kind == ResourceKind::Machine) {
            note(Tables::tr("%1 is used by the stages %2."),
                 entriesListing(project.stages, &Stage::machines, id));
            note(Tables::tr(
                     "%1 is listed by the workholding %2. One that lists no machine fits every machine."),
                 entriesListing(project.knowledge.workholding, &Workholding::machines, id));
            note(Tables::tr("%1 has change figures for %2."), pairsNaming(project, id));
        } else if (kind == ResourceKind::Setup) {
            note(Tables::tr("%1 is used by the features %2."),
                 entriesListing(project.features, &Feature::setups, id));
        }
        if (std::cmp_greater(notes.size(), mostUsersNamed)) {
            notes.back() = QStringLiteral("…");
            break;
        }
    }
    if (operationsUse) {
        notes.append(QString());
        notes.append(kind == ResourceKind::Machine
                         ? Tables::tr("An operation that is left without a machine cannot be planned.")
                         : Tables::tr("An operation that is left without any is planned as needing none."));
        notes.append(Tables::tr("To keep it out of routes for a while, untick Available instead."));
    }
    return notes.join(u'\n');
}

void removeResourceRows(Project& project, ResourceKind kind, const Rows& rows) {
    const std::vector<std::string> ids = resourceIdsOf(project, kind, rows);
    const IdIndex left = withResources(project, kind, [&](auto& entries) {
        eraseRows(entries, rows);
        return IdIndex(entries);
    });
    for (const std::string& id : ids) {
        // Where a file repeats an id, what names it stays with the other row.
        if (!left.contains(id)) {
            removeResource(project, kind, id);
        }
    }
}

} // namespace rw
