#pragma once

#include "core/process/stage_plan.h"

#include <map>

namespace rw {

/// Writes planned chains into a project as operations and alternatives, over those derived before.
class OperationWriter {
public:
    OperationWriter(Project& project, Message::Translator translate);

    /// Writes all but the methods, which wait for the setups.
    void writeFeature(const Feature& feature, std::vector<PlannedChain> chains);
    /// Leaves the operations of a feature that cannot be derived as they are.
    void keepFeature(const Feature& feature);
    /// Likewise leaves the operation of a stage that has no machine.
    void writeStage(const PlannedStage& stage);
    /// The steps that writeFeature() has written, by the ids of their operations.
    const std::map<std::string, PlannedStep>& steps() const { return steps_; }
    /// Removes the derived operations that were neither written nor kept. The findings tell of the
    /// planner's work that goes with them.
    Findings finish();

private:
    using IdChains = std::vector<std::vector<std::string>>;

    /// Takes the first unclaimed derived operation of the feature that passes the test, or gives `none`.
    int claim(const std::string& feature, const std::function<bool(const std::string& key)>& fits);
    int add(const std::string& feature, std::string id);
    std::vector<std::string>* plannersChainHolding(const Feature& feature, std::string& chainKey);
    IdChains writeChains(const Feature& feature, std::vector<PlannedChain> chains);
    void writeAlternative(const Feature& feature, IdChains chains);
    bool isDerived(const std::string& id) const;

    Project& project_;
    Message::Translator translate_;
    /// Positions by id, new operations included.
    std::map<std::string, int> positions_;
    /// The derived operations that nothing has claimed yet, by feature.
    std::map<std::string, std::vector<int>> unclaimed_;
    std::map<std::string, PlannedStep> steps_;
    Findings findings_;
};

} // namespace rw
