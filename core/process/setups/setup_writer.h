#pragma once

#include "core/process/setups/setup_proposal.h"

namespace rw {

// These write over what was derived before. What differs from that is the planner's, and stays.

/// A setup that the planner has given another id keeps it, in the proposal too.
void writeSetups(Project& project, SetupProposal& proposal, const Message::Translator& translate);
/// Once the operations have their methods: removes the derived setups that nothing names any longer.
void removeUnusedSetups(Project& project, const SetupProposal& proposal);
/// A derived group that the planner has deleted does not come back.
void writeGroups(Project& project, std::vector<OperationGroup> groups);

} // namespace rw
