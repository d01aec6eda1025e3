#include "ui/parts/plan/route/route_text.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/appearance.h"

#include <cmath>

namespace rw {

QString RouteText::named(const std::string& id, const std::string& name) {
    return name.empty() || name == id ? qt(id) : qt(id + " · " + name).simplified();
}

QString RouteText::difference(double value) {
    const QString size = shownNumber(std::abs(value));
    return size == shownNumber(0) ? size : (value > 0 ? u'+' : u'−') + size;
}

QString RouteText::charge(const Charge& charge) {
    if (charge.seconds == 0) {
        return tr("cost %1").arg(shownNumber(charge.cost()));
    }
    return tr("cost %1, %2 s").arg(shownNumber(charge.cost()), shownNumber(charge.seconds));
}

QString RouteText::shift(const Charge& before, const Charge& after) {
    if (before.seconds == 0 && after.seconds == 0) {
        return tr("cost %1").arg(difference(after.cost() - before.cost()));
    }
    return tr("cost %1, %2 s")
        .arg(difference(after.cost() - before.cost()), difference(after.seconds - before.seconds));
}

QString RouteText::change(const Charge& before, const Charge& after) {
    if (before.seconds == 0 && after.seconds == 0) {
        return tr("Cost %1 (%2) per part.")
            .arg(shownNumber(after.cost()), difference(after.cost() - before.cost()));
    }
    return tr("Cost %1 (%2) and %3 s (%4) per part.")
        .arg(shownNumber(after.cost()), difference(after.cost() - before.cost()), shownNumber(after.seconds),
             difference(after.seconds - before.seconds));
}

QString RouteText::breakdown(const StepPrice& price) {
    QStringList lines;
    if (price.machineChange) {
        lines << tr("Machine change: %1").arg(charge(price.move));
    }
    if (price.preparation.seconds > 0) {
        lines << tr("Share of the batch's preparation: %1").arg(charge(price.preparation));
    }
    if (price.setupChange) {
        lines << tr("Setup change: %1").arg(charge(price.setup));
    }
    if (price.toolChange) {
        lines << tr("Tool change: %1").arg(charge(price.tool));
    }
    lines << tr("Cutting: %1").arg(charge(price.cutting));
    if (price.auxiliary.seconds > 0) {
        lines << tr("Auxiliary time: %1").arg(charge(price.auxiliary));
    }
    if (price.allowance.seconds > 0) {
        lines << tr("Servicing and rest: %1").arg(charge(price.allowance));
    }
    return lines.join(u'\n');
}

} // namespace rw
