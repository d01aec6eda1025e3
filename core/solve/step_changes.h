#pragma once

#include "core/model/shop.h"

namespace rw {

/// The changes that come before a step. Those of a tool or setup that the step does not use are free.
struct StepChanges {
    bool machine = false;
    bool setup = false;
    bool tool = false;

    bool of(ResourceKind kind) const {
        return kind == ResourceKind::Machine ? machine : kind == ResourceKind::Tool ? tool : setup;
    }
};

/// The one rule for which changes count. Both steps have a `machine`, a `setup` and a `tool`.
template <class Previous, class Next>
constexpr StepChanges changesBetween(const Previous& previous, const Next& next) {
    const bool moves = previous.machine != next.machine;
    return {moves, moves || previous.setup != next.setup, moves || previous.tool != next.tool};
}

constexpr StepChanges changesAtStart(const FirstStep& counted) {
    return {counted.machine, counted.setup, counted.tool};
}

// What is left to change after a step that shares only the machine, the mounting or the clamping.
inline constexpr StepChanges newSetupAndTool{.setup = true, .tool = true};
inline constexpr StepChanges newSetup{.setup = true};
inline constexpr StepChanges newTool{.tool = true};

} // namespace rw
