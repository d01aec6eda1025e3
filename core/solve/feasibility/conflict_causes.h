#pragma once

#include "core/model/finding.h"
#include "core/solve/feasibility/clamping_table.h"

namespace rw {

/// Some of a problem's operations and alternatives.
struct ConflictScope {
    std::vector<int> required;
    std::vector<Choice> choices;
};

/// In shop words: where each operation of the scope can be done and, if it matters, which comes before which.
Findings describeCauses(const Problem& problem, const ClampingTable& table, const ClampingRules& rules,
                        const ConflictScope& scope, bool orderMatters);

} // namespace rw
