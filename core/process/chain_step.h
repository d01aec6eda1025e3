#pragma once

#include "core/process/vocabulary.h"

namespace rw {

enum class Action {
    Mill,
    Turn,
    Groove,
    TurnChamfer,
    MillChamfer,
    Drill,
    Enlarge,
    Counterbore,
    Bore,
    Ream,
    Tap,
    Grind,
    CentreDrill,
    Lap,
    /// Cuts a thread on a lathe.
    Thread,
    Slot,
    Broach,
    Countersink,
    Hob,
    Shape,
    GrindTeeth,
    Polish,
    /// Faces the far end of a bore, with a bar that reaches through it.
    BackFace
};
/// Whether it is abrasive, and so works on a hardened part.
bool grinds(Action action);

/// A step that a method chain may name, such as "finish ream".
struct ChainStep {
    std::string key;
    Message label;
    Action action;
    Cut cut;
};
using ChainSteps = std::vector<const ChainStep*>;

/// The drilling of a secondary hole that gets no finer cut. It is no roughing, so it waits for the heat
/// treatment that follows that.
inline constexpr const char* lateDrilling = "semi-finish drill";

/// The lapping of a centre hole before the cuts of this level, which is not roughing.
const ChainStep* lappingBefore(Cut cut);

const std::vector<ChainStep>& chainSteps();
/// Null for an unknown step.
const ChainStep* findChainStep(const std::string& key);
/// Whether that kind of surface can be made so: a plane cannot be tapped.
bool suits(Action action, const std::string& surface);
/// "Drill → Ream"
Message labelOf(const ChainSteps& steps);

/// What Derivation::key says of a feature's operation, as in "drill, ream #2".
struct StepKey {
    std::string chain;
    /// From 0.
    int position = 0;
    const ChainStep* step = nullptr;
};
std::string keyText(const ChainSteps& steps, int position);
/// Nothing for the key of a stage or of a hand-made operation.
std::optional<StepKey> readStepKey(const std::string& key);
/// The Derivation::key of a stage's operation.
std::string stageKey(const std::string& stageId);

} // namespace rw
