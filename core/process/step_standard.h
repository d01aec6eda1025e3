#pragma once

#include "core/model/project.h"
#include "core/process/chain_step.h"
#include "core/process/cutting_time.h"

#include <unordered_set>

namespace rw {

/// What a step takes besides cutting, in seconds.
struct StepHandling {
    bool cnc = false;
    double beginning = 0;
    double eachPass = 0;
    /// Over the whole quantity.
    double passes = 0;
    double gauging = 0;
    /// Once a batch.
    double preparation = 0;

    double auxiliarySeconds() const { return beginning + eachPass * passes + gauging; }
};
/// Its sums, with the numbers filled in.
std::vector<Message> workingsOf(const StepHandling& handling);

/// The shop's figures for what is added to a cut.
class StepStandard {
public:
    /// The project must outlive it.
    StepStandard(const Project& project, const Knowledge& bundled);

    void addLeadIn(Cutting& cutting, Action action, bool runsOut) const;
    /// Sets the spindle as one of the project's machines can.
    void setUpOn(const Machine& machine, Cutting& cutting) const;
    StepHandling handlingOn(const Machine& machine, const Cutting& cutting, bool gauged) const;

private:
    double leadIn_;
    double overrun_;
    double drillPoint_;
    StepHandling manual_;
    StepHandling cnc_;
    std::unordered_set<const Machine*> cncMachines_;
};

} // namespace rw
