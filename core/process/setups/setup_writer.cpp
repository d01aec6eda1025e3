#include "core/process/setups/setup_writer.h"

#include "core/process/operation_merge.h"

#include <algorithm>
#include <set>

namespace rw {
namespace {

/// What was derived for this setup before, under its id or under one that the planner has given it.
const Setup* predecessorOf(const Setup& fresh, const std::vector<Setup>& written,
                           const std::set<const Setup*>& claimed) {
    const auto renamed = std::ranges::find_if(written, [&](const Setup& old) {
        return !claimed.contains(&old) && !old.id.starts_with(old.workholding + " ") &&
               old.workholding == fresh.workholding && old.locatesOn == fresh.locatesOn &&
               old.after == fresh.after;
    });
    const Setup* same = findById(written, fresh.id);
    return same || renamed == written.end() ? same : &*renamed;
}

void mergeSetup(Setup& mine, const Setup& base, const Setup& fresh) {
    mergeValue(mine.name, base.name, fresh.name);
    mergeIds(mine.after, base.after, fresh.after);
    mergeIds(mine.until, base.until, fresh.until);
    mergeValue(mine.change.seconds, base.change.seconds, fresh.change.seconds);
    mergeValue(mine.preparationSeconds, base.preparationSeconds, fresh.preparationSeconds);
    mergeValue(mine.workholding, base.workholding, fresh.workholding);
    mergeValue(mine.locatesOn, base.locatesOn, fresh.locatesOn);
}

} // namespace

void writeSetups(Project& project, SetupProposal& proposal, const Message::Translator& translate) {
    const std::vector<Setup> written = std::move(project.rules.derivedSetups);
    std::vector<Setup>& derived = project.rules.derivedSetups = {};
    std::set<const Setup*> claimed;
    for (SetupProposal::Entry& entry : proposal.setups) {
        Setup& fresh = entry.setup;
        const Setup* base = predecessorOf(fresh, written, claimed);
        claimed.insert(base);
        fresh.id = base ? base->id : fresh.id;
        // A name stays in the language in which it was derived for as long as the setup is the same.
        fresh.name = base && base->locatesOn == fresh.locatesOn ? base->name : entry.name.text(translate);
        if (Setup* mine = findById(project.setups, fresh.id); mine && base) {
            mergeSetup(*mine, *base, fresh);
        } else {
            project.setups.push_back(fresh);
        }
        derived.push_back(fresh);
    }
    std::ranges::copy_if(written, std::back_inserter(derived),
                         [&](const Setup& old) { return !claimed.contains(&old); });
}

void removeUnusedSetups(Project& project, const SetupProposal& proposal) {
    std::vector<Setup>& derived = project.rules.derivedSetups;
    if (derived.size() == proposal.setups.size()) {
        return;
    }
    std::set<std::string> named;
    for (const Operation& operation : project.operations) {
        named.insert(operation.pin.setup);
        for (const Method& method : operation.methods) {
            named.insert(method.setups.begin(), method.setups.end());
        }
    }
    for (const Feature& feature : project.features) {
        named.insert(feature.setups.begin(), feature.setups.end());
    }
    for (const SetupProposal::Entry& entry : proposal.setups) {
        named.insert(entry.setup.id);
    }
    std::erase_if(project.setups, [&](const Setup& setup) {
        return !named.contains(setup.id) && findById(derived, setup.id);
    });
    std::erase_if(derived, [&](const Setup& setup) { return !findById(project.setups, setup.id); });
}

void writeGroups(Project& project, std::vector<OperationGroup> groups) {
    const std::vector<OperationGroup>& written = project.rules.derivedGroups;
    const IdIndex before(written);
    const IdIndex present(project.together);
    for (OperationGroup& fresh : groups) {
        while (present.contains(fresh.id) && !before.contains(fresh.id)) {
            fresh.id += '+';
        }
        if (!before.contains(fresh.id)) {
            project.together.push_back(fresh);
        } else if (present.contains(fresh.id)) {
            OperationGroup& mine = project.together[present[fresh.id]];
            mergeValue(mine.name, written[before[fresh.id]].name, fresh.name);
            mergeIds(mine.operations, written[before[fresh.id]].operations, fresh.operations);
        }
    }
    const IdIndex now(groups);
    std::erase_if(project.together, [&](const OperationGroup& group) {
        return before.contains(group.id) && !now.contains(group.id) && group == written[before[group.id]];
    });
    project.rules.derivedGroups = std::move(groups);
}

} // namespace rw
