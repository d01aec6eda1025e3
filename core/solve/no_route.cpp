#include "core/solve/no_route.h"

#include <algorithm>

namespace rw {
namespace {

std::vector<Message> messagesOf(const Findings& findings) {
    std::vector<Message> messages(findings.size());
    std::ranges::transform(findings, messages.begin(), &Finding::message);
    return messages;
}

Message headlineOf(const Conflict& conflict) {
    if (conflict.rules.size() == 1) {
        return Message::tr("No route exists: the rule below cannot be kept.");
    }
    return (conflict.smallest
                ? Message::tr("No route exists: the %1 rules below conflict, and no fewer rules do.")
                : Message::tr("No route exists: the %1 rules below conflict. With more time, fewer may be "
                              "found that do."))
        .arg(conflict.rules.size());
}

Findings findingsOf(const Project& project, const Conflict& conflict) {
    Findings findings{{Severity::Error, placeOf(project, conflict.rules.front()), headlineOf(conflict)}};
    for (const ClampingRule& rule : conflict.rules) {
        findings.push_back({Severity::Error, placeOf(project, rule), describe(project, rule)});
    }
    findings.insert(findings.end(), conflict.causes.begin(), conflict.causes.end());
    return findings;
}

Place likeliestObstacle(const Project& project) {
    const std::vector<ClampingRule> rules = clampingRulesOf(project);
    const auto until = std::ranges::find(rules, ClampingRule::Until, &ClampingRule::kind);
    return rules.empty() ? Place() : placeOf(project, until == rules.end() ? rules.front() : *until);
}

} // namespace

NoRouteError::NoRouteError(const Project& project)
    : NoRouteError(
          {{Severity::Error, likeliestObstacle(project),
            Message::tr("No route found, though one may exist. Allow more time, or leave out a group "
                        "or a setup's “Only until” to see which rule is hard to keep.")}},
          nullptr) {}

NoRouteError::NoRouteError(const Project& project, const Conflict& conflict)
    : NoRouteError(findingsOf(project, conflict), std::make_shared<const Conflict>(conflict)) {}

NoRouteError::NoRouteError(Findings findings, std::shared_ptr<const Conflict> conflict)
    : InputError(messagesOf(findings)), findings_(std::make_shared<const Findings>(std::move(findings))),
      conflict_(std::move(conflict)) {}

Message NoRouteError::inBrief() const {
    if (!proven()) {
        return Message::tr("No route found, though one may exist.");
    }
    constexpr std::size_t mostNamed = 3;
    Message line = Message::tr("No route exists.");
    for (std::size_t rule = 1; rule <= std::min(conflict_->rules.size(), mostNamed + 1); ++rule) {
        line = Message::tr("%1 %2").arg(line).arg(rule > mostNamed ? Message::literal("…")
                                                                   : findings()[rule].message);
    }
    return line;
}

} // namespace rw
