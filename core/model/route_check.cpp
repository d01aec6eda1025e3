#include "core/model/route_check.h"

#include "core/model/clamping_rule.h"
#include "core/model/precedence_graph.h"
#include "core/model/project_index.h"
#include "core/model/resources.h"

#include <algorithm>

namespace rw {
namespace {

class RouteChecker {
public:
    RouteChecker(const Project& project, const Steps& steps)
        : project_(project), steps_(steps), index_(project), stepOf_(project.operations.size(), none) {}

    Findings run() {
        for (int step = 0; step < std::ssize(steps_); ++step) {
            checkStep(step);
        }
        checkComplete();
        checkPrecedence();
        checkGroups();
        checkSetups();
        return std::move(findings_);
    }

    Message firstClampingFault() {
        for (int step = 0; step < std::ssize(steps_); ++step) {
            stepOf_[index_.operations()[steps_[step].operation]] = step;
        }
        checkGroups();
        checkSetups();
        return firstCause_;
    }

private:
    void fault(int step, const Message& cause) {
        firstCause_ = findings_.empty() ? cause : firstCause_;
        findings_.push_back({Severity::Error,
                             {Section::RouteSteps, step},
                             step == none ? cause : Message::tr("Step %1: %2").arg(step + 1).arg(cause)});
    }

    void checkStep(int position) {
        const Step& step = steps_[position];
        const int found = index_.operations()[step.operation];
        if (found == none) {
            fault(position, Message::tr("the part has no operation %1.").arg(step.operation));
            return;
        }
        if (stepOf_[found] != none) {
            fault(position, Message::tr("operation %1 is performed twice.").arg(step.operation));
            return;
        }
        stepOf_[found] = position;
        const Operation& operation = project_.operations[found];
        if (operation.skip) {
            fault(position, Message::tr("operation %1 is switched off.").arg(operation.id));
        }
        if (step.method < 0 || step.method >= std::ssize(operation.methods)) {
            fault(
                position,
                Message::tr("operation %1 has no method with index %2.").arg(operation.id).arg(step.method));
            return;
        }
        for (const ResourceKind kind : resourceKinds) {
            if (const Message cause = resourceFault(operation, step, kind); !cause.empty()) {
                fault(position, cause);
            }
        }
    }

    Message resourceFault(const Operation& operation, const Step& step, ResourceKind kind) const {
        const std::vector<std::string>& candidates = candidatesOf(operation.methods[step.method], kind);
        const std::string& used = resourceOf(step, kind);
        const std::string& pinned = resourceOf(operation.pin, kind);
        const auto about = [&](const Message& cause) { return cause.arg(operation.id).arg(nameOf(kind)); };
        if (used.empty() && (!candidates.empty() || kind == ResourceKind::Machine)) {
            return about(Message::tr("operation %1 needs a %2."));
        }
        if (!used.empty() && std::ranges::find(candidates, used) == candidates.end()) {
            return about(Message::tr("operation %1 cannot use %2 %3.")).arg(used);
        }
        if (!pinned.empty() && pinned != used) {
            return about(Message::tr("operation %1 is pinned to %2 %3.")).arg(pinned);
        }
        if (!used.empty() && !index_.available(kind, used)) {
            return about(Message::tr("operation %1 uses %2 %3, which is unavailable.")).arg(used);
        }
        return {};
    }

    void checkComplete() {
        std::vector<bool> needed(project_.operations.size(), true);
        for (const Alternative& alternative : project_.alternatives) {
            std::vector<int> taken;
            for (int chain = 0; chain < std::ssize(alternative.chains); ++chain) {
                std::vector<int> members;
                for (const std::string& id : alternative.chains[chain]) {
                    members.push_back(index_.operations()[id]);
                }
                std::erase(members, none);
                if (std::ranges::any_of(members, [&](int member) { return stepOf_[member] != none; })) {
                    taken.push_back(chain);
                } else {
                    std::ranges::for_each(members, [&](int member) { needed[member] = false; });
                }
            }
            if (taken.size() != 1) {
                fault(none, Message::tr("Alternative %1 needs exactly one chain, and the route uses %2.")
                                .arg(alternative.id)
                                .arg(taken.size()));
            } else if (alternative.pin.value_or(taken.front()) != taken.front()) {
                fault(none, Message::tr("Alternative %1 is pinned to chain %2, and the route uses chain %3.")
                                .arg(alternative.id)
                                .arg(*alternative.pin + 1LL)
                                .arg(taken.front() + 1));
            }
        }
        for (std::size_t i = 0; i < needed.size(); ++i) {
            if (needed[i] && !project_.operations[i].skip && stepOf_[i] == none) {
                fault(none, Message::tr("The route leaves out operation %1.").arg(project_.operations[i].id));
            }
        }
    }

