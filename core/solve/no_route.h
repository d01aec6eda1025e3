#pragma once

#include "core/model/clamping_rule.h"

#include <memory>

namespace rw {

/// Clamping rules that no route keeps all together, whatever the project's other clamping rules are.
struct Conflict {
    std::vector<ClampingRule> rules;
    /// Whether it is proven that no fewer rules conflict.
    bool smallest = false;
    /// The operations and the orders between them that bring the rules into conflict.
    Findings causes;
};

/// A solver throws it when it has no route to return, which takes clamping rules.
class NoRouteError : public InputError {
public:
    /// None was found in the time, and one may exist.
    explicit NoRouteError(const Project& project);
    /// It is proven that there is none.
    NoRouteError(const Project& project, const Conflict& conflict);

    bool proven() const { return conflict_ != nullptr; }
    /// Null without a proof.
    const Conflict* conflict() const { return conflict_.get(); }
    /// Its messages, each with its place.
    const Findings& findings() const { return *findings_; }
    /// The verdict and the first few rules, in one line.
    Message inBrief() const;

private:
    NoRouteError(Findings findings, std::shared_ptr<const Conflict> conflict);

    // Shared, so that copying the exception cannot throw.
    std::shared_ptr<const Findings> findings_;
    std::shared_ptr<const Conflict> conflict_;
};

} // namespace rw
