#include "core/process/setups/holding_fitness.h"

#include <algorithm>

namespace rw {
namespace {

class HoldingFitness {
public:
    HoldingFitness(const Holding& holding, const std::vector<int>& tasks, const ClampingWork& work,
                   const ClampingOrder& order)
        : holding_(holding), tasks_(tasks), work_(work), part_(work.part()), order_(order),
          chucked_(holding.device->kind <= WorkholdingKind::ChuckAndCentre),
          locator_(holding.locators.empty() ? none : holding.locators.front()) {}

    double drawback() const {
        // A feature that has an error is counted on only where nothing else serves, so that the rest still
        // derives.
        if (std::ranges::any_of(holding_.locators,
                                [&](int feature) { return work_.tasksOf(feature).empty(); })) {
            return holding_.drawback + 40;
        }
        return holding_.drawback + (marksAFineSurface() ? 6 : 0) + (grindsInHardJaws() ? 8 : 0) +
               (cutsTeethInAChuck() ? 12 : 0) + (holdsByAnUnfitBore() ? 12 : 0);
    }

private:
    template <class Test>
    bool doesAny(const Test& test) const {
        return std::ranges::any_of(tasks_, [&](int task) { return test(work_.tasks()[task]); });
    }

    bool marksAFineSurface() const {
        if (locator_ == none || !chucked_ || holding_.device->gentle) {
            return false;
        }
        const Feature& gripped = part_.feature(locator_);
        return order_.ranks[work_.tasksOf(locator_).back()] != none &&
               (gripped.grade.value_or(18) <= 8 || gripped.roughness.value_or(100) <= 1.6);
    }

    bool grindsInHardJaws() const {
        constexpr double coarsestRepeat = 0.02;
        return chucked_ && holding_.device->repeat > coarsestRepeat &&
               doesAny([](const Task& task) { return task.grinds; });
    }

    /// Teeth are cut from the bore or the centres on which the gear will run.
    bool cutsTeethInAChuck() const {
        return chucked_ && doesAny([&](const Task& task) {
                   return hasTeeth(part_.feature(task.feature).type) && !part_.feature(task.feature).internal;
               });
    }

    /// A mandrel needs a bore that is to size, and a small bore cannot take the torque of roughing.
    bool holdsByAnUnfitBore() const {
        constexpr double largestPartInBores = 2.5;
        if (locator_ == none || !isBore(part_.feature(locator_)) || !part_.shape.turned()) {
            return false;
        }
        const Feature& bore = part_.feature(locator_);
        const auto isFineCut = [&](int task) {
            return !work_.tasks()[task].roughs && order_.ranks[task] != none;
        };
        const bool sized = (bore.grade.value_or(18) <= 11 || bore.roughness.value_or(100) <= 6.3) &&
                           std::ranges::any_of(work_.tasksOf(locator_), isFineCut);
        const bool small =
            work_.planner().size().swingDiameter > largestPartInBores * part_.shape.site(locator_).diameter;
        return (!chucked_ && !sized) || (small && doesAny([&](const Task& task) {
                                             return task.roughs && part_.shape.site(task.feature).onAxis;
                                         }));
    }

    const Holding& holding_;
    const std::vector<int>& tasks_;
    const ClampingWork& work_;
    const DrawnPart& part_;
    const ClampingOrder& order_;
    bool chucked_;
    int locator_;
};

} // namespace

bool canHold(const Holding& holding, const ClampingWork& work, const ClampingOrder& order) {
    const auto hasHad = [&](int feature, std::size_t cuts) {
        return work.tasksOf(feature).size() >= cuts && order.ranks[work.tasksOf(feature)[cuts - 1]] != none;
    };
    if (!holding.grippedStock.empty() &&
        std::ranges::all_of(holding.grippedStock, [&](int feature) { return hasHad(feature, 1); })) {
        return false;
    }
    // A collet closes by so little that it needs a diameter that has been turned to size.
    const std::size_t cuts = holding.device->kind == WorkholdingKind::Collet ? 2 : 1;
    return std::ranges::all_of(holding.locators, [&](int feature) {
        return work.tasksOf(feature).empty() || hasHad(feature, cuts);
    });
}

double drawbackOf(const Holding& holding, const std::vector<int>& tasks, const ClampingWork& work,
                  const ClampingOrder& order) {
    return HoldingFitness(holding, tasks, work, order).drawback();
}

} // namespace rw
