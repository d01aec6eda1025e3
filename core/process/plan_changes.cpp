#include "core/process/plan_changes.h"

#include "core/model/id_index.h"
#include "core/model/resources.h"
#include "core/process/operation_merge.h"

#include <algorithm>
#include <unordered_set>

namespace rw {
namespace {

using ChangeKind = PlanChange::Kind;

Message timesOf(const std::vector<Method>& methods) {
    std::vector<double> times;
    for (const Method& method : methods) {
        times.push_back(method.seconds);
        std::ranges::transform(method.secondsOn, std::back_inserter(times), &TimeOn::seconds);
    }
    const auto [least, most] =
        times.empty() ? std::ranges::minmax_result<double>{} : std::ranges::minmax(times);
    return least == most ? Message::tr("%1 s").arg(least) : Message::tr("%1–%2 s").arg(least).arg(most);
}

/// Of all its methods, each once.
std::string candidatesText(const Operation& operation, ResourceKind kind,
                           std::size_t most = std::string::npos) {
    std::vector<std::string> ids;
    for (const Method& method : operation.methods) {
        std::ranges::copy_if(candidatesOf(method, kind), std::back_inserter(ids),
                             [&](const std::string& id) { return std::ranges::count(ids, id) == 0; });
    }
    return joined(ids, ", ", most);
}

Message outlineOf(const Operation& operation) {
    if (operation.methods.empty()) {
        return {};
    }
    const std::string tools = candidatesText(operation, ResourceKind::Tool);
    return (tools.empty() ? Message::tr("%1 on %2") : Message::tr("%1 on %2 with %3"))
        .arg(timesOf(operation.methods))
        .arg(candidatesText(operation, ResourceKind::Machine, 6))
        .arg(tools);
}

Message differenceOf(const Operation& before, const Operation& after) {
    Message text;
    const auto compare = [&](const Message& pattern, const auto& old, const auto& fresh) {
        if (old != fresh) {
            const Message one = pattern.arg(old).arg(fresh);
            text = text.empty() ? one : Message::tr("%1; %2").arg(text).arg(one);
        }
    };
    const std::array patterns{Message::tr("machines %1 → %2"), Message::tr("tools %1 → %2"),
                              Message::tr("setups %1 → %2")};
    compare(Message::tr("time %1 → %2"), timesOf(before.methods), timesOf(after.methods));
    for (const ResourceKind kind : resourceKinds) {
        compare(patterns[static_cast<int>(kind)], candidatesText(before, kind), candidatesText(after, kind));
    }
    compare(Message::tr("stage %1 → %2"), labelOf(cutWords(), before.stage),
            labelOf(cutWords(), after.stage));
    compare(Message::tr("it was named %1"), before.name, after.name);
    return text.empty() && before.methods != after.methods ? Message::tr("times on some machines or tools")
                                                           : text;
}

void compareOperations(const Project& before, const Project& after, PlanChanges& changes) {
    const IdIndex old(before.operations);
    const IdIndex fresh(after.operations);
    const auto note = [&](ChangeKind kind, const Operation& operation, Message detail) {
        changes.push_back(
            {kind, PlanChange::Subject::Operation, operation.id, operation.name, std::move(detail)});
    };
    for (const Operation& operation : before.operations) {
        if (!fresh.contains(operation.id)) {
            note(ChangeKind::Removed, operation, outlineOf(operation));
        }
    }
    for (const Operation& operation : after.operations) {
        if (!old.contains(operation.id)) {
            note(ChangeKind::Added, operation, outlineOf(operation));
        } else if (Message difference = differenceOf(before.operations[old[operation.id]], operation);
                   !difference.empty()) {
            note(ChangeKind::Changed, operation, std::move(difference));
        }
        if (operation.derived.key.empty() || !hasOwnWork(operation)) {
            continue;
        }
        note(ChangeKind::Kept, operation,
             hasOwnTime(operation) ? Message::tr("your time of %1; the tables give %2")
                                         .arg(timesOf(operation.methods))
                                         .arg(timesOf(derivedMethodsOf(operation)))
                                   : Message::tr("your pin or changes"));
    }
}

Message detailOf(const Alternative& alternative) {
    std::vector<std::string> chains;
    for (const std::vector<std::string>& chain : alternative.chains) {
        chains.push_back(joined(chain, " → "));
    }
    return Message::literal(joined(chains, "  |  "));
}

Message detailOf(const Setup& setup) {
    const bool raw = setup.locatesOn == std::vector<std::string>{rawSurface};
    return raw ? Message::tr("locates on the blank")
               : Message::tr("locates on %1").arg(joined(setup.locatesOn));
}

Message detailOf(const OperationGroup& group) {
    return Message::tr("in one clamping: %1").arg(joined(group.operations, ", ", 12));
}

Message detailOf(const Tool& /*tool*/) {
    return Message::tr("to buy");
}

template <class Entry>
void compareEntries(const std::vector<Entry>& before, const std::vector<Entry>& after,
                    PlanChange::Subject subject, PlanChanges& changes) {
    const IdIndex old(before);
    const IdIndex fresh(after);
    const auto note = [&](ChangeKind kind, const Entry& entry) {
        changes.push_back({kind, subject, entry.id, entry.name, detailOf(entry)});
    };
    for (const Entry& entry : before) {
        if (!fresh.contains(entry.id)) {
            note(ChangeKind::Removed, entry);
        }
    }
    for (const Entry& entry : after) {
        if (!old.contains(entry.id) || before[old[entry.id]] != after[fresh[entry.id]]) {
            note(old.contains(entry.id) ? ChangeKind::Changed : ChangeKind::Added, entry);
        }
    }
}

/// Notes the edges of `these` that are not among `others`.
void compareEdges(const std::vector<Edge>& these, const std::vector<Edge>& others, const PlanChange& pattern,
                  PlanChanges& changes) {
    const auto textOf = [](const Edge& edge) { return edge.before + '\n' + edge.after + '\n' + edge.rule; };
    std::unordered_set<std::string> known;
    for (const Edge& edge : others) {
        known.insert(textOf(edge));
    }
    for (const Edge& edge : these) {
        if (!known.contains(textOf(edge))) {
            changes.push_back({pattern.kind,
                               pattern.subject,
                               edge.before + " → " + edge.after,
                               {},
                               labelOf(ruleWords(), edge.rule)});
        }
    }
}

} // namespace

PlanChanges changesBetween(const Project& before, const Project& after) {
    PlanChanges changes;
    compareOperations(before, after, changes);
    compareEntries(before.alternatives, after.alternatives, PlanChange::Subject::Alternative, changes);
    compareEdges(before.precedence, after.precedence, {ChangeKind::Removed, PlanChange::Subject::Edge},
                 changes);
    compareEdges(after.precedence, before.precedence, {ChangeKind::Added, PlanChange::Subject::Edge},
                 changes);
    compareEdges(after.rules.waived, before.rules.waived, {ChangeKind::Added, PlanChange::Subject::Waiver},
                 changes);
    compareEntries(before.setups, after.setups, PlanChange::Subject::Setup, changes);
    compareEntries(before.together, after.together, PlanChange::Subject::Group, changes);
    compareEntries(before.tools, after.tools, PlanChange::Subject::Tool, changes);
    return changes;
}

Message summaryOf(const PlanChanges& changes) {
    if (std::ranges::count(changes, ChangeKind::Kept, &PlanChange::kind) == std::ssize(changes)) {
        return Message::tr("No operation, time or edge changes.");
    }
    const auto count = [&](PlanChange::Subject subject, ChangeKind kind) {
        return std::ranges::count_if(changes, [&](const PlanChange& change) {
            return change.subject == subject && change.kind == kind;
        });
    };
    return Message::tr("Operations: %1 added, %2 changed, %3 removed. Edges: %4 added, %5 removed.")
        .arg(count(PlanChange::Subject::Operation, ChangeKind::Added))
        .arg(count(PlanChange::Subject::Operation, ChangeKind::Changed))
        .arg(count(PlanChange::Subject::Operation, ChangeKind::Removed))
        .arg(count(PlanChange::Subject::Edge, ChangeKind::Added))
        .arg(count(PlanChange::Subject::Edge, ChangeKind::Removed));
}

Message labelOf(PlanChange::Kind kind) {
    const std::array labels{Message::tr("Added"), Message::tr("Changed"), Message::tr("Removed"),
                            Message::tr("Kept")};
    return labels[static_cast<int>(kind)];
}

} // namespace rw
