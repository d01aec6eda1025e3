#include "core/process/setups/holding.h"

#include <algorithm>

namespace rw {
namespace {

/// Jaws open inside a bore from this diameter, in mm.
constexpr double smallestGrippedBore = 25;
/// More diameters to grip by would slow the search and add nothing.
constexpr std::size_t mostGrips = 4;

class TurnedHoldings {
public:
    explicit TurnedHoldings(HoldingMaker& maker)
        : maker_(maker), part_(maker.part()), shape_(part_.shape),
          directions_(maker.directionsOf([&](int i) { return !site(i).onAxis; })) {
        for (int i = 0; i < part_.size(); ++i) {
            if (part_.offAxis(i) && !breaksAnEdge(typeOf(i)) && !hasTeeth(typeOf(i))) {
                angularStops_.push_back(i);
            }
        }
        // A flat or a keyway makes a better stop than a hole.
        std::stable_partition(angularStops_.begin(), angularStops_.end(),
                              [&](int i) { return !site(i).inner; });
    }

    void add() {
        for (const PartEnd out : partEnds) {
            addRawChuck(out);
            for (const int grip : gripsFor(out)) {
                addChuck(out, grip);
            }
            for (const int bore : boresFor(otherEnd(out))) {
                addOnBore(out, bore);
            }
            addCentres(out);
        }
        addVeeBlocks();
    }

private:
    const Site& site(int feature) const { return shape_.site(feature); }
    FeatureType typeOf(int feature) const { return part_.feature(feature).type; }
    double lengthOf(int feature) const { return site(feature).to - site(feature).from; }
    /// How far the nearer and the further edge of a feature are from an end.
    double nearEdge(int feature, PartEnd end) const {
        return end == LeftEnd ? site(feature).from - shape_.positionOf(end)
                              : shape_.positionOf(end) - site(feature).to;
    }
    double farEdge(int feature, PartEnd end) const { return nearEdge(feature, end) + lengthOf(feature); }
    bool liesOn(int feature, int face) const { return std::ranges::count(site(feature).faces, face) > 0; }
    bool radial(int feature) const { return perpendicular(site(feature).axis, shape_.axis()); }
    Vector3 directionOut(PartEnd end) const { return scaled(shape_.axis(), end == LeftEnd ? -1 : 1); }

    static Holding withEndOut(PartEnd out) {
        return {.facing = out == LeftEnd ? "L" : "R",
                .attitude = out == LeftEnd ? Message::tr("left end out") : Message::tr("right end out")};
    }

    std::vector<std::vector<int>> stopAt(PartEnd end) const {
        return shape_.endFace(end) == none ? std::vector<std::vector<int>>()
                                           : std::vector<std::vector<int>>{{shape_.endFace(end)}};
    }

    /// What a tool reaches on a part that stands `free` mm out of the jaws.
    std::vector<bool> outOfJaws(PartEnd out, double free) const {
        return maker_.featuresWhere([&](int i) {
            const bool cutAlongTheAxis = hasTeeth(typeOf(i)) || typeOf(i) == FeatureType::InternalKeyway;
            if (!site(i).reachedFrom[out] && !cutAlongTheAxis) {
                return false;
            }
            const bool fromTheEnd = (site(i).inner && !(radial(i) && !site(i).onAxis && !cutAlongTheAxis)) ||
                                    i == shape_.endFace(out);
            return fromTheEnd || !site(i).origin || farEdge(i, out) <= free + placeSlack;
        });
    }

    /// A long overhang needs the tailstock, once its centre hole is drilled.
    void support(Holding& holding, PartEnd out, double overhang, double diameter) const {
        // A tailstock costs so little that it is brought up at half the length.
        const bool centred = shape_.centreHole(out) != none;
        if (overhang <= maker_.figure(RuleFigure::Overhang) * diameter / (centred ? 2 : 1)) {
            return;
        }
        if (centred) {
            holding.attitude =
                Message::tr("%1, with the tailstock once the centre hole is drilled").arg(holding.attitude);
            holding.drawback += 0.5;
        } else {
            holding.drawback += std::min(8.0, overhang / std::max(diameter, 1.0));
            holding.caution = Message::tr("the part stands %1 mm out of a chuck on Ø%2. Use a steady, or "
                                          "give that end a centre hole.")
                                  .arg(roundedText(overhang, 0))
                                  .arg(roundedText(diameter, 1));
        }
    }

