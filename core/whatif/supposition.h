#pragma once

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

/// One way in which a question differs from the project.
using Supposition = std::variant<RunOn, TakeChain, DropEdge, SwitchOff, MakeBatchOf>;
using Suppositions = std::vector<Supposition>;

/// A copy of the project in which they hold. They override the pins that they contradict; what it
/// lacks is passed over.
Project supposing(Project project, const Suppositions& suppositions);

/// A short phrase, such as "OP2 on Drill".
Message describe(const Project& project, const Supposition& supposition);

/// The resources that `name` stands for: each machine, tool and setup with this id or, failing those,
/// the one named as "machine:ID", "tool:ID" or "setup:ID".
std::vector<SwitchOff> resourcesNamed(const Project& project, const std::string& name);

/// "machine", "tool" or "setup", as in files and on the command line.
constexpr std::string_view keyOf(ResourceKind kind) {
    return kind == ResourceKind::Machine ? "machine" : kind == ResourceKind::Tool ? "tool" : "setup";
}

/// Where an operation stands among the project's alternatives.
struct ChainSeat {
    int alternative = 0;
    int chain = 0;
};
std::optional<ChainSeat> findChain(const Project& project, const std::string& operation);

} // namespace rw
