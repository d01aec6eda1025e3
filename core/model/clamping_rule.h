#pragma once

#include "core/model/finding.h"
#include "core/model/project.h"

namespace rw {

/// One rule on clampings, as a planner would switch it off: a group, or a setup's `after` or `until`.
struct ClampingRule {
    enum Kind { Together, After, Until };

    Kind kind = Together;
    /// That of the group or the setup.
    std::string id;
    bool operator==(const ClampingRule&) const = default;
};

/// The rule's key in a project file.
const char* keyOf(ClampingRule::Kind kind);

/// Whether it has an `after` or an `until`.
bool hasClampingRules(const Setup& setup);
bool hasClampingRules(const Project& project);
/// Groups first, and then each setup's rules, in the order of their tables.
std::vector<ClampingRule> clampingRulesOf(const Project& project);

// The rule must be one of the project's.

const std::vector<std::string>& operationsOf(const Project& project, const ClampingRule& rule);
/// The cell that holds its operations.
Place placeOf(const Project& project, const ClampingRule& rule);
/// A whole sentence, such as "Group G1 keeps OP1, OP4 in one clamping."
Message describe(const Project& project, const ClampingRule& rule);

/// A rule that the project lacks is passed over.
void removeRule(Project& project, const ClampingRule& rule);
Project withoutClampingRules(Project project);

} // namespace rw
