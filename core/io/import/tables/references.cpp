#include "core/io/import/tables/references.h"

#include "core/io/import/text/lists.h"
#include "core/model/input_limits.h"
#include "core/model/resources.h"

#include <algorithm>

namespace rw {

ResourceNames::ResourceNames(TableReader& table, ResourceKind kind)
    : table_(table), kind_(kind),
      known_(withResources(table.project(), kind, [](const auto& entries) { return NameIndex(entries); })) {}

std::string ResourceNames::idFor(const std::string& name, RowCells::Key key) {
    const bool labelled = table_.layout().source == SheetLayout::Source::OwnCard && !knows(name);
    const Label label = (labelled ? splitLabel(name) : std::nullopt).value_or(Label{{}, name});
    return withResources(table_.project(), kind_, [&](auto& entries) {
        if (const int found = known_.find(label.id); found != none) {
            if (entries[found].id != label.id && explained_.insert(name).second) {
                table_.note(key, Message::tr("\"%1\" is taken to be %2.").arg(name).arg(entries[found].id));
            }
            return entries[found].id;
        }
        if (table_.within(entries.size() + 1, limits::resources)) {
            known_.add(label.id, {}, static_cast<int>(entries.size()));
            entries.push_back({label.id, label.name});
            created_.push_back(label.id);
        }
        return label.id;
    });
}

std::vector<std::string> ResourceNames::idsFor(const std::vector<std::string>& names, RowCells::Key key) {
    std::vector<std::string> ids;
    std::set<std::string> seen;
    for (const std::string& name : names) {
        if (std::string id = idFor(name, key); seen.insert(id).second) {
            ids.push_back(std::move(id));
        }
    }
    return ids;
}

std::string ResourceNames::one(RowCells::Key key) {
    const std::string name = table_.text(key);
    return name.empty() || (meansNothing(name) && known_.find(name) == none) ? "" : idFor(name, key);
}

void ResourceNames::reportCreated() {
    if (kind_ == ResourceKind::Machine) {
        std::erase_if(created_, [&](const std::string& id) {
            return table_.project().machines[known_.exactly(id)].costPerMinute > 0;
        });
    }
    if (!created_.empty()) {
        const Message text =
            kind_ == ResourceKind::Machine ? Message::tr("new machines, still without a cost (%1): %2.")
            : kind_ == ResourceKind::Tool  ? Message::tr("new tools, still without a cost (%1): %2.")
                                           : Message::tr("new setups (%1): %2.");
        table_.summarise(text.arg(created_.size()).arg(joined(created_, " · ", 30)));
    }
}

OperationNames::OperationNames(ImportRun& run)
    : run_(run), known_(run.project().operations), creates_(run.project().operations.empty()) {}

std::string OperationNames::one(const std::string& name, const ImportPlace& place) {
    std::vector<Operation>& operations = run_.project().operations;
    if (const int found = known_.find(name); found != none) {
        return operations[found].id;
    }
    if (name.empty()) {
        return {};
    }
    if (!creates_ || operations.size() >= limits::operations) {
        run_.error(place, Message::tr("there is no operation \"%1\".").arg(excerptOf(name)));
        return {};
    }
    if (operations.empty()) {
        run_.note({place.item},
                  Message::tr("the operations that it names are created, still without machines."));
    }
    known_.add(name, {}, static_cast<int>(operations.size()));
    return operations.emplace_back().id = name;
}

std::vector<std::string> OperationNames::list(const std::string& cell, const ImportPlace& place) {
    std::vector<std::string> ids;
    for (const std::string& name : splitOperationList(cell, known_)) {
        ids.push_back(one(name, place));
    }
    std::erase(ids, "");
    return ids;
}

} // namespace rw
