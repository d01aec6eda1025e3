#include "core/route/saving.h"

#include "core/model/route_check.h"
#include "core/solve/price_tolerance.h"
#include "core/solve/pricing.h"

#include <cmath>

namespace rw {

Message amountOf(double value, Objective objective) {
    const std::string number = roundedText(value, std::abs(value) < 0.01 ? 6 : 2);
    return objective == Objective::Time ? Message::tr("%1 s").arg(number) : Message::literal(number);
}

Message saving(const Charge& before, const Charge& after, double batchSize, Objective objective) {
    const bool timed = objective == Objective::Time;
    const double more = priceDifference(after.value(objective), before.value(objective));
    if (more == 0) {
        return timed ? Message::tr("The time is the same.") : Message::tr("The cost is the same.");
    }
    if (batchSize == 1) {
        const Message less = timed ? Message::tr("It saves %1 of time per part.")
                                   : Message::tr("It saves %1 of cost per part.");
        const Message dearer =
            timed ? Message::tr("It takes %1 longer per part.") : Message::tr("It costs %1 more per part.");
        return (more < 0 ? less : dearer).arg(amountOf(std::abs(more), objective));
    }
    const Message forTime = more < 0 ? Message::tr("It saves %1 of time per part, and %2 per batch of %3.")
                                     : Message::tr("It takes %1 longer per part, and %2 per batch of %3.");
    const Message forCost = more < 0 ? Message::tr("It saves %1 of cost per part, and %2 per batch of %3.")
                                     : Message::tr("It costs %1 more per part, and %2 per batch of %3.");
    return (timed ? forTime : forCost)
        .arg(amountOf(std::abs(more), objective))
        .arg(amountOf(std::abs(more) * batchSize, objective))
        .arg(batchSize);
}

Message savingOnRouteInUse(const Project& project, const Charge& price) {
    const KeptRoute* inUse = routeInUse(project);
    return inUse ? Message::tr("Against the route in use: %1")
                       .arg(saving(priceRoute(project, inUse->steps).total, price, project.batchSize,
                                   project.objective))
                 : Message();
}

Message stepsMoved(int moved, bool fewest) {
    if (moved == 0) {
        return Message::tr("No step moves.");
    }
    return (fewest ? Message::tr("Steps that move: %1, the fewest possible at this price.")
                   : Message::tr("Steps that move: %1."))
        .arg(moved);
}

} // namespace rw
