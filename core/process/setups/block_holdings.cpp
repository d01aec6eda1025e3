#include "core/process/setups/holding.h"

#include <algorithm>

namespace rw {
namespace {

class BlockHoldings {
public:
    explicit BlockHoldings(HoldingMaker& maker)
        : maker_(maker), part_(maker.part()), width_(maker.size().sides[1]),
          hasFeet_(part_.project.blank && part_.project.blank->kind >= BlankKind::Forging),
          directions_(maker.directionsOf([](int) { return true; })) {}

    void add() {
        for (const Vector3& direction : directions_) {
            for (const WorkholdingKind kind : {WorkholdingKind::Vise, WorkholdingKind::Straps}) {
                maker_.addFacing({}, direction, kind, width_, oneSided);
            }
        }
        const int main = part_.datums.plane;
        if (main == none || !part_.shape.site(main).placed) {
            return;
        }
        addRestingOn(main, maker_.featuresWhere([](int) { return true; }));
        // Another plane is rested on only for what the main one cannot serve.
        const std::vector<int> rests = planesBy([&](int) { return true; });
        const auto opposite = [&](int plane) { return dot(normalOf(plane), normalOf(main)) < -0.99; };
        const auto facing = std::ranges::find_if(rests, opposite);
        const auto beside = std::ranges::find_if(
            rests, [&](int plane) { return !parallel(normalOf(plane), normalOf(main)); });
        const int turnedOver = facing != rests.end() ? *facing : beside != rests.end() ? *beside : none;
        for (const int rest : rests) {
            if (rest != main) {
                addRestingOn(rest, maker_.featuresWhere([&](int i) {
                    return (rest == turnedOver && sameDirection(normalOf(i), normalOf(main))) ||
                           maker_.refersTo(i, rest) ||
                           (i != main && maker_.refersTo(rest, i) && !isFlat(part_.feature(i).type));
                }));
            }
        }
    }

private:
    const Vector3& normalOf(int feature) const { return part_.shape.site(feature).axis; }

    /// The broadest first.
    std::vector<int> planesBy(const std::function<bool(int)>& test) const {
        std::vector<int> planes;
        for (int i = 0; i < part_.size(); ++i) {
            if (part_.feature(i).type == FeatureType::Plane && part_.shape.site(i).placed &&
                !part_.shape.site(i).behindBore && test(i)) {
                planes.push_back(i);
            }
        }
        std::ranges::stable_sort(planes, std::greater(), [&](int i) { return areaOf(part_.feature(i)); });
        return planes;
    }

    /// A side and an end, to go with the plane on which the part rests (3-2-1). Datums come first.
    std::vector<std::vector<int>> stopsBeside(const Vector3& down) const {
        std::vector<int> sides = planesBy([&](int i) { return perpendicular(normalOf(i), down); });
        std::stable_partition(sides.begin(), sides.end(), [&](int side) { return maker_.isDatum(side); });
        std::vector<std::vector<int>> stops(2);
        for (const int side : sides) {
            stops[parallel(normalOf(side), normalOf(sides.front())) ? 0 : 1].push_back(side);
        }
        return stops;
    }

    void addRestingOn(int rest, const std::vector<bool>& served) {
        if (std::ranges::count(served, true) == 0) {
            return;
        }
        const Vector3& down = normalOf(rest);
        Holding holding{.locators = {rest}};
        holding.cuts =
            maker_.featuresWhere([&](int i) { return served[i] && !sameDirection(normalOf(i), down); });
        maker_.addFacing(holding, scaled(down, -1), WorkholdingKind::Magnet, width_,
                         {Mounting::SurfaceGrinder});
        if (rest == part_.datums.plane && !part_.datums.pinHoles.empty()) {
            Holding pinned = holding;
            pinned.locators.insert(pinned.locators.end(), part_.datums.pinHoles.begin(),
                                   part_.datums.pinHoles.end());
            addSides(pinned, WorkholdingKind::PlaneAndPins);
            holding.drawback = 1;
        }
        holding.stops = stopsBeside(down);
        addSides(holding, WorkholdingKind::Straps);
        for (const Vector3& direction : directions_) {
            maker_.addFacing(holding, direction, WorkholdingKind::Vise, width_, oneSided);
        }
    }

    /// One side at a time, or all that an index table brings round.
    void addSides(const Holding& holding, WorkholdingKind kind) {
        const Vector3& down = normalOf(holding.locators.front());
        std::vector<Vector3> tableAxes{down};
        for (const Vector3& direction : directions_) {
            Holding sided = holding;
            sided.drawback += !hasFeet_ && parallel(direction, down) ? 3 : 0;
            maker_.addFacing(sided, direction, kind, width_, oneSided);
            const auto known = [&](const Vector3& axis) { return parallel(axis, direction); };
            if (tableAxes.size() < 3 && perpendicular(direction, down) &&
                std::ranges::none_of(tableAxes, known)) {
                tableAxes.push_back(direction);
            }
        }
        for (const Vector3& axis : tableAxes) {
            const bool upright = parallel(axis, down);
            const std::string text = directionText(axis);
            const std::string name = text.size() == 2 ? text.substr(1) : text;
            Holding indexed = holding;
            indexed.indexes = true;
            indexed.facing = name;
            indexed.attitude = (upright ? Message::tr("indexed about %1")
                                        : Message::tr("on an angle plate, indexed about %1"))
                                   .arg(name);
            indexed.cuts = maker_.featuresWhere(
                [&](int i) { return holding.cuts[i] && perpendicular(normalOf(i), axis); });
            indexed.drawback += upright ? 0.5 : hasFeet_ ? 4 : 6;
            maker_.add(indexed, kind, width_, {Mounting::IndexTable});
        }
        Holding tilted = holding;
        tilted.indexes = true;
        tilted.facing = "5";
        tilted.attitude = Message::tr("on five axes");
        tilted.cuts =
            maker_.featuresWhere([&](int i) { return holding.cuts[i] && dot(normalOf(i), down) < 0.01; });
        tilted.drawback += 1;
        maker_.add(tilted, kind, width_, {Mounting::FiveAxes});
    }

    HoldingMaker& maker_;
    const DrawnPart& part_;
    double width_;
    /// Straps find a ledge on a casting, but on a plate they lie where the tool has to go.
    bool hasFeet_;
    std::vector<Vector3> directions_;
};

} // namespace

void addBlockHoldings(HoldingMaker& maker) {
    BlockHoldings(maker).add();
}

} // namespace rw