    void addRawChuck(PartEnd out) {
        const std::optional<Blank>& blank = part_.project.blank;
        const double diameter = maker_.size().swingDiameter;
        const double grip = std::max(maker_.figure(RuleFigure::LeastGrip),
                                     std::min({diameter / 4, shape_.length() / 4, 25.0}));
        const bool sawn = blank && blank->kind <= BlankKind::Tube;
        // Half of the usual allowance goes in facing the free end.
        const double spare =
            sawn ? blank->length.value_or(0) - shape_.length() - maker_.figure(RuleFigure::SawAllowance) / 2
                 : 0;
        Holding holding = withEndOut(out);
        holding.cuts = outOfJaws(out, shape_.length() + std::max(0.0, spare) - grip);
        double overhang = 0;
        for (const int section : shape_.outerSections()) {
            overhang = std::max(overhang, holding.cuts[section] ? farEdge(section, out) : 0);
            if (nearEdge(section, otherEnd(out)) < grip - std::max(0.0, spare) && spare < grip) {
                holding.grippedStock.push_back(section);
            }
        }
        if (spare >= grip && shape_.endFace(otherEnd(out)) != none) {
            holding.grippedStock.push_back(shape_.endFace(otherEnd(out)));
        }
        support(holding, out, overhang, diameter);
        maker_.add(holding, WorkholdingKind::Chuck, diameter, {Mounting::Spindle, Mounting::GearMachine});
        // The last resort for a diameter that runs the whole length of a solid part.
        if (std::vector<bool> whole = outOfJaws(out, shape_.length()); whole != holding.cuts) {
            holding.cuts = std::move(whole);
            holding.drawback += 25;
            holding.caution =
                Message::tr("the blank needs %1 mm more than the part's length to be gripped by.")
                    .arg(roundedText(grip + maker_.figure(RuleFigure::SawAllowance) / 2, 0));
            maker_.add(holding, WorkholdingKind::Chuck, diameter, {Mounting::Spindle});
        }
    }

    bool isLongEnough(int section) const { return lengthOf(section) >= maker_.figure(RuleFigure::LeastGrip); }

    bool isPlainDiameter(int section) const {
        const auto spoils = [&](int i) {
            return typeOf(i) == FeatureType::ExternalThread && liesOn(i, section);
        };
        return typeOf(section) == FeatureType::OuterDiameter && isLongEnough(section) &&
               std::ranges::count(maker_.featuresWhere(spoils), true) == 0;
    }

    /// Datums first, and then the largest.
    std::vector<int> best(std::vector<int> sections) const {
        std::ranges::stable_sort(sections, std::greater(),
                                 [&](int i) { return site(i).diameter * lengthOf(i); });
        std::stable_partition(sections.begin(), sections.end(), [&](int i) { return maker_.isDatum(i); });
        sections.resize(std::min(sections.size(), mostGrips));
        return sections;
    }

    /// What lies behind the jaws must pass between them.
    std::vector<int> gripsFor(PartEnd out) const {
        std::vector<int> grips;
        for (const int section : shape_.outerSections()) {
            const auto blocks = [&](int other) {
                return site(other).diameter > site(section).diameter &&
                       nearEdge(other, out) > nearEdge(section, out);
            };
            if (std::ranges::none_of(shape_.outerSections(), blocks) && isLongEnough(section)) {
                grips.push_back(section);
            }
        }
        return best(std::move(grips));
    }

    std::vector<int> boresFor(PartEnd entered) const {
        std::vector<int> bores;
        std::ranges::copy_if(shape_.innerSections(), std::back_inserter(bores), [&](int bore) {
            return site(bore).reachedFrom[entered] && typeOf(bore) != FeatureType::ThreadedHole &&
                   lengthOf(bore) >= std::max(maker_.figure(RuleFigure::LeastGrip), shape_.length() / 4);
        });
        return best(std::move(bores));
    }

