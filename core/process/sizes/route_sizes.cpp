#include "core/process/sizes/route_sizes.h"

#include "core/process/derive.h"
#include "core/process/feature_types.h"
#include "core/process/sizes/opposite_face.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

/// What a cut holds without special care, in the order of Cut.
constexpr std::array economicGrades{12, 10, 8, 7};
/// The share of the next cut's stock that a tolerance may use up.
constexpr double tolerableShare = 0.6;

/// The coarsest tolerance, from `grade` down, that leaves the next cut a part of its `stock`.
double toleranceLeavingStock(int grade, double size, double stock) {
    constexpr int finest = 5;
    while (grade > finest && standardTolerance(grade, size) > tolerableShare * stock) {
        --grade;
    }
    return standardTolerance(grade, size);
}

bool growsWhenCut(const Feature& feature) {
    return feature.type != FeatureType::OuterDiameter && feature.type != FeatureType::ExternalThread &&
           (feature.type != FeatureType::Taper || feature.internal);
}

/// Whether the size is one that a gauge can take, as a chamfer's or a radius's is not.
bool takesLimits(const Feature& feature) {
    using enum FeatureType;
    constexpr std::array types{ThroughHole,   BlindHole, CounterboredHole, ThreadedHole,
                               OuterDiameter, Taper,     ExternalThread,   Slot,
                               Pocket,        Keyway,    InternalKeyway};
    return std::ranges::count(types, feature.type) > 0;
}

Deviations intoTheMaterial(const Feature& feature, double tolerance) {
    return growsWhenCut(feature) ? Deviations{tolerance, 0} : Deviations{0, -tolerance};
}

/// A counterbore is a surface of its own, among the cuts of its hole.
bool cutsOwnSurface(const ChainStep& step) {
    return step.action != Action::Counterbore;
}

bool endsItsChain(const StepKey& key) {
    for (int number = key.position + 2;; ++number) {
        const std::optional<StepKey> later = readStepKey(key.chain + " #" + std::to_string(number));
        if (!later) {
            return true;
        }
        if (cutsOwnSurface(*later->step)) {
            return false;
        }
    }
}

class RouteSizer {
public:
    RouteSizer(const Project& project, const Knowledge& bundled, const Steps& route)
        : project_(project), shape_(project), cuts_(route.size()) {
        const std::map<std::string, PlannedStep> planned = plannedSteps(project, bundled);
        const IdIndex operations(project.operations);
        for (std::size_t i = 0; i < route.size(); ++i) {
            if (const auto found = planned.find(route[i].operation); found != planned.end()) {
                cuts_[i] =
                    cutOfStep(project.operations[operations[route[i].operation]], found->second, route[i]);
            }
            if (const Setup* setup = findById(project.setups, route[i].setup); setup && cuts_[i]) {
                const auto isAt = [&](PartEnd end) {
                    return shape_.endFace(end) == positionOf(*cuts_[i]) && shape_.centreHole(end) != none &&
                           std::ranges::count(setup->locatesOn, project.features[shape_.centreHole(end)].id) >
                               0;
                };
                cuts_[i]->besideACentre = std::ranges::any_of(partEnds, isAt);
            }
            if (cuts_[i] && cutsOwnSurface(*cuts_[i]->step)) {
                positions_[cuts_[i]->feature].push_back(i);
            }
        }
    }

    std::vector<std::optional<SizedCut>> run() && {
        for (const auto& [feature, positions] : positions_) {
            const SizedCut* next = nullptr;
            for (auto position = positions.rbegin(); position != positions.rend(); ++position) {
                workBack(*cuts_[*position], next);
                next = &*cuts_[*position];
            }
        }
        for (std::size_t i = 0; i < cuts_.size(); ++i) {
            if (cuts_[i] && isFlat(cuts_[i]->feature->type)) {
                measureAcross(*cuts_[i], i);
            } else if (cuts_[i]) {
                allowForTheFace(*cuts_[i], i);
            }
        }
        return std::move(cuts_);
    }

private:
    std::optional<SizedCut> cutOfStep(const Operation& operation, const PlannedStep& planned,
                                      const Step& step) const {
        const std::optional<StepKey> key = readStepKey(operation.derived.key);
        const Feature* feature = findById(project_.features, operation.feature);
        const std::string& name = operation.derived.name;
        const bool current = name.find(planned.size + ':') != std::string::npos ||
                             name.find(planned.size + "：") != std::string::npos;
        if (!key || !feature || planned.key != operation.derived.key || planned.options.empty() || !current) {
            return std::nullopt;
        }
        SizedCut cut{.feature = feature,
                     .step = key->step,
                     .designation = planned.size,
                     .last = cutsOwnSurface(*key->step) && endsItsChain(*key)};
        for (const TimedOption& option : planned.options) {
            if (option.machine == step.machine && option.tool == step.tool) {
                cut.cutting = option.cutting;
            }
        }
        cut.stock = planned.options.front().cutting.stock;
        if (planned.leaves && !isFlat(feature->type)) {
            cut.size = rounded(*planned.leaves, 3);
        }
        return cut;
    }

