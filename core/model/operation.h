#pragma once

#include "core/model/extras.h"

#include <array>
#include <optional>

namespace rw {

/// A cutting time for one machine, one tool or both; an empty id means any.
struct TimeOn {
    std::string machine;
    std::string tool;
    double seconds = 0;
    Extras extras;
    bool operator==(const TimeOn&) const = default;
};

/// A way to do an operation: any of its machines with any of its tools and setups.
struct Method {
    std::vector<std::string> machines;
    std::vector<std::string> tools;
    std::vector<std::string> setups;
    double seconds = 0;
    std::vector<TimeOn> secondsOn;
    Extras extras;
    /// Approach, return, indexing and gauging: it holds the machine, and does not wear the tool.
    double auxiliarySeconds = 0;
    /// Spent once a batch.
    double preparationSeconds = 0;
    bool operator==(const Method&) const = default;
};

/// Resources that an operation must use; an empty id leaves the choice free.
struct Pin {
    std::string machine;
    std::string tool;
    std::string setup;
    Extras extras;
    bool operator==(const Pin&) const = default;
};

/// What deriving last wrote for an operation. Where the operation differs from it, the planner has
/// made a change, which the next deriving keeps.
struct Derivation {
    /// Tells it from the other operations of its feature, whatever its id. Empty if it is hand-made.
    std::string key;
    std::string name;
    Method method;
    Extras extras;
    /// The methods after the first, where machines differ in their setups or their auxiliary time.
    std::vector<Method> moreMethods;
    bool operator==(const Derivation&) const = default;
};

struct Operation {
    std::string id;
    std::string name;
    std::string feature;
    /// How far it takes its feature, such as "rough" or "finish".
    std::string stage;
    std::vector<Method> methods;
    Pin pin;
    Extras extras;
    Derivation derived;
    /// No route holds it. Paths through it still order their ends.
    bool skip = false;
    bool operator==(const Operation&) const = default;
};

/// Exactly one of the chains of operations is performed, whole.
struct Alternative {
    std::string id;
    std::string name;
    std::vector<std::vector<std::string>> chains;
    std::optional<int> pin;
    Extras extras;
    /// The feature from which it was derived; empty if it is hand-made.
    std::string feature;
    bool operator==(const Alternative&) const = default;
};

/// Consecutive steps on one machine are a visit, and those in one setup as well a clamping.
enum class Stretch { Clamping, Visit };
inline constexpr std::array stretchKeys{"clamping", "visit"};

/// Those of the operations that are performed lie in one stretch. Other steps may stand between them.
struct OperationGroup {
    std::string id;
    std::string name;
    std::vector<std::string> operations;
    Stretch in = Stretch::Clamping;
    Extras extras;
    bool operator==(const OperationGroup&) const = default;
};

struct Edge {
    std::string before;
    std::string after;
    /// "main-first", "face-before-hole", "rough-before-finish", "datum-first" or empty.
    std::string rule;
    bool operator==(const Edge&) const = default;
};

/// One step of a route; an empty tool or setup means that the step uses none.
struct Step {
    std::string operation;
    int method = 0;
    std::string machine;
    std::string tool;
    std::string setup;
    Extras extras;
    bool operator==(const Step&) const = default;
};
using Steps = std::vector<Step>;

} // namespace rw
