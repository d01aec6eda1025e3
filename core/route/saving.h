#pragma once

#include "core/model/message.h"
#include "core/solve/tariff.h"

namespace rw {

// Words for the difference between two routes, which the window and the command line share.

/// A cost, or seconds with their unit. An amount that would round to nothing gets more places.
Message amountOf(double value, Objective objective);

/// One sentence on the cost or the time that `after` saves or adds, for a part and for a batch.
Message saving(const Charge& before, const Charge& after, double batchSize, Objective objective);

/// The same against the route that the shop runs today; empty if there is none.
Message savingOnRouteInUse(const Project& project, const Charge& price);

/// One sentence on how many steps move, and whether it is proven that no fewer would do at that price.
Message stepsMoved(int moved, bool fewest);

} // namespace rw
