#include "core/process/setups/holding.h"

#include "core/process/setups/practice_words.h"

#include <algorithm>

namespace rw {
namespace {

/// A faceplate turns a boss or an eccentric of any part about that feature's own axis.
void addFaceplates(HoldingMaker& maker) {
    const DrawnPart& part = maker.part();
    std::vector<bool> served(part.size());
    for (int boss = 0; boss < part.size(); ++boss) {
        const Site& site = part.shape.site(boss);
        if (served[boss] || !site.origin || site.onAxis || !needsTurning(part.feature(boss))) {
            continue;
        }
        Holding holding{.facing = part.feature(boss).id,
                        .attitude = Message::tr("turning about %1").arg(part.feature(boss).id)};
        holding.cuts = maker.featuresWhere([&](int i) {
            const Site& other = part.shape.site(i);
            const bool coaxial = other.origin
                                     ? distanceToLine(*other.origin, *site.origin, site.axis) < placeSlack
                                     : std::ranges::count(other.faces, boss) > 0;
            served[i] = served[i] || (coaxial && sameDirection(other.axis, site.axis));
            return coaxial && sameDirection(other.axis, site.axis);
        });
        const auto add = [&] {
            maker.add(holding, WorkholdingKind::Faceplate, maker.size().sides[1], {Mounting::Spindle});
        };
        add();
        std::vector<int> rests = part.shape.outerSections();
        rests.resize(std::min<std::size_t>(rests.size(), 2));
        rests.push_back(part.datums.plane);
        for (const int rest : rests) {
            if (rest != none && !holding.cuts[rest]) {
                holding.locators = {rest};
                add();
            }
        }
    }
}

} // namespace

HoldingMaker::HoldingMaker(const DrawnPart& part, const Workshop& shop, const Knowledge& bundled,
                           const PartSize& size)
    : part_(part), shop_(shop), bundled_(bundled), size_(size) {}

bool HoldingMaker::refersTo(int feature, int datum) const {
    return std::ranges::any_of(part_.feature(feature).tolerances, [&](const Tolerance& tolerance) {
        return std::ranges::count(tolerance.to, part_.feature(datum).id) > 0;
    });
}

bool HoldingMaker::isDatum(int datum) const {
    return std::ranges::count(featuresWhere([&](int feature) { return refersTo(feature, datum); }), true) > 0;
}

std::vector<bool> HoldingMaker::featuresWhere(const std::function<bool(int)>& test) const {
    std::vector<bool> found(part_.size());
    for (int i = 0; i < part_.size(); ++i) {
        found[i] = part_.shape.site(i).placed && test(i);
    }
    return found;
}

std::vector<Vector3> HoldingMaker::directionsOf(const std::function<bool(int)>& test) const {
    std::vector<Vector3> directions;
    for (int i = 0; i < part_.size(); ++i) {
        const Site& site = part_.shape.site(i);
        const auto same = [&](const Vector3& known) { return sameDirection(known, site.axis); };
        if (site.placed && test(i) && std::ranges::none_of(directions, same)) {
            directions.push_back(site.axis);
        }
    }
    return directions;
}

bool HoldingMaker::isMounted(const Machine& machine, Mounting mounting) const {
    const auto lists = [&](std::initializer_list<const char*> processes) {
        return std::ranges::any_of(processes,
                                   [&](const char* process) { return shop_.lists(machine, process); });
    };
    const bool spindle = lists({"turning", "cylindrical grinding", "internal grinding"});
    const bool table = spindle ? lists({"milling"}) && !machine.drivenTools
                               : lists({"milling", "drilling", "reaming", "tapping", "boring"});
    switch (mounting) {
    case Mounting::Spindle:
        return spindle;
    case Mounting::Table:
        return table;
    case Mounting::IndexTable:
        return table && (machine.indexTable || machine.axes >= 4);
    case Mounting::FiveAxes:
        return table && machine.axes >= 5;
    case Mounting::SurfaceGrinder:
        return lists({"surface grinding"});
    case Mounting::GearMachine:
        break;
    }
    return !spindle && !table && !lists({"surface grinding"});
}

void HoldingMaker::add(const Holding& pattern, WorkholdingKind kind, double size,
                       std::initializer_list<Mounting> mountings) {
    if (std::ranges::count(pattern.cuts, true) + std::ranges::count(pattern.grinds, true) == 0) {
        return;
    }
    const HeldSurfaces unfit = pattern.locators.empty() ? HeldSurfaces::Machined : HeldSurfaces::Raw;
    const std::vector<Workholding>& devices = workholdingOf(part_.project, bundled_);
    for (const Workholding& device : devices) {
        if (device.kind != kind || !device.available || device.holds == unfit ||
            size < device.minSize.value_or(0) || size > device.maxSize.value_or(size) ||
            !faultOf(device, devices).empty()) {
            continue;
        }
        Holding holding = pattern;
        holding.device = &device;
        for (const Machine& machine : part_.project.machines) {
            holding.machines.push_back(
                (device.machines.empty() || std::ranges::count(device.machines, machine.id) > 0) &&
                std::ranges::any_of(mountings,
                                    [&](Mounting mounting) { return isMounted(machine, mounting); }));
        }
        if (holding.grinds.empty()) {
            holding.grinds = holding.cuts;
        }
        for (const int locator : holding.locators) {
            holding.cuts[locator] = holding.grinds[locator] = false;
        }
        // Of two devices that serve, the quicker is taken.
        const double seconds =
            device.seconds + device.preparationSeconds / std::max(1.0, part_.project.batchSize);
        holding.drawback += std::clamp(seconds / 100, 0.0, 8.0);
        if (std::ranges::count(holding.machines, true) > 0) {
            holdings_.push_back(std::move(holding));
        }
    }
}

void HoldingMaker::addFacing(Holding pattern, const Vector3& direction, WorkholdingKind kind, double size,
                             std::initializer_list<Mounting> mountings) {
    pattern.facing = directionText(direction);
    pattern.attitude = Message::tr("tool from %1").arg(pattern.facing);
    pattern.cuts = featuresWhere([&](int i) {
        return (pattern.cuts.empty() || pattern.cuts[i]) &&
               sameDirection(part_.shape.site(i).axis, direction);
    });
    pattern.grinds = pattern.cuts;
    if (const int plane = part_.datums.plane;
        plane != none && pattern.cuts[plane] && pattern.locators.empty() && kind == WorkholdingKind::Vise) {
        std::ranges::for_each(part_.datums.edges, [&](int edge) { pattern.cuts[edge] = true; });
    }
    for (std::vector<int>& stops : pattern.stops) {
        std::erase_if(stops, [&](int stop) { return sameDirection(part_.shape.site(stop).axis, direction); });
    }
    add(pattern, kind, size, mountings);
}

Holdings holdingsOf(HoldingMaker maker) {
    if (maker.part().shape.turned()) {
        addTurnedHoldings(maker);
    } else if (maker.part().shape.drawn()) {
        addBlockHoldings(maker);
    }
    addFaceplates(maker);
    return maker.take();
}

std::string directionText(const Vector3& direction) {
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < direction.size(); ++i) {
        if (std::abs(direction[i]) > 1 - 1e-5) {
            return std::string{direction[i] > 0 ? '+' : '-', "XYZ"[i]};
        }
        parts.push_back(roundedText(direction[i] + 0.0, 2));
    }
    return joined(parts, "/");
}

Message faultOf(const Workholding& device, const std::vector<Workholding>& all) {
    if (device.id.empty() || findById(all, device.id) != &device) {
        return Message::tr("It needs an id of its own.");
    }
    if (!(device.repeat > 0 && device.seating.value_or(1) > 0)) {
        return Message::tr("Its repeat must be above zero.");
    }
    return isUsableFigure(device.seconds) && isUsableFigure(device.secondsPerKg) &&
                   isUsableFigure(device.preparationSeconds)
               ? Message()
               : Message::tr("One of its times is impossible.");
}

double loadingSeconds(const Workholding& device, double weight, double liftedWeight) {
    return std::round(device.seconds + device.secondsPerKg * std::max(0.0, weight - liftedWeight));
}

} // namespace rw
