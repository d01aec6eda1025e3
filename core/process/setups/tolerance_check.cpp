#include "core/process/setups/tolerance_check.h"

#include "core/process/feature_work.h"
#include "core/process/planning_figures.h"
#include "core/process/setups/practice_words.h"
#include "core/process/shape/part_shape.h"

#include <algorithm>

namespace rw {
namespace {

/// Whether both are flat and face the same way or opposite ways.
bool parallelPlanes(const Feature& a, const Feature& b) {
    return isFlat(a.type) && isFlat(b.type) && a.axis && b.axis && parallel(unit(*a.axis), unit(*b.axis));
}

} // namespace

ToleranceJudge::ToleranceJudge(const Project& part, const Knowledge& bundled)
    : part_(part), positions_(part.features),
      ratio_(figureOf(RuleFigure::ToleranceRatio, part.knowledge, bundled)) {}

bool ToleranceJudge::repeatsWellEnough(const Tolerance& tolerance, const Workholding& device) const {
    return std::min(device.repeat, device.seating.value_or(device.repeat)) * ratio_ <= tolerance.value + 1e-9;
}

ToleranceJudge::Ruling ToleranceJudge::locatedOn(const Tolerance& tolerance, const Locating& locating,
                                                 int locator, bool alongItsNormal, ToleranceWay way) const {
    if (!locating.device || std::ranges::count(locating.features, locator) == 0) {
        return {};
    }
    const auto rests =
        std::ranges::find_if(locating.features, [&](int i) { return isFlat(part_.features[i].type); });
    const bool seated = alongItsNormal && rests != locating.features.end() && *rests == locator;
    const double repeat =
        seated ? locating.device->seating.value_or(locating.device->repeat) : locating.device->repeat;
    return repeat * ratio_ <= tolerance.value + 1e-9 ? Ruling{way, locator, locating.device, repeat}
                                                     : Ruling{};
}

ToleranceJudge::Ruling ToleranceJudge::viaCommonDatum(const Tolerance& tolerance, std::array<int, 2> features,
                                                      std::array<int, 2> clampings, int locator,
                                                      const CutHistory& history) const {
    const auto [earlier, later] = std::minmax(clampings[0], clampings[1]);
    const Locating& locating = history.locatingOf(later);

    int lastCut = none;
    for (const CutHistory::Entry& cut : history.cutsOf(locator)) {
        lastCut = cut.clamping < later ? cut.clamping : lastCut;
    }
    const bool seated = std::ranges::any_of(
        features, [&](int i) { return parallelPlanes(part_.features[i], part_.features[locator]); });
    const Ruling second = locatedOn(tolerance, locating, locator, seated, ToleranceWay::CommonDatum);
    // A surface that is cut together with the first of the two stands in for it.
    if (lastCut == earlier || second.way == ToleranceWay::Unmet) {
        return second;
    }
    const Ruling first = lastCut < earlier
                             ? locatedOn(tolerance, history.locatingOf(earlier), locator, seated, second.way)
                             : Ruling{};
    return first.way == ToleranceWay::Unmet || first.repeat > second.repeat ? first : second;
}

ToleranceJudge::Ruling ToleranceJudge::rule(const Tolerance& tolerance, int feature, int datum,
                                            const CutHistory& history) const {
    const std::vector<CutHistory::Entry> own = history.cutsOf(feature);
    const std::vector<CutHistory::Entry> others = history.cutsOf(datum);
    if (own.empty() || others.empty()) {
        return {};
    }
    const int clamping = own.back().clamping;
    const int datumClamping = others.back().clamping;
    if (clamping == datumClamping) {
        return {ToleranceWay::OneClamping};
    }
    // Grinding takes a diameter down evenly, so a keyway or a hole stays true to it.
    const bool staysTrue = tolerance.kind >= ToleranceKind::Parallelism && !own.back().grinds &&
                           !isFlat(part_.features[datum].type) &&
                           std::ranges::all_of(others, [&](const CutHistory::Entry& cut) {
                               return cut.clamping < clamping || cut.grinds;
                           });
    Ruling ruling;
    if (datumClamping < clamping || staysTrue) {
        ruling = locatedOn(tolerance, history.locatingOf(clamping), datum, true, ToleranceWay::OnDatum);
    }
    if (ruling.way == ToleranceWay::Unmet && clamping < datumClamping) {
        ruling =
            locatedOn(tolerance, history.locatingOf(datumClamping), feature, true, ToleranceWay::OnDatum);
    }
    for (const int locator : history.locatingOf(std::max(clamping, datumClamping)).features) {
        if (ruling.way == ToleranceWay::Unmet) {
            ruling = viaCommonDatum(tolerance, {feature, datum}, {clamping, datumClamping}, locator, history);
        }
    }
    return ruling;
}

Message ToleranceJudge::textOf(const Feature& feature, const Tolerance& tolerance, const Ruling& ruling,
                               const CutHistory& history) const {
    Message how;
    if (ruling.way == ToleranceWay::OneClamping) {
        how = Message::tr("met by finishing them in one clamping.");
    } else if (ruling.way == ToleranceWay::Unmet) {
        how = Message::tr(
                  "not met. They are not finished in one clamping, nor located on one another or on a common "
                  "datum in workholding that repeats to %1 mm.")
                  .arg(roundedText(tolerance.value / std::max(ratio_, 1e-9), 4));
    } else {
        std::vector<std::string> locators{part_.features[ruling.locator].id};
        if (ruling.device->kind == WorkholdingKind::Centres) {
            const Locating& locating =
                history.locatingOf(history.cutsOf(positions_[feature.id]).back().clamping);
            for (const int other : locating.features) {
                if (other != ruling.locator && locating.device == ruling.device) {
                    locators.push_back(part_.features[other].id);
                }
            }
        }
        how = (ruling.way == ToleranceWay::OnDatum
                   ? Message::tr("met by locating on %1 (%2, repeats to %3 mm).")
                   : Message::tr("met from the common datum %1 (%2, repeats to %3 mm)."))
                  .arg(joined(locators))
                  .arg(nameOf(*ruling.device))
                  .arg(ruling.repeat);
    }
    return Message::tr("%1, %2 %3 to %4: %5")
        .arg(feature.id)
        .arg(toleranceKindWords()[static_cast<int>(tolerance.kind)].label)
        .arg(tolerance.value)
        .arg(joined(tolerance.to))
        .arg(how);
}

std::vector<ToleranceVerdict> ToleranceJudge::verdicts(const CutHistory& history) const {
    std::vector<ToleranceVerdict> all;
    for (int i = 0; i < std::ssize(part_.features); ++i) {
        const Feature& feature = part_.features[i];
        for (const Tolerance& tolerance : feature.tolerances) {
            // Several copies of one feature, such as bores in line, are cut in one step.
            Ruling weakest{tolerance.to.empty() || history.cutsOf(i).empty() ? ToleranceWay::Unmet
                                                                             : ToleranceWay::OneClamping};
            for (const std::string& id : tolerance.to) {
                const Ruling ruling =
                    positions_.contains(id) ? rule(tolerance, i, positions_[id], history) : Ruling{};
                weakest = ruling.way > weakest.way ? ruling : weakest;
            }
            all.push_back({feature.id, tolerance, weakest.way, textOf(feature, tolerance, weakest, history)});
        }
    }
    return all;
}

Locating locatingOf(const Setup& setup, const Project& project, const IdIndex& features,
                    const Knowledge& bundled) {
    Locating locating{findById(workholdingOf(project, bundled), setup.workholding)};
    for (const std::string& id : setup.locatesOn) {
        if (features.contains(id)) {
            locating.features.push_back(features[id]);
        }
    }
    return locating;
}

std::vector<ToleranceVerdict> judgeTolerances(const Project& project, const Knowledge& bundled,
                                              const Steps& route) {
    const IdIndex operations(project.operations);
    const IdIndex features(project.features);
    std::vector<Locating> clampings;
    std::vector<std::vector<CutHistory::Entry>> cuts(project.features.size());
    for (std::size_t i = 0; i < route.size(); ++i) {
        const Step& step = route[i];
        if (i == 0 || step.machine != route[i - 1].machine || step.setup != route[i - 1].setup) {
            const Setup* setup = findById(project.setups, step.setup);
            clampings.push_back(setup ? locatingOf(*setup, project, features, bundled) : Locating{});
        }
        const Operation& operation = project.operations[operations[step.operation]];
        if (features.contains(operation.feature) && !renewsACentre(operation)) {
            cuts[features[operation.feature]].push_back(
                {static_cast<int>(clampings.size()) - 1, cutOf(operation.stage) == Cut::Superfinish});
        }
    }
    return ToleranceJudge(project, bundled)
        .verdicts({[&](int feature) { return cuts[feature]; },
                   [&](int clamping) -> const Locating& { return clampings[clamping]; }});
}

} // namespace rw
