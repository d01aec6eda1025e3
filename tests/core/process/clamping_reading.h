#pragma once

#include "core/model/project.h"

namespace rw::test {

/// Some route of a drawn part, read clamping by clamping.
class ReadRoute {
public:
    /// The best route that a short search finds, or with a seed any feasible one.
    explicit ReadRoute(Project part, std::optional<std::uint64_t> seed = {});

    const Project& part() const { return part_; }
    const Steps& steps() const { return steps_; }
    /// Those in a setup.
    int clampings() const;
    const Step& lastStepOf(const std::string& feature) const;
    const Setup& lastSetupOf(const std::string& feature) const;
    /// What a planner would not sign, a line each.
    std::string objections() const;

private:
    const Operation& operationAt(std::size_t step) const;
    bool beginsClamping(std::size_t step) const;
    std::string locatingFaults() const;
    std::string orderFaults() const;

    Project part_;
    Steps steps_;
};

} // namespace rw::test
