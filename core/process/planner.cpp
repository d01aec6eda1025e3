#include "core/process/planner.h"

#include "core/process/feature_sizes.h"
#include "core/process/feature_types.h"
#include "core/process/step_times.h"

#include <algorithm>

namespace rw {
namespace {

bool reaches(const MethodChain& chain, const Feature& feature) {
    return chain.grade <= feature.grade.value_or(chain.grade) &&
           chain.roughness <= feature.roughness.value_or(chain.roughness);
}

bool takesDiameter(const MethodChain& chain, const Feature& feature) {
    const std::optional<double> diameter = sizeOrUsual(feature, &Feature::diameter);
    return !diameter ||
           (*diameter >= chain.minDiameter.value_or(0) && *diameter <= chain.maxDiameter.value_or(*diameter));
}

/// Whether `longer` does all that `shorter` does, in the same order.
bool covers(const ChainSteps& longer, const ChainSteps& shorter) {
    auto next = shorter.begin();
    for (const ChainStep* step : longer) {
        if (next != shorter.end() && (*next)->action == step->action) {
            ++next;
        }
    }
    return next == shorter.end();
}

/// Nobody reams a hole that is good enough when drilled.
void dropNeedlessChains(std::vector<PlannedChain>& chains) {
    std::vector<PlannedChain> needed;
    for (const PlannedChain& chain : chains) {
        const auto doesWithLess = [&](const PlannedChain& other) {
            return other.actions.size() < chain.actions.size() && covers(chain.actions, other.actions);
        };
        if (std::ranges::none_of(chains, doesWithLess) &&
            std::ranges::count(needed, chain.actions, &PlannedChain::actions) == 0) {
            needed.push_back(chain);
        }
    }
    chains = std::move(needed);
}

Message demandOf(const Feature& feature) {
    std::vector<std::string> demands;
    if (feature.grade) {
        demands.push_back("IT" + numberText(*feature.grade));
    }
    if (feature.roughness) {
        demands.push_back("Ra " + numberText(*feature.roughness));
    }
    return demands.empty()
               ? Message::tr("no chain suits it")
               : Message::tr("no chain for its size and material reaches %1").arg(joined(demands));
}

/// What the shortest few chains lack.
Message lacksOf(std::vector<std::pair<ChainSteps, Message>> lacks) {
    constexpr std::size_t mostTold = 3;
    std::ranges::stable_sort(lacks, {}, [](const auto& lack) { return lack.first.size(); });
    std::vector<Message> told;
    Message text;
    for (const auto& [steps, what] : lacks) {
        if (told.size() < mostTold && std::ranges::count(told, what) == 0) {
            told.push_back(what);
            const Message one = Message::tr("%1 (for %2)").arg(what).arg(labelOf(steps));
            text = text.empty() ? one : Message::tr("%1; %2").arg(text).arg(one);
        }
    }
    return text;
}

} // namespace

Planner::Planner(const Project& project, const Knowledge& bundled)
    : project_(project), tables_(project, bundled), presets_(tables_.material()), shop_(project),
      features_(project.features) {}

FeaturePlan Planner::plan(int index, const Siting& /*siting*/) const {
    const Feature& feature = project_.features[index];
    const std::string surface = descriptorOf(feature.type).surface;
    FeaturePlan result;
    std::vector<std::pair<ChainSteps, Message>> lacks;
    for (const MethodChain& chain : tables_.chains()) {
        if (chain.surface != surface || !reaches(chain, feature) || !takesDiameter(chain, feature) ||
            !tables_.servesMaterial(chain)) {
            continue;
        }
        const ChainSteps steps = stepsFor(feature, chain);
        try {
            if (!steps.empty()) {
                result.chains.push_back(planChain(feature, chain, steps));
            }
        } catch (const Lack& lack) {
            lacks.emplace_back(steps, lack.what);
        }
    }
    if (result.chains.empty()) {
        result.findings.push_back({Severity::Error,
                                   {Section::Features, index, lacks.empty() ? "grade" : "id"},
                                   Message::tr("Feature %1 cannot be made: %2.")
                                       .arg(titleOf(feature))
                                       .arg(lacks.empty() ? demandOf(feature) : lacksOf(std::move(lacks)))});
        return result;
    }
    preferGrinding(index, result);
    dropNeedlessChains(result.chains);
    return result;
}

const Feature* Planner::faceOf(const Feature& feature) const {
    const int face = feature.face.empty() ? none : features_[feature.face];
    return face == none ? nullptr : &project_.features[face];
}

bool Planner::onAxis(const Feature& feature) const {
    const Feature* face = faceOf(feature);
    if (isHole(feature.type)) {
        return feature.quantity == 1 && face && face->type == FeatureType::EndFace;
    }
    if (feature.type != FeatureType::Chamfer || !feature.diameter) {
        return false;
    }
    if (!face) {
        return std::ranges::count(project_.features, FeatureType::OuterDiameter, &Feature::type) > 0;
    }
    return face->type == FeatureType::OuterDiameter || face->type == FeatureType::EndFace ||
           (isHole(face->type) && onAxis(*face));
}

bool Planner::isDatum(const Feature& feature) const {
    return feature.datumOrder || std::ranges::any_of(project_.features, [&](const Feature& other) {
               return std::ranges::count(other.datums, feature.id) > 0;
           });
}

/// The chain's steps as this feature needs them; none if the chain does not apply.
ChainSteps Planner::stepsFor(const Feature& feature, const MethodChain& chain) const {
    ChainSteps steps = stepsOf(chain);
    const bool turned = onAxis(feature);
    const auto misplaced = [&](const ChainStep* step) {
        return step->action == (turned ? Action::MillChamfer : Action::TurnChamfer);
    };
    if (steps.empty() || std::ranges::any_of(steps, misplaced)) {
        return {};
    }
    if (!isHole(feature.type)) {
        return steps;
    }
    const bool drills = steps.front()->action == Action::Drill;
    if (sizeOrUsual(feature, &Feature::blankDiameter)) {
        if (drills) {
            return {}; // A drill wanders in a cored hole.
        }
    } else if (!drills) {
        steps.insert(steps.begin(), findChainStep("drill"));
    }
    if (feature.type == FeatureType::CounterboredHole) {
        const auto finishing = std::find_if(steps.begin() + 1, steps.end(), [](const ChainStep* step) {
            return step->cut > Cut::SemiFinish;
        });
        steps.insert(finishing, findChainStep("counterbore"));
    }
    const auto plain = [](const ChainStep* step) {
        return step->action == Action::Drill || step->action == Action::Counterbore ||
               step->action == Action::Tap;
    };
    if (std::ranges::all_of(steps, plain) && !feature.main && !isDatum(feature)) {
        steps.front() = findChainStep(lateDrilling);
    }
    return steps;
}

PlannedChain Planner::planChain(const Feature& feature, const MethodChain& source,
                                const ChainSteps& steps) const {
    const TooledChain tooled =
        isHole(feature.type) ? toolHole(feature, steps, shop_) : toolSurface(feature, steps, shop_);
    const std::size_t sizing = steps.size() - (steps.back()->action == Action::Counterbore ? 2 : 1);
    PlannedChain chain{&source, steps};
    for (std::size_t i = 0; i < steps.size(); ++i) {
        chain.steps.push_back(planStep(feature, tooled[i], i == sizing));
        chain.steps.back().key = keyText(steps, static_cast<int>(i));
    }
    return chain;
}

PlannedStep Planner::planStep(const Feature& feature, const TooledStep& tooled, bool last) const {
    const ChainStep& step = *tooled.step;
    const bool makesHole = isHole(feature.type) && step.action != Action::Grind;
    // The grade of a thread is the tap's to hold.
    const std::optional<double> grade = last && step.action != Action::Tap ? feature.grade : std::nullopt;
    const Machines machines = shop_.machinesFor(tooled.machineProcess, grade, !makesHole || onAxis(feature));
    const CuttingData* data = tables_.dataFor(tooled.cuttingProcess, step.cut);
    if (!data) {
        throw Lack{Message::tr("no cutting data for %1 in %2")
                       .arg(labelOf(cuttingProcessWords(), tooled.cuttingProcess))
                       .arg(labelOf(materialWords(), tables_.material()))};
    }
    PlannedStep planned;
    planned.size = tooled.size;
    planned.subject = feature.name.empty() ? feature.id : feature.name;
    planned.name = (tooled.size.empty() ? Message::tr("%1: %2").arg(step.label)
                                        : Message::tr("%1 %2: %3").arg(step.label).arg(tooled.size))
                       .arg(planned.subject);
    planned.options = timeOptions(tooled, machines, *data, presets_, feature.quantity);
    planned.method = methodOf(planned.options);
    planned.method.setups = feature.setups;
    return planned;
}

/// Hardening distorts the part, so a close tolerance must be ground after it.
void Planner::preferGrinding(int index, FeaturePlan& plan) const {
    const Feature& feature = project_.features[index];
    const bool close = feature.grade.value_or(18) <= 7 || feature.roughness.value_or(100) <= 0.8;
    if (!close || feature.type == FeatureType::ThreadedHole ||
        std::ranges::count(project_.stages, StageKind::Hardening, &Stage::kind) == 0) {
        return;
    }
    const auto unground = [](const PlannedChain& chain) {
        return chain.actions.back()->action != Action::Grind;
    };
    if (std::ranges::all_of(plan.chains, unground)) {
        plan.findings.push_back({Severity::Warning,
                                 {Section::Features, index, "grade"},
                                 Message::tr("Feature %1 is finished before hardening, which may spoil its "
                                             "tolerance: the shop cannot grind it.")
                                     .arg(titleOf(feature))});
    } else {
        std::erase_if(plan.chains, unground);
    }
}

} // namespace rw
