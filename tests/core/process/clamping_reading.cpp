#include "tests/core/process/clamping_reading.h"

#include "core/io/files/knowledge_file.h"
#include "core/process/chain_step.h"
#include "core/process/setups/tolerance_check.h"
#include "core/process/shape/vectors.h"
#include "tests/core/process/route_reading.h"

#include <algorithm>
#include <map>
#include <set>

namespace rw::test {

ReadRoute::ReadRoute(Project part, std::optional<std::uint64_t> seed)
    : part_(std::move(part)), steps_(seed ? someRoute(part_, *seed) : goodRoute(part_)) {}

const Operation& ReadRoute::operationAt(std::size_t step) const {
    return *findById(part_.operations, steps_[step].operation);
}

bool ReadRoute::beginsClamping(std::size_t step) const {
    return step == 0 || steps_[step].machine != steps_[step - 1].machine ||
           steps_[step].setup != steps_[step - 1].setup;
}

int ReadRoute::clampings() const {
    int count = 0;
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        count += beginsClamping(i) && !steps_[i].setup.empty() ? 1 : 0;
    }
    return count;
}

const Step& ReadRoute::lastStepOf(const std::string& feature) const {
    for (std::size_t i = steps_.size(); i-- > 0;) {
        if (operationAt(i).feature == feature) {
            return steps_[i];
        }
    }
    throw std::out_of_range(feature + " is not cut");
}

const Setup& ReadRoute::lastSetupOf(const std::string& feature) const {
    return part_.setups.at(IdIndex(part_.setups)[lastStepOf(feature).setup]);
}

std::string ReadRoute::locatingFaults() const {
    std::string faults;
    std::set<std::string> cut;
    const Feature* first = nullptr;
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        const Setup* setup = findById(part_.setups, steps_[i].setup);
        const Feature* feature = findById(part_.features, operationAt(i).feature);
        if (!setup || !feature) {
            continue;
        }
        first = beginsClamping(i) ? feature : first;
        for (const std::string& locator : setup->locatesOn) {
            if (beginsClamping(i) && (locator == rawSurface ? !cut.empty() : !cut.contains(locator))) {
                faults += setup->id + " locates on " + locator +
                          (locator == rawSurface ? " again\n" : " before it is cut\n");
            }
            faults +=
                locator == feature->id ? setup->id + " cuts " + locator + " while locating on it\n" : "";
        }
        const Machine& machine = *findById(part_.machines, steps_[i].machine);
        const bool turnsThePart = machine.indexTable || machine.swing || setup->workholding == "Divider";
        // An end mill squares the edges of a plate with its flank.
        const bool edge =
            feature->type == FeatureType::Plane && findById(part_.tools, steps_[i].tool)->type == "end mill";
        if (first && !turnsThePart && !edge && !sameDirection(unit(*first->axis), unit(*feature->axis))) {
            faults += machine.id + " cuts " + first->id + " and " + feature->id + " from two sides\n";
        }
        cut.insert(feature->id);
    }
    return faults;
}

std::string ReadRoute::orderFaults() const {
    std::string faults;
    std::map<std::string, std::set<int>> clampingsOfHole;
    std::set<std::string> bored;
    std::string finished;
    int clamping = 0;
    int firstCut = none;
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        clamping += beginsClamping(i) ? 1 : 0;
        const std::optional<StepKey> key = readStepKey(operationAt(i).derived.key);
        if (!key || key->step->action == Action::Lap) {
            continue;
        }
        firstCut = firstCut == none ? clamping : firstCut;
        const Feature& feature = *findById(part_.features, operationAt(i).feature);
        const Action action = key->step->action;
        if (key->step->cut == Cut::Rough && !finished.empty() && feature.type != FeatureType::Keyway) {
            faults += feature.id + " is roughed after " + finished + " is finished\n";
        }
        // The datums of a block are finished in its first clamping.
        if (key->step->cut >= Cut::Finish && feature.grade <= 8 && feature.grade &&
            (clamping > firstCut || action == Action::Turn)) {
            finished = feature.id;
        }
        if (action == Action::Bore || action == Action::Grind) {
            bored.insert(feature.id);
        } else if (action >= Action::Drill && action <= Action::Tap) {
            clampingsOfHole[feature.id].insert(clamping);
        }
    }
    for (const auto& [hole, clampings] : clampingsOfHole) {
        faults +=
            clampings.size() > 1 && !bored.contains(hole) ? hole + " is made in several clampings\n" : "";
    }
    return faults;
}

std::string ReadRoute::objections() const {
    std::string faults = locatingFaults() + orderFaults();
    for (const ToleranceVerdict& verdict : judgeTolerances(part_, bundledKnowledge(), steps_)) {
        faults += verdict.way == ToleranceWay::Unmet ? verdict.text.text() + "\n" : "";
    }
    return faults;
}

} // namespace rw::test
