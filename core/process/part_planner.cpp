#include "core/process/part_planner.h"

#include "core/process/drawing_checks.h"
#include "core/process/feature_checks.h"
#include "core/process/feature_sizes.h"

#include <algorithm>

namespace rw {
namespace {

/// A reamer follows the drilled hole, so a hole that must lie this closely, in mm, is bored.
constexpr double closestReamedPlace = 0.05;

Findings checkMaterial(const Project& project, const ProcessTables& tables) {
    const std::vector<std::string> known = tables.materials();
    if (project.features.empty() || std::ranges::any_of(known, [&](const std::string& name) {
            return sameMaterial(name, tables.material());
        })) {
        return {};
    }
    return {{Severity::Error,
             {Section::Features, -1, "material"},
             Message::tr("There is no cutting data for the material %1, only for: %2.")
                 .arg(tables.material())
                 .arg(joined(known, ", ", 12))}};
}

bool isGround(const PlannedChain& chain) {
    return chain.actions.back()->cut == Cut::Superfinish && chain.actions.back()->action != Action::Lap;
}

bool isBored(const PlannedChain& chain) {
    return std::ranges::count(chain.actions, Action::Bore, &ChainStep::action) > 0;
}

void keepIfAny(std::vector<PlannedChain>& chains, const std::function<bool(const PlannedChain&)>& test) {
    if (std::ranges::any_of(chains, test)) {
        std::erase_if(chains, std::not_fn(test));
    }
}

} // namespace

PartPlanner::PartPlanner(const Project& project, const Knowledge& bundled)
    : bundled_(bundled), part_(project), planner_(part_.project, bundled),
      size_(sizeOf(part_.project, planner_.tables().material())), features_(project.features),
      machines_(project.machines), handMade_(handMadeFeatures(project)),
      faults_(checkMaterial(project, planner_.tables())),
      thinWalled_(part_.shape.wallRatio() < figureOf(RuleFigure::ThinWall, project.knowledge, bundled)),
      ground_(project.features.size()) {
    for (const Findings& more : {checkWorkholding(project, bundled), checkBlank(part_),
                                 checkFeatures(part_, handMade_), checkDrawing(project, part_.shape)}) {
        faults_.insert(faults_.end(), more.begin(), more.end());
    }
    sound_.assign(project.features.size(), true);
    for (const Finding& fault : faults_) {
        if (fault.severity == Severity::Error && fault.place.index == none) {
            sound_.assign(sound_.size(), false);
        } else if (fault.severity == Severity::Error) {
            sound_[fault.place.index] = false;
        }
    }
    holdings_ = holdingsOf({part_, planner_.shop(), bundled, size_});
}

Siting PartPlanner::placeOf(int feature) const {
    const Site& site = part_.shape.site(feature);
    if (!site.placed) {
        return {};
    }
    // A boss or an eccentric is turned about its own axis, together with what lies on it.
    const auto isBoss = [&](int other) {
        return !part_.shape.site(other).onAxis && needsTurning(part_.feature(other));
    };
    const bool round =
        breaksAnEdge(part_.feature(feature).type) || part_.feature(feature).type == FeatureType::EndFace;
    return {site.onAxis || isBoss(feature) || (round && std::ranges::any_of(site.faces, isBoss)), false,
            site.behindBore, site.confined || std::ranges::count(part_.datums.edges, feature) > 0};
}

Siting PartPlanner::sitingOf(int feature) const {
    Siting siting = placeOf(feature);
    const Feature& own = part_.feature(feature);
    if (!siting.onAxis || (!*siting.onAxis && (part_.shape.turned() || own.type != FeatureType::Plane)) ||
        descriptorOf(own.type).shallow) {
        return siting;
    }
    const auto isGroundDatum = [&](const std::string& id) {
        const int datum = features_[id];
        if (datum == none || !sound_[datum] || handMade_[datum]) {
            return false;
        }
        if (!ground_[datum]) {
            const FeaturePlan plan = planner_.plan(datum, placeOf(datum));
            ground_[datum] = !plan.chains.empty() && isGround(plan.chains.front());
        }
        return *ground_[datum];
    };
    const double closest = figureOf(RuleFigure::GroundWithDatum, part_.project.knowledge, bundled_);
    siting.ground = std::ranges::any_of(own.tolerances, [&](const Tolerance& tolerance) {
        return tolerance.value <= closest && std::ranges::any_of(tolerance.to, isGroundDatum);
    });
    return siting;
}

FeaturePlan PartPlanner::plan(int feature) const {
    FeaturePlan plan = planner_.plan(feature, sitingOf(feature));
    if (plan.chains.empty() || !part_.proposesSetupsFor(feature)) {
        return plan;
    }
    keepHoldable(feature, plan);
    const auto close = [](const Tolerance& tolerance) { return tolerance.value <= closestReamedPlace; };
    const Feature& own = part_.feature(feature);
    // A boring bar chatters in a deep hole.
    if (own.depth >
        figureOf(RuleFigure::Overhang, part_.project.knowledge, bundled_) * own.diameter.value_or(0)) {
        keepIfAny(plan.chains, std::not_fn(isBored));
    } else if (std::ranges::any_of(own.tolerances, close)) {
        keepIfAny(plan.chains, isBored);
    }
    // Whether a surface is ground decides the clampings, so it is not left to the solver.
    if (!plan.chains.empty()) {
        const bool ground = isGround(plan.chains.front());
        keepIfAny(plan.chains, [&](const PlannedChain& chain) { return isGround(chain) == ground; });
    }
    return plan;
}

bool PartPlanner::reaches(const Holding& holding, int feature, Cut cut) const {
    const auto isWithin = [&](const Holding& any) {
        return (cut == Cut::Superfinish ? any.grinds : any.cuts)[feature];
    };
    if (!isWithin(holding)) {
        return false;
    }
    const Feature& own = part_.feature(feature);
    const Site& site = part_.shape.site(feature);
    if (part_.offAxis(feature)) {
        // Several of a kind round the part, such as the flats of a hexagon, have to be turned to the tool.
        const bool turns = holding.indexes || holding.device->kind <= WorkholdingKind::Mandrel ||
                           holding.device->kind == WorkholdingKind::DividingHead;
        return turns || own.quantity == 1 || !perpendicular(site.axis, part_.shape.axis());
    }
    if (!site.onAxis || cut == Cut::Rough || descriptorOf(own.type).shallow) {
        return true;
    }
    // A shaft that has centre holes is finished between them (统一基准).
    const auto centres = [](const Holding& any) { return any.device->kind == WorkholdingKind::Centres; };
    return (!thinWalled_ || holding.device->gentle) &&
           (centres(holding) || own.type == FeatureType::EndFace ||
            std::ranges::none_of(holdings_,
                                 [&](const Holding& other) { return centres(other) && isWithin(other); }));
}

bool PartPlanner::canBeHeld(int feature, const PlannedStep& step, const ChainStep& action) const {
    return action.action == Action::Lap || std::ranges::any_of(holdings_, [&](const Holding& holding) {
               return reaches(holding, feature, action.cut) &&
                      std::ranges::any_of(step.options, [&](const TimedOption& option) {
                          return holding.machines[machines_[option.machine]];
                      });
           });
}

void PartPlanner::keepHoldable(int feature, FeaturePlan& plan) const {
    Message cause;
    std::erase_if(plan.chains, [&](const PlannedChain& chain) {
        for (std::size_t i = 0; i < chain.steps.size(); ++i) {
            if (canBeHeld(feature, chain.steps[i], *chain.actions[i])) {
                continue;
            }
            std::vector<std::string> machines;
            std::ranges::transform(chain.steps[i].options, std::back_inserter(machines),
                                   &TimedOption::machine);
            machines.erase(std::unique(machines.begin(), machines.end()), machines.end());
            cause = cause.empty() ? Message::tr("no workholding of the shop holds the part for \"%1\" on %2")
                                        .arg(chain.actions[i]->label)
                                        .arg(joined(machines, ", ", 6))
                                  : cause;
            return true;
        }
        return false;
    });
    if (plan.chains.empty()) {
        plan.findings.push_back(
            {Severity::Error,
             {Section::Features, feature, "setups"},
             Message::tr("Feature %1 cannot be made: %2.").arg(titleOf(part_.feature(feature))).arg(cause)});
    }
}

} // namespace rw