    static void giveDrawingLimits(SizedCut& cut) {
        const Feature& feature = *cut.feature;
        cut.roughness = feature.roughness;
        if (!cut.size || isThread(feature.type)) {
            return;
        }
        if (std::abs(tolerancedSize(feature).value_or(0) - *cut.size) < 1e-3) {
            cut.limits = deviationsOf(feature);
        }
        if (!cut.limits && feature.grade && takesLimits(feature)) {
            cut.limits =
                intoTheMaterial(feature, standardTolerance(static_cast<int>(*feature.grade), *cut.size));
        }
    }

    static void workBack(SizedCut& cut, const SizedCut* next) {
        if (cut.last) {
            giveDrawingLimits(cut);
            return;
        }
        const Feature& feature = *cut.feature;
        if (next) {
            cut.stockLeft = next->stockLeft + next->stock;
        }
        if (!cut.size || !takesLimits(feature)) {
            return;
        }
        if (next && next->step->action == Action::Polish && next->size == cut.size) {
            cut.limits = next->limits;
            return;
        }
        int grade = economicGrades[static_cast<int>(cut.step->cut)];
        if (cut.step->action == Action::Drill) {
            // At IT12, a tap drill's hole could be larger than the thread's minor diameter may be.
            grade = isThread(feature.type) ? 11 : 12;
        }
        double stock = *cut.size;
        if (next && next->size && *next->size != *cut.size) {
            const Deviations after = next->limits.value_or(Deviations{0, 0});
            const bool grows = growsWhenCut(feature);
            const double nominal = std::abs(*next->size - *cut.size);
            const double taken = grows ? -after.lower : after.upper;
            stock = nominal - taken;
            // A fit that lies far into the stock, such as u6, moves the size before it, unless a tool sets
            // that.
            const Action action = cut.step->action;
            if (stock < nominal / 2 &&
                (action == Action::Turn || action == Action::Bore || action == Action::Grind)) {
                const double shift = std::ceil(taken * 100 - 1e-6) / 100;
                cut.size = rounded(*cut.size + (grows ? -shift : shift), 3);
                stock += shift;
            }
        }
        cut.limits = intoTheMaterial(feature, toleranceLeavingStock(grade, *cut.size, stock));
    }

    /// The latest cut of a feature before this place in the route, or null.
    const SizedCut* cutBefore(const Feature* feature, std::size_t position) const {
        const auto found = positions_.find(feature);
        if (found == positions_.end()) {
            return nullptr;
        }
        const auto later = std::ranges::lower_bound(found->second, position);
        return later == found->second.begin() ? nullptr : &*cuts_[*std::prev(later)];
    }

    int positionOf(const SizedCut& cut) const {
        return static_cast<int>(cut.feature - project_.features.data());
    }

    void allowForTheFace(SizedCut& cut, std::size_t position) const {
        const FeatureType type = cut.feature->type;
        const bool keyway = type == FeatureType::Keyway || type == FeatureType::InternalKeyway;
        for (const int index : shape_.site(positionOf(cut)).faces) {
            const Feature& face = project_.features[index];
            const SizedCut* before = cutBefore(&face, position);
            if (before && isFlat(face.type)) {
                cut.faceStock = rounded(before->stockLeft, 3);
            } else if (before && keyway && before->size && face.diameter) {
                cut.faceStock = rounded(std::abs(*before->size - *face.diameter) / 2, 3);
            }
        }
    }

    /// The deviations of a flat are those of its distance from the one opposite it.
    std::optional<Deviations> lengthLimitsOf(const Feature& face, const Feature& opposite) const {
        if (face.upper || face.lower) {
            return deviationsOf(face);
        }
        const std::optional<OppositeFace> back =
            oppositeFace(project_, shape_, static_cast<int>(&opposite - project_.features.data()));
        return back && back->face == &face && (opposite.upper || opposite.lower) ? deviationsOf(opposite)
                                                                                 : std::nullopt;
    }

    void measureAcross(SizedCut& cut, std::size_t position) const {
        const std::optional<OppositeFace> opposite = oppositeFace(project_, shape_, positionOf(cut));
        const SizedCut* other = opposite ? cutBefore(opposite->face, position) : nullptr;
        if (!other) {
            return;
        }
        SizeAcross across{opposite->face->id,
                          rounded(opposite->distance + cut.stockLeft + other->stockLeft, 3)};
        if (const double stock = cut.stockLeft > 0 ? cut.stockLeft : other->stockLeft; stock > 0) {
            // A length that has no grade when finished needs none of finishing on the way.
            const double wanted =
                std::min(cut.feature->grade.value_or(11), opposite->face->grade.value_or(11));
            const int grade =
                std::max(economicGrades[static_cast<int>(cut.step->cut)], static_cast<int>(wanted));
            across.limits = {0, -toleranceLeavingStock(grade, across.size, stock)};
        } else if (const std::optional<Deviations> limits = lengthLimitsOf(*cut.feature, *opposite->face)) {
            across.limits = limits;
        } else if (const std::optional<double> grade = cut.feature->grade) {
            across.limits = {0, -standardTolerance(static_cast<int>(*grade), across.size)};
        }
        cut.across = across;
    }

    const Project& project_;
    PartShape shape_;
    std::vector<std::optional<SizedCut>> cuts_;
    /// Where in the route each feature's surface is cut.
    std::map<const Feature*, std::vector<std::size_t>> positions_;
};

} // namespace

std::vector<std::optional<SizedCut>> sizeRoute(const Project& project, const Knowledge& bundled,
                                               const Steps& route) {
    return RouteSizer(project, bundled, route).run();
}

} // namespace rw
