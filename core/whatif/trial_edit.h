#pragma once

#include "core/model/clamping_rule.h"
#include "core/model/message.h"
#include "core/model/project.h"

#include <variant>

namespace rw {

/// The operation is performed, and on this machine.
struct RunOn {
    std::string operation;
    std::string machine;
    bool operator==(const RunOn&) const = default;
};

struct TakeChain {
    std::string alternative;
    int chain = 0;
    bool operator==(const TakeChain&) const = default;
};

/// As if the edge were deleted in the graph: orders that held only through it go with it.
struct DropEdge {
    std::string before;
    std::string after;
    bool operator==(const DropEdge&) const = default;
};

struct SwitchOff {
    ResourceKind kind = ResourceKind::Machine;
    std::string id;
    bool operator==(const SwitchOff&) const = default;
};

struct MakeBatchOf {
    double size = 1;
    bool operator==(const MakeBatchOf&) const = default;
};

/// As if the group, or the setup's `after` or `until`, were deleted.
struct DropRule {
    ClampingRule rule;
    bool operator==(const DropRule&) const = default;
};

/// An edit that a question tries out on a copy of the project.
using TrialEdit = std::variant<RunOn, TakeChain, DropEdge, SwitchOff, MakeBatchOf, DropRule>;
using TrialEdits = std::vector<TrialEdit>;

/// A copy of the project in which they hold. They override the pins that they contradict; what it
/// lacks is passed over.
Project withEdits(Project project, const TrialEdits& edits);

/// A short phrase, such as "OP2 on Drill".
Message describe(const Project& project, const TrialEdit& edit);

/// The resources that `name` stands for: each machine, tool and setup with this id or, failing those,
/// the one named as "machine:ID", "tool:ID" or "setup:ID".
std::vector<SwitchOff> resourcesNamed(const Project& project, const std::string& name);

/// "machine", "tool" or "setup", as in files and on the command line.
constexpr std::string_view keyOf(ResourceKind kind) {
    return kind == ResourceKind::Machine ? "machine" : kind == ResourceKind::Tool ? "tool" : "setup";
}

} // namespace rw
