#pragma once

#include "core/model/finding.h"
#include "core/model/project.h"

namespace rw {

/// Every reason why the steps are not a feasible route of the project, which may itself be unfinished.
/// A finding's place is Section::RouteSteps with the step's position, or -1 for a missing step.
Findings checkRoute(const Project& project, const Steps& steps);
/// A sentence on the first clamping rule that steps of known operations break, or nothing.
Message brokenClampingRule(const Project& project, const Steps& steps);

/// The kept route that the shop runs today, or null if there is none or it no longer fits the part.
const KeptRoute* routeInUse(const Project& project);

} // namespace rw