    void addChuck(PartEnd out, int grip) {
        const double diameter = site(grip).diameter;
        const double overhang = std::max(0.0, nearEdge(grip, out));
        Holding holding = withEndOut(out);
        holding.locators = {grip};
        if (farEdge(grip, out) > shape_.length() - placeSlack) {
            holding.stops = stopAt(otherEnd(out));
        }
        holding.cuts = outOfJaws(out, overhang);
        for (int i = 0; i < part_.size(); ++i) {
            // The edge of a long diameter stands clear of the jaws.
            holding.cuts[i] = holding.cuts[i] && (!liesOn(i, grip) ||
                                                  (breaksAnEdge(typeOf(i)) && lengthOf(grip) > diameter / 2));
        }
        holding.drawback = std::min(2.0, 0.1 * overhang / lengthOf(grip));
        if (!isPlainDiameter(grip)) {
            holding.attitude = Message::tr("%1, in a split sleeve").arg(holding.attitude);
            holding.drawback += 6;
        }
        addOnTheTable(holding, out, diameter);

        if (const int centre = shape_.centreHole(out); centre != none) {
            Holding centred = holding;
            centred.locators.push_back(centre);
            centred.cuts = maker_.featuresWhere(
                [&](int i) { return holding.cuts[i] && fromOutside(i) && i != shape_.endFace(out); });
            maker_.add(centred, WorkholdingKind::ChuckAndCentre, diameter,
                       {Mounting::Spindle, Mounting::GearMachine});
        }
        support(holding, out, overhang, diameter);
        for (const WorkholdingKind kind : {WorkholdingKind::Chuck, WorkholdingKind::Collet}) {
            maker_.add(holding, kind, diameter, {Mounting::Spindle, Mounting::GearMachine});
        }
    }

    /// A chuck stands upright for holes in the end, and a dividing head brings every side round.
    void addOnTheTable(Holding holding, PartEnd out, double diameter) {
        holding.stops.push_back(angularStops_);
        const std::vector<bool> free = holding.cuts;
        holding.cuts = maker_.featuresWhere([&](int i) { return !site(i).onAxis; });
        holding.drawback += 0.5;
        maker_.addFacing(holding, directionOut(out), WorkholdingKind::Chuck, diameter, {Mounting::Table});
        holding.cuts = maker_.featuresWhere([&](int i) {
            const int grip = holding.locators.front();
            const bool standsOut = free[i] || (liesOn(i, grip) && lengthOf(grip) > diameter);
            return standsOut && !site(i).onAxis && (radial(i) || hasTeeth(typeOf(i)));
        });
        maker_.add(holding, WorkholdingKind::DividingHead, diameter, {Mounting::Table});
    }

    /// Whether it is cut from the outside, so that a centre or a mandrel is not in the way.
    bool fromOutside(int feature) const {
        return !site(feature).inner ||
               (!site(feature).onAxis && radial(feature) && typeOf(feature) != FeatureType::InternalKeyway);
    }

    void addOnBore(PartEnd out, int bore) {
        const PartEnd held = otherEnd(out);
        const double diameter = site(bore).diameter;
        Holding holding = withEndOut(out);
        holding.locators = {bore};
        holding.stops = stopAt(held);
        // The broader end sits the more steadily.
        if (shape_.endFace(held) != none) {
            holding.drawback =
                0.5 - 0.5 * std::min(1.0, site(shape_.endFace(held)).diameter / maker_.size().swingDiameter);
        }
        holding.cuts = maker_.featuresWhere([&](int i) {
            const bool atFreeMouth = site(i).reachedFrom[out] && (breaksAnEdge(typeOf(i)) || !site(i).onAxis);
            return i != shape_.endFace(held) &&
                   (fromOutside(i) ||
                    (atFreeMouth && typeOf(i) != FeatureType::InternalKeyway && !hasTeeth(typeOf(i))));
        });
        maker_.add(holding, WorkholdingKind::Mandrel, diameter, {Mounting::Spindle, Mounting::GearMachine});
        if (diameter >= smallestGrippedBore) {
            Holding jaws = holding;
            jaws.attitude = Message::tr("jaws in the bore, %1").arg(holding.attitude);
            jaws.cuts = maker_.featuresWhere([&](int i) {
                return site(i).reachedFrom[out] &&
                       (holding.cuts[i] ||
                        (site(i).inner && farEdge(i, out) <= nearEdge(bore, out) + placeSlack));
            });
            support(jaws, out, shape_.length(), diameter);
            maker_.add(jaws, WorkholdingKind::Chuck, diameter, {Mounting::Spindle});
        }
        addSpigot(holding, diameter);
    }

    void addSpigot(Holding holding, double diameter) {
        const std::vector<bool> free = holding.cuts;
        holding.cuts = maker_.featuresWhere([&](int i) { return free[i] && hasTeeth(typeOf(i)); });
        maker_.add(holding, WorkholdingKind::Spigot, diameter, {Mounting::GearMachine});
        holding.stops.push_back(angularStops_);
        holding.cuts =
            maker_.featuresWhere([&](int i) { return free[i] && !site(i).onAxis && !hasTeeth(typeOf(i)); });
        for (const Vector3& direction : directions_) {
            maker_.addFacing(holding, direction, WorkholdingKind::Spigot, diameter,
                             {Mounting::Table, Mounting::SurfaceGrinder});
        }
        holding.cuts = maker_.featuresWhere([&](int i) { return holding.cuts[i] && radial(i); });
        maker_.add(holding, WorkholdingKind::DividingHead, diameter, {Mounting::Table});
        holding.facing += 'i';
        holding.attitude = Message::tr("indexed about its axis");
        holding.indexes = true;
        holding.drawback += 0.5;
        maker_.add(holding, WorkholdingKind::Spigot, diameter, {Mounting::IndexTable});
    }

