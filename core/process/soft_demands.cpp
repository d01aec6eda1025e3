#include "core/process/drawing/fits.h"
#include "core/process/feature_types.h"
#include "core/process/rule_demands.h"

#include <algorithm>

namespace rw {
namespace {

enum DemandBundle { RoughingBundle, GrindingBundle, TurningBundle, MainsBundle, MillingBundle };

class SoftDemands {
public:
    SoftDemands(const PartWork& work, const DemandVisitor& visit)
        : work_(work), part_(work.part()), visit_(visit), isDatum_(part_.size()) {
        const IdIndex features(part_.project.features);
        const auto mark = [&](const std::vector<std::string>& ids) {
            for (const std::string& id : ids) {
                if (features.contains(id)) {
                    isDatum_[features[id]] = true;
                }
            }
        };
        for (int i = 0; i < part_.size(); ++i) {
            isDatum_[i] = isDatum_[i] || part_.feature(i).datumOrder || part_.datums.contains(i) ||
                          part_.feature(i).type == FeatureType::CentreHole;
            mark(part_.feature(i).datums);
            for (const int face : part_.feature(i).main&& part_.shape.site(i).placed
                                      ? part_.shape.site(i).faces
                                      : std::vector<int>()) {
                isDatum_[face] = true;
            }
            for (const Tolerance& tolerance : part_.feature(i).tolerances) {
                mark(tolerance.to);
            }
        }
    }

    /// Roughing frees stresses that would spoil a finished surface. The main datums are finished at once, to
    /// have something to locate on, and the edges of a plate with them if that saves a clamping.
    void roughingFirst() const {
        std::vector<int> roughing;
        for (int i = 0; i < part_.size(); ++i) {
            for (const int node : work_.of(i).upTo(Cut::Rough)) {
                if (!work_.sizesAHole(node)) {
                    roughing.push_back(node);
                }
            }
        }
        for (int i = 0; i < part_.size(); ++i) {
            const bool edge = std::ranges::count(part_.datums.edges, i) > 0;
            if (edge || !part_.datums.contains(i)) {
                connect(roughing, work_.of(i).firstBeyond(Cut::Rough),
                        {.rule = RoughBeforeFinish,
                         .force = edge || isLoose(i) ? Demand::Force::Weak : Demand::Force::Strong,
                         .bundle = RoughingBundle},
                        visit_);
            }
        }
    }

    void grindingLast() const {
        std::vector<int> cutting;
        std::vector<int> grinding;
        for (int i = 0; i < part_.size(); ++i) {
            std::ranges::copy(work_.of(i).upTo(Cut::Finish), std::back_inserter(cutting));
            std::ranges::copy(work_.of(i).firstBeyond(Cut::Finish), std::back_inserter(grinding));
        }
        connect(cutting, grinding,
                {.rule = RoughBeforeFinish, .force = Demand::Force::Strong, .bundle = GrindingBundle},
                visit_);
    }

    /// A keyway, a flat or a cross hole would make the turning tool hammer.
    void turningFirst() const {
        std::vector<int> turning;
        for (int i = 0; i < part_.size(); ++i) {
            if (part_.shape.site(i).onAxis && !breaksAnEdge(part_.feature(i).type)) {
                std::ranges::copy(work_.of(i).upTo(Cut::Finish), std::back_inserter(turning));
            }
        }
        for (int i = 0; i < part_.size(); ++i) {
            if (part_.offAxis(i) && !needsTurning(part_.feature(i))) {
                const bool teeth = hasTeeth(part_.feature(i).type);
                connect(turning, work_.of(i).openers(),
                        {.rule = MainFirst,
                         .force = teeth ? Demand::Force::Strong : Demand::Force::Weak,
                         .bundle = TurningBundle},
                        visit_);
            }
        }
    }

    /// A flat or a keyway then fixes the part's rotation for the holes.
    void millingBeforeCrossHoles() const {
        std::vector<int> milling;
        std::vector<int> drilling;
        for (int i = 0; i < part_.size(); ++i) {
            const FeatureType type = part_.feature(i).type;
            if (part_.offAxis(i) && (type == FeatureType::Plane || type == FeatureType::Keyway)) {
                std::ranges::copy(work_.of(i).upTo(Cut::Finish), std::back_inserter(milling));
            } else if (part_.offAxis(i) && isHole(type)) {
                std::ranges::copy(work_.of(i).openers(), std::back_inserter(drilling));
            }
        }
        connect(milling, drilling,
                {.rule = FaceBeforeHole, .force = Demand::Force::Weak, .bundle = MillingBundle}, visit_);
    }

    /// A chamfer is best cut on finished surfaces, but can be cut deeper to allow for their stock.
    void chamfersLast() const {
        for (int i = 0; i < part_.size(); ++i) {
            for (const int face :
                 canPrecedeFinishing(part_, i) ? part_.shape.site(i).faces : std::vector<int>()) {
                if (!isThread(part_.feature(face).type)) {
                    connect(work_.of(face).closers(Cut::Finish), work_.of(i).openers(),
                            {.rule = FaceBeforeHole, .force = Demand::Force::Weak}, visit_);
                }
            }
        }
    }