    /// Carries forward the latest performed ancestor, so that a path counts through skipped operations.
    void checkPrecedence() {
        const PrecedenceGraph graph(project_);
        std::vector<int> latestAncestor(graph.size(), none);
        for (const int node : graph.topologicalOrder()) {
            for (const int before : graph.predecessors(node)) {
                latestAncestor[node] =
                    std::max({latestAncestor[node], latestAncestor[before], stepOf_[before]});
            }
            if (stepOf_[node] != none && latestAncestor[node] > stepOf_[node]) {
                fault(stepOf_[node], Message::tr("operation %1 must come after %2.")
                                         .arg(project_.operations[node].id)
                                         .arg(steps_[latestAncestor[node]].operation));
            }
        }
    }

    /// Whether the step goes on with the stretch of the step before it.
    bool continues(int step, Stretch stretch) const {
        return step > 0 && steps_[step].machine == steps_[step - 1].machine &&
               (stretch == Stretch::Visit || steps_[step].setup == steps_[step - 1].setup);
    }

    /// The first and the last of the steps that perform these operations, or `none`.
    std::pair<int, int> stepsOf(const std::vector<std::string>& ids) const {
        int first = none;
        int last = none;
        for (const std::string& id : ids) {
            if (const int operation = index_.operations()[id];
                operation != none && stepOf_[operation] != none) {
                first = first == none ? stepOf_[operation] : std::min(first, stepOf_[operation]);
                last = std::max(last, stepOf_[operation]);
            }
        }
        return {first, last};
    }

    void checkGroups() {
        for (const OperationGroup& group : project_.together) {
            const auto [first, last] = stepsOf(group.operations);
            int step = first + 1;
            while (step <= last && continues(step, group.in)) {
                ++step;
            }
            if (step <= last) {
                const Message cause =
                    group.in == Stretch::Clamping
                        ? Message::tr("a new clamping begins between %1 and %2, which group %3 keeps in one.")
                        : Message::tr(
                              "the part changes machine between %1 and %2, which group %3 keeps on one.");
                fault(step, cause.arg(steps_[first].operation).arg(steps_[last].operation).arg(group.id));
            }
        }
    }

    void checkSetups() {
        for (int step = 0; step < std::ssize(steps_); ++step) {
            const int position = index_.resources(ResourceKind::Setup)[steps_[step].setup];
            if (position == none || continues(step, Stretch::Clamping)) {
                continue;
            }
            const Setup& setup = project_.setups[position];
            if (const int awaited = stepsOf(setup.after).second; awaited >= step) {
                fault(step, Message::tr("setup %1 can be used only after %2.")
                                .arg(setup.id)
                                .arg(steps_[awaited].operation));
            }
            if (const int ending = stepsOf(setup.until).first; ending != none && ending < step) {
                fault(step, Message::tr("no clamping in setup %1 begins once %2 is done.")
                                .arg(setup.id)
                                .arg(steps_[ending].operation));
            }
        }
    }

    const Project& project_;
    const Steps& steps_;
    ProjectIndex index_;
    std::vector<int> stepOf_;
    Findings findings_;
    Message firstCause_;
};

} // namespace

Findings checkRoute(const Project& project, const Steps& steps) {
    return RouteChecker(project, steps).run();
}

Message brokenClampingRule(const Project& project, const Steps& steps) {
    const Message cause =
        hasClampingRules(project) ? RouteChecker(project, steps).firstClampingFault() : Message();
    return cause.empty() ? cause : Message::tr("That breaks a rule: %1").arg(cause);
}

const KeptRoute* routeInUse(const Project& project) {
    const auto kept = std::ranges::find(project.routes, true, &KeptRoute::current);
    const bool fits =
        kept != project.routes.end() && !kept->steps.empty() && !hasErrors(checkRoute(project, kept->steps));
    return fits ? &*kept : nullptr;
}

} // namespace rw
