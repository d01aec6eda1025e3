#pragma once

#include "core/model/message.h"
#include "core/model/project.h"

namespace rw {

/// One difference between a project and the same project after deriving.
struct PlanChange {
    enum class Kind { Added, Changed, Removed, Kept };
    enum class Subject { Operation, Alternative, Edge, Waiver, Setup, Group, Tool };

    Kind kind = Kind::Added;
    Subject subject = Subject::Operation;
    /// An id, or "A → B".
    std::string id;
    std::string name;
    Message detail;
};
using PlanChanges = std::vector<PlanChange>;

/// Operations first, then alternatives, edges, setups, groups and tools. `Kept` marks a derived operation
/// with changes of the planner's that stay.
PlanChanges changesBetween(const Project& before, const Project& after);

/// A sentence of counts.
Message summaryOf(const PlanChanges& changes);
Message labelOf(PlanChange::Kind kind);

} // namespace rw
