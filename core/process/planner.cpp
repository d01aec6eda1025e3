#include "core/process/planner.h"

#include "core/process/feature_sizes.h"
#include "core/process/feature_types.h"
#include "core/process/shape/feature_forms.h"
#include "core/process/step_times.h"

#include <algorithm>
#include <numbers>

namespace rw {
namespace {

bool reaches(const MethodChain& chain, const Feature& feature) {
    return chain.grade <= feature.grade.value_or(chain.grade) &&
           chain.roughness <= feature.roughness.value_or(chain.roughness);
}

bool takesDiameter(const MethodChain& chain, const Feature& feature) {
    const std::optional<double> diameter =
        std::max(sizeOrUsual(feature, &Feature::diameter), sizeOrUsual(feature, &Feature::endDiameter));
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

/// Nobody reams a hole that is good enough when drilled. Of two chains that do the same, the upper is taken.
bool isNeedless(const ChainSteps& steps, const std::vector<PlannedChain>& planned) {
    return std::ranges::any_of(planned,
                               [&](const PlannedChain& other) { return covers(steps, other.actions); });
}

/// Polishing gives no size, so it does not count.
bool endsInGrinding(const PlannedChain& chain) {
    return std::ranges::any_of(chain.actions, [](const ChainStep* step) {
        return step->action == Action::Grind || step->action == Action::GrindTeeth;
    });
}

/// A chain that cuts a surface as it would be cut on the axis does not serve off it, nor one for the outside
/// in a bore.
bool suitsSite(Action action, const ToolingJob& job) {
    using enum FeatureType;
    const FeatureType type = job.feature.type;
    const bool round = type == OuterDiameter || type == EndFace || type == Radius || type == Profile;
    switch (action) {
    case Action::TurnChamfer:
        return job.turned;
    case Action::MillChamfer:
        return !job.turned;
    case Action::Turn:
        return job.turned || !round;
    case Action::Mill:
        return round ? !job.turned : type != Taper && !(type == Spline && job.feature.internal);
    case Action::Hob:
        return !job.feature.internal;
    case Action::Slot:
    case Action::Broach:
        return type != Spline || job.feature.internal;
    default:
        return true;
    }
}

std::optional<double> tightestToleranceOf(const Feature& feature) {
    return feature.tolerances.empty()
               ? std::nullopt
               : std::optional(std::ranges::min_element(feature.tolerances, {}, &Tolerance::value)->value);
}

/// A form tool holds its own size, and the grade of a thread or a gear is no IT grade.
bool machineHoldsGrade(FeatureType type) {
    using enum FeatureType;
    return type != ThreadedHole && type != ExternalThread && type != CentreHole && type != Countersink &&
           type != GearTeeth && type != Spline;
}

Message demandOf(const ToolingJob& job) {
    const Feature& feature = job.feature;
    const bool geared = feature.type == FeatureType::GearTeeth;
    Message demand;
    if (feature.grade) {
        demand = geared ? Message::tr("gear grade %1").arg(*feature.grade)
                        : Message::literal("IT" + numberText(*feature.grade));
    }
    if (feature.roughness) {
        const Message roughness = Message::literal("Ra " + numberText(*feature.roughness));
        demand = demand.empty() ? roughness : Message::tr("%1, %2").arg(demand).arg(roughness);
    }
    if (demand.empty()) {
        return Message::tr("no chain suits it");
    }
    return (feature.type == FeatureType::OuterDiameter && !job.turned
                ? Message::tr("it lies off the axis on which the part is turned, and no chain that mills it "
                              "reaches %1")
                : Message::tr("no chain for its size and material reaches %1"))
        .arg(demand);
}

/// What the shortest few chains lack.
Message lacksOf(std::vector<LackingChain> lacks) {
    constexpr std::size_t mostTold = 3;
    std::ranges::stable_sort(lacks, {}, [](const auto& lack) { return lack.actions.size(); });
    std::vector<Message> told;
    Message text;
    for (const auto& [steps, lack] : lacks) {
        const Message& what = lack.what;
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
    : project_(project), tables_(project, bundled), presets_(materialOf(project)), shop_(project),
      features_(project.features), allowances_(project.knowledge, bundled), standard_(project, bundled),
      drillPressDiameter_(figureOf(RuleFigure::DrillPressDiameter, project.knowledge, bundled)) {
    for (const MethodChain& chain : tables_.chains()) {
        if (ChainSteps steps = stepsOf(chain); !steps.empty() && tables_.servesMaterial(chain)) {
            chains_.push_back({&chain, std::move(steps)});
        }
    }
    for (const Stage& stage : project.stages) {
        if (stage.kind == StageKind::Hardening) {
            hardened_ = true;
        }
        if (stage.kind == StageKind::Hardening && !stage.onBlank) {
            afterHeat_.insert(Cut::Superfinish);
        } else if (stage.kind == StageKind::HeatTreatment && !stage.onBlank &&
                   stage.after != Cut::Superfinish) {
            afterHeat_.insert(static_cast<Cut>(static_cast<int>(stage.after) + 1));
        }
    }
    for (const Feature& feature : project.features) {
        if (feature.type == FeatureType::OuterDiameter) {
            largestOuterDiameter_ =
                std::max(largestOuterDiameter_, feature.diameter.value_or(smallestFeatureSize));
        }
    }
}

FeaturePlan Planner::plan(int index, const Siting& siting) const {
    const Feature& given = project_.features[index];
    const bool onAxis = siting.onAxis ? *siting.onAxis : seemsOnAxis(given);
    const Feature feature = sizedFeature(given, onAxis);
    const ToolingJob job{feature, faceOf(feature), onAxis && feature.diameter,
                         shop_,   allowances_,     siting.confined};
    const std::string_view surface = siting.behindBore ? "inner face" : surfaceOf(feature);
    const bool hard = needsGrindingWhenHard(feature);
    // The chains that are preferred, and those to fall back on.
    std::array<std::vector<PlannedChain>, 2> wanted;
    for (const auto& [row, steps, unplanned] : chains_) {
        if (row->surface != surface || !reaches(*row, feature) || !takesDiameter(*row, feature)) {
            continue;
        }
        PlannedChain chain{row, stepsFor(job, siting, steps)};
        if (!chain.actions.empty()) {
            // An internal grinder turns the part, so a hole off the axis is bored if it can be.
            const bool second = hard || siting.ground
                                    ? !endsInGrinding(chain)
                                    : isHole(feature.type) && siting.onAxis == false && endsInGrinding(chain);
            wanted[second ? 1 : 0].push_back(std::move(chain));
        }
    }
    FeaturePlan result;
    planChains(job, wanted[0], result);
    if (result.chains.empty()) {
        result.fellBack = !wanted[0].empty();
        planChains(job, wanted[1], result);
    }
    if (result.chains.empty()) {
        result.findings.push_back(
            {Severity::Error,
             {Section::Features, index, result.lacking.empty() ? "grade" : "id"},
             Message::tr("Feature %1 cannot be made: %2.")
                 .arg(titleOf(feature))
                 .arg(result.lacking.empty() ? demandOf(job) : lacksOf(result.lacking))});
    } else if (hard && !endsInGrinding(result.chains.front())) {
        result.findings.push_back({Severity::Warning,
                                   {Section::Features, index, "grade"},
                                   Message::tr("Feature %1 is finished before hardening, which may spoil its "
                                               "tolerance: the shop cannot grind it.")
                                       .arg(titleOf(feature))});
    }
    return result;
}

const Feature* Planner::faceOf(const Feature& feature) const {
    const int face = feature.face.empty() ? none : features_[feature.face];
    return face == none ? nullptr : &project_.features[face];
}

/// For a feature without a place.
bool Planner::seemsOnAxis(const Feature& feature) const {
    using enum FeatureType;
    const Feature* face = faceOf(feature);
    const bool inBore = face && isHole(face->type);
    if (isHole(feature.type)) {
        return feature.quantity == 1 && face && face->type == EndFace;
    }
    switch (feature.type) {
    case InternalGroove:
        return inBore ? seemsOnAxis(*face) : largestOuterDiameter_ > 0;
    case Countersink:
        return inBore ? seemsOnAxis(*face) : feature.quantity == 1 && face && face->type == EndFace;
    case Chamfer:
    case Radius:
    case Profile:
        if (!feature.diameter || !face) {
            return feature.diameter &&
                   (largestOuterDiameter_ > 0 || (feature.type == Radius && !feature.length));
        }
        return inBore ? seemsOnAxis(*face)
                      : face->type == OuterDiameter || face->type == EndFace || face->type == Taper ||
                            face->type == ExternalThread || face->type == Groove;
    default:
        return true;
    }
}

bool Planner::isDatum(const Feature& feature) const {
    return feature.datumOrder || std::ranges::any_of(project_.features, [&](const Feature& other) {
               return std::ranges::count(other.datums, feature.id) > 0;
           });
}

/// With its usual sizes, and those that it takes from the feature that it lies on.
Feature Planner::sizedFeature(const Feature& feature, bool turned) const {
    using enum FeatureType;
    Feature sized = withUsualSizes(feature);
    const Feature* face = faceOf(feature);
    std::optional<double> round = face ? sizeOrUsual(*face, &Feature::diameter) : std::nullopt;
    round = round >= smallestFeatureSize && round <= largestFeatureSize ? round : std::nullopt;
    const std::optional<double> bore = face && isHole(face->type) ? round : std::nullopt;
    if (feature.type == Countersink && !sized.endDiameter && bore < sized.diameter) {
        sized.endDiameter = bore;
    } else if (isTaperBore(feature) && !sized.blankDiameter &&
               bore < std::max(sized.diameter, sized.endDiameter) &&
               bore > std::min(*sized.diameter, *sized.endDiameter) / 2) {
        // A much smaller hole is drilled out first.
        sized.blankDiameter = bore;
    } else if (turned && !sized.diameter && (feature.type == Chamfer || feature.type == Radius)) {
        sized.diameter = round.value_or(*sized.length / std::numbers::pi);
    }
    return sized;
}

/// Hardening distorts the part, so a close tolerance must be ground after it.
bool Planner::needsGrindingWhenHard(const Feature& feature) const {
    using enum FeatureType;
    if (!hardened_ || feature.type == ThreadedHole || feature.type == ExternalThread ||
        feature.type == CentreHole) {
        return false;
    }
    // Teeth lose a grade.
    const bool close =
        feature.type == GearTeeth ? feature.grade.value_or(8) <= 8 : feature.grade.value_or(18) <= 7;
    return close || feature.roughness.value_or(100) <= 0.8;
}

bool Planner::runsOut(const Feature& feature, Action action) const {
    using enum FeatureType;
    switch (feature.type) {
    case OuterDiameter:
        // Any other ends at a shoulder.
        return action == Action::Turn && feature.diameter >= largestOuterDiameter_;
    case CounterboredHole:
        return action != Action::Counterbore;
    case EndFace:
        return action == Action::Mill;
    case ExternalThread:
        return action == Action::Thread;
    default:
        constexpr std::array open{Plane, Step, Slot, ThroughHole, InternalKeyway, GearTeeth, Spline, Profile};
        return std::ranges::count(open, feature.type) > 0;
    }
}

/// A chain's steps as this feature needs them; none if the chain does not apply.
ChainSteps Planner::stepsFor(const ToolingJob& job, const Siting& siting, ChainSteps steps) const {
    const Feature& feature = job.feature;
    if (!std::ranges::all_of(steps, [&](const ChainStep* step) { return suitsSite(step->action, job); })) {
        return {};
    }
    if (isBore(feature)) {
        return holeStepsFor(feature, siting, std::move(steps));
    }
    if (feature.type == FeatureType::ExternalThread &&
        !(job.face && job.face->type == FeatureType::OuterDiameter)) {
        steps.insert(steps.begin(), {findChainStep("rough turn"), findChainStep("finish turn")});
    } else if (feature.type == FeatureType::CentreHole) {
        for (const Cut cut : afterHeat_) {
            const auto place = std::ranges::lower_bound(steps, cut, {}, &ChainStep::cut);
            if (place == steps.end() || (*place)->cut != cut) {
                steps.insert(place, lappingBefore(cut));
            }
        }
    }
    return steps;
}

ChainSteps Planner::holeStepsFor(const Feature& hole, const Siting& siting, ChainSteps steps) const {
    const auto has = [&](Action action) { return std::ranges::count(steps, action, &ChainStep::action) > 0; };
    if (isTaperBore(hole) && (!has(Action::Bore) || has(Action::Ream))) {
        return {};
    }
    if (sizeOrUsual(hole, &Feature::blankDiameter)) {
        if (has(Action::Drill)) {
            return {}; // A drill wanders in a cored hole.
        }
    } else if (!has(Action::Drill)) {
        steps.insert(steps.begin(), findChainStep("drill"));
    }
    if (hole.type == FeatureType::CounterboredHole) {
        const auto finishing = std::find_if(steps.begin() + 1, steps.end(), [](const ChainStep* step) {
            return step->cut > Cut::SemiFinish;
        });
        steps.insert(finishing, findChainStep("counterbore"));
    }
    // Such a chain is done in one clamping, so no heat treatment may come between its steps.
    if (has(Action::Drill) && !has(Action::Bore) && !has(Action::Grind) &&
        (siting.onAxis.has_value() ||
         !(has(Action::Enlarge) || has(Action::Ream) || hole.main || isDatum(hole)))) {
        steps.front() = findChainStep(lateDrilling);
    }
    return steps;
}

void Planner::planChains(const ToolingJob& job, const std::vector<PlannedChain>& wanted,
                         FeaturePlan& plan) const {
    for (const PlannedChain& chain : wanted) {
        if (isNeedless(chain.actions, plan.chains)) {
            continue;
        }
        try {
            PlannedChain planned{chain.source, chain.actions, planSteps(job, chain.actions)};
            std::erase_if(plan.chains,
                          [&](const PlannedChain& other) { return covers(other.actions, chain.actions); });
            plan.chains.push_back(std::move(planned));
        } catch (const Lack& lack) {
            plan.lacking.push_back({chain.actions, lack});
        }
    }
}

std::vector<PlannedStep> Planner::planSteps(const ToolingJob& job, const ChainSteps& steps) const {
    const TooledChain tooled = isBore(job.feature) ? toolHole(job, steps) : toolSurface(job, steps);
    // These do not change the size that the step before them has given.
    std::size_t sizing = steps.size() - 1;
    while (sizing > 0 &&
           (steps[sizing]->action == Action::Counterbore || steps[sizing]->action == Action::Polish)) {
        --sizing;
    }
    std::vector<PlannedStep> planned;
    planned.reserve(steps.size());
    for (std::size_t i = 0; i < steps.size(); ++i) {
        planned.push_back(planStep(job, tooled[i], i == sizing));
        planned.back().key = keyText(steps, static_cast<int>(i));
    }
    return planned;
}

PlannedStep Planner::planStep(const ToolingJob& job, const TooledStep& tooled, bool last) const {
    constexpr double coarsestGauged = 9;
    const Feature& feature = job.feature;
    const ChainStep& step = *tooled.step;
    const bool spindleWork =
        tooled.machineProcess != "turning" && tooled.machineProcess != "milling" && !grinds(step.action);
    const bool inHole = isBore(feature);
    const Machines machines = shop_.machinesFor(
        tooled.machineProcess,
        {.grade = last && machineHoldsGrade(feature.type) ? feature.grade : std::nullopt,
         .tolerance = last ? tightestToleranceOf(feature) : std::nullopt,
         .onAxis = job.turned || !(spindleWork || (inHole && !grinds(step.action))),
         .contourAxes = tooled.contourAxes,
         .tooLargeForDrillPress = spindleWork && inHole && tooled.leaves > drillPressDiameter_});
    const CuttingData* data = tables_.dataFor(tooled.cuttingProcess, step.cut);
    if (!data) {
        throw Lack{Message::tr("no cutting data for %1 in %2")
                       .arg(labelOf(cuttingProcessWords(), tooled.cuttingProcess))
                       .arg(labelOf(materialWords(), tables_.material()))};
    }
    const bool close = feature.grade.value_or(18) <= coarsestGauged || step.action == Action::Tap ||
                       step.action == Action::Thread || feature.type == FeatureType::GearTeeth;
    PlannedStep planned;
    planned.size = tooled.size;
    planned.subject = feature.name.empty() ? feature.id : feature.name;
    planned.name = (tooled.size.empty() ? Message::tr("%1: %2").arg(step.label)
                                        : Message::tr("%1 %2: %3").arg(step.label).arg(tooled.size))
                       .arg(planned.subject);
    planned.options = timeOptions(tooled, machines, *data, presets_, standard_,
                                  {feature.quantity, runsOut(feature, step.action), last && close});
    if (tooled.leaves) {
        planned.leaves = rounded(*tooled.leaves, 4);
    }
    return planned;
}

} // namespace rw