    void addCentres(PartEnd out) {
        const PartEnd driven = otherEnd(out);
        if (shape_.centreHole(out) == none || shape_.centreHole(driven) == none) {
            return;
        }
        Holding holding = withEndOut(out);
        holding.attitude =
            out == LeftEnd ? Message::tr("driven at the right end") : Message::tr("driven at the left end");
        holding.locators = {shape_.centreHole(LeftEnd), shape_.centreHole(RightEnd)};
        // The dog covers the diameter at its end, unless that is most of the part.
        const auto underTheDog = [&](int i) {
            return site(i).origin ? nearEdge(i, driven) < placeSlack && lengthOf(i) < 0.7 * shape_.length()
                                  : !site(i).reachedFrom[out];
        };
        holding.grinds = maker_.featuresWhere([&](int i) { return fromOutside(i) && !underTheDog(i); });
        holding.cuts = maker_.featuresWhere(
            [&](int i) { return holding.grinds[i] && (site(i).reachedFrom[out] || !site(i).onAxis); });
        const double diameter = maker_.size().swingDiameter;
        maker_.add(holding, WorkholdingKind::Centres, diameter, {Mounting::Spindle, Mounting::GearMachine});

        holding.cuts = holding.grinds = maker_.featuresWhere(
            [&](int i) { return holding.cuts[i] && !site(i).onAxis && (radial(i) || hasTeeth(typeOf(i))); });
        holding.stops = {angularStops_};
        maker_.add(holding, WorkholdingKind::DividingHead, diameter, {Mounting::Table});
    }

    /// The diameters to lay in the blocks for these features: their datums, or else the longest.
    std::vector<int> restsFor(const std::vector<bool>& features) const {
        std::vector<int> rests;
        for (const int section : shape_.outerSections()) {
            const auto asks = [&](int i) { return features[i] && maker_.refersTo(i, section); };
            if (std::ranges::count(maker_.featuresWhere(asks), true) > 0) {
                rests.push_back(section);
            }
        }
        if (rests.empty()) {
            std::ranges::copy_if(shape_.outerSections(), std::back_inserter(rests),
                                 [&](int i) { return isPlainDiameter(i); });
            rests = best(std::move(rests));
            if (!rests.empty() && lengthOf(rests.front()) >= shape_.length() / 3) {
                rests.resize(1);
            }
        }
        rests.resize(std::min<std::size_t>(rests.size(), 2));
        return rests;
    }

    void addVeeBlocks() {
        const double diameter = maker_.size().swingDiameter;
        for (const Vector3& direction : directions_) {
            Holding holding{.grippedStock = shape_.outerSections(), .stops = {angularStops_}};
            holding.cuts = maker_.featuresWhere([&](int i) {
                return !site(i).onAxis && sameDirection(site(i).axis, direction) && !hasTeeth(typeOf(i));
            });
            // A disc would tip in them.
            holding.drawback =
                shape_.length() < 0.75 * diameter || parallel(direction, shape_.axis()) ? 3 : 0;
            maker_.addFacing(holding, direction, WorkholdingKind::VBlock, diameter, oneSided);
            maker_.addFacing(holding, direction, WorkholdingKind::Straps, diameter, oneSided);
            holding.locators = restsFor(holding.cuts);
            holding.grippedStock.clear();
            if (!holding.locators.empty()) {
                const int rest = holding.locators.front();
                holding.drawback +=
                    holding.locators.size() == 1 && lengthOf(rest) < site(rest).diameter / 2 ? 3 : 0;
                maker_.addFacing(holding, direction, WorkholdingKind::VBlock, site(rest).diameter, oneSided);
            }
        }
    }

    HoldingMaker& maker_;
    const DrawnPart& part_;
    const PartShape& shape_;
    /// Of the features off the axis.
    std::vector<Vector3> directions_;
    std::vector<int> angularStops_;
};

} // namespace

void addTurnedHoldings(HoldingMaker& maker) {
    TurnedHoldings(maker).add();
}

} // namespace rw