    void mainsFirst() const {
        std::vector<int> mains;
        for (int i = 0; i < part_.size(); ++i) {
            // A keyway or a reamed hole may be a main surface, but roughing does not wait for it.
            if (part_.feature(i).main &&
                !(part_.shape.site(i).placed && work_.of(i).upTo(Cut::Rough).empty())) {
                std::ranges::copy(work_.of(i).openers(), std::back_inserter(mains));
            }
        }
        for (int i = 0; i < part_.size(); ++i) {
            if (!part_.feature(i).main && !isDatum_[i]) {
                connect(mains, work_.of(i).openers(),
                        {.rule = MainFirst, .force = Demand::Force::Weak, .bundle = MainsBundle}, visit_);
            }
        }
    }

    /// The order within a clamping on the lathe: the end, its centre hole, the outside, and a thread last.
    void turningOrder() const {
        for (int i = 0; i < part_.size(); ++i) {
            const Site& site = part_.shape.site(i);
            const FeatureType type = part_.feature(i).type;
            if (!site.onAxis) {
                continue;
            }
            for (const PartEnd end : partEnds) {
                if (site.reachedFrom[end] && (opensAtBothEnds(site) || type == FeatureType::OuterDiameter)) {
                    prefer(part_.shape.endFace(end), i);
                }
                if (site.reachedFrom[end] && !site.inner && i != part_.shape.endFace(end)) {
                    prefer(part_.shape.centreHole(end), i);
                }
            }
            for (int other = 0; type == FeatureType::ExternalThread && other < part_.size(); ++other) {
                const std::vector<int>& faces = part_.shape.site(other).faces;
                if (other != i && part_.shape.site(other).onAxis &&
                    (std::ranges::count(faces, i) > 0 ||
                     std::ranges::find_first_of(faces, site.faces) != faces.end())) {
                    connect(work_.of(other).upTo(Cut::Finish), work_.of(i).upTo(Cut::Finish),
                            {.rule = FaceBeforeHole, .force = Demand::Force::Preferred}, visit_);
                }
            }
        }
    }

    /// The larger diameter is roughed first, over the whole length up to it.
    void largerFirst() const {
        for (const PartEnd end : partEnds) {
            std::vector<int> sections;
            std::ranges::copy_if(part_.shape.outerSections(), std::back_inserter(sections),
                                 [&](int i) { return part_.shape.site(i).reachedFrom[end]; });
            std::ranges::stable_sort(sections, std::greater(),
                                     [&](int i) { return part_.shape.site(i).diameter; });
            for (std::size_t i = 1; i < sections.size(); ++i) {
                connect(work_.of(sections[i - 1]).upTo(Cut::Rough), work_.of(sections[i]).upTo(Cut::Rough),
                        {.rule = RoughBeforeFinish, .force = Demand::Force::Preferred}, visit_);
            }
        }
    }

    /// A hole is finished after a plane that a tolerance ties it to, and can then be measured from that.
    void planesBeforeTheirHoles() const {
        const IdIndex features(part_.project.features);
        for (int i = 0; i < part_.size(); ++i) {
            for (const Tolerance& tolerance : part_.feature(i).tolerances) {
                for (const std::string& id : tolerance.to) {
                    const auto [plane, hole] = isFlat(part_.feature(i).type) ? std::pair(i, features[id])
                                                                             : std::pair(features[id], i);
                    if (features.contains(id) && isFlat(part_.feature(plane).type) &&
                        isHole(part_.feature(hole).type)) {
                        connect(work_.of(plane).upTo(Cut::Finish),
                                work_.of(hole).firstBeyond(Cut::SemiFinish),
                                {.rule = FaceBeforeHole, .force = Demand::Force::Preferred}, visit_);
                    }
                }
            }
        }
    }

private:
    /// Whether it would take no harm from roughing elsewhere.
    bool isLoose(int index) const {
        const Feature& feature = part_.feature(index);
        if (feature.main || isDatum_[index] || !feature.tolerances.empty()) {
            return false;
        }
        const bool threaded = feature.type == FeatureType::ThreadedHole;
        const bool secondary = descriptorOf(feature.type).shallow ||
                               !(isFlat(feature.type) || needsTurning(feature) || feature.blankDiameter);
        return threaded ||
               (secondary ? feature.grade.value_or(18) >= 9 && feature.roughness.value_or(100) >= 3.2
                          : feature.grade.value_or(18) >= 11 && feature.roughness.value_or(100) >= 6.3);
    }

    void prefer(int first, int then) const {
        if (first == none) {
            return;
        }
        const Demand pattern{.rule = FaceBeforeHole, .force = Demand::Force::Preferred};
        connect(work_.of(first).openers(), work_.of(then).openers(), pattern, visit_);
        if (part_.shape.site(then).inner) {
            connect(work_.of(first).upTo(Cut::Finish), work_.of(then).firstBeyond(Cut::SemiFinish), pattern,
                    visit_);
        }
    }

    const PartWork& work_;
    const DrawnPart& part_;
    const DemandVisitor& visit_;
    std::vector<bool> isDatum_;
};

} // namespace

void forEachSoftDemand(const Project& project, const PartWork& work, const DemandVisitor& visit) {
    const SoftDemands demands(work, visit);
    if (project.rules.on[RoughBeforeFinish]) {
        demands.roughingFirst();
        demands.grindingLast();
    }
    if (project.rules.on[MainFirst]) {
        demands.turningFirst();
        demands.mainsFirst();
    }
    if (project.rules.on[FaceBeforeHole]) {
        demands.chamfersLast();
        demands.millingBeforeCrossHoles();
        demands.turningOrder();
        demands.planesBeforeTheirHoles();
    }
    if (project.rules.on[RoughBeforeFinish]) {
        demands.largerFirst();
    }
}

} // namespace rw
