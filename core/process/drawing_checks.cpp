#include "core/process/drawing_checks.h"

#include "core/process/drawing/fits.h"
#include "core/process/feature_checks.h"
#include "core/process/feature_sizes.h"
#include "core/process/setups/holding.h"
#include "core/process/setups/practice_words.h"

#include <algorithm>

namespace rw {
namespace {

void checkPlace(const FeatureCheck& check, const PartShape& shape) {
    const Feature& feature = check.feature;
    const Site& site = shape.site(check.index);
    const auto inRange = [](double coordinate) { return std::abs(coordinate) <= 20 * largestFeatureSize; };
    if (feature.origin && !std::ranges::all_of(*feature.origin, inRange)) {
        check.report("origin",
                     Message::tr("its origin is more than %1 mm from zero.").arg(20 * largestFeatureSize));
    } else if (feature.axis && !std::isnormal(norm(*feature.axis))) {
        check.report("axis", Message::tr("its axis has no direction."));
    } else if (feature.origin && !feature.axis) {
        check.report("axis", Message::tr("it has an origin, so give its axis too."));
    } else if (feature.axis && !feature.origin &&
               (needsTurning(feature) || feature.type == FeatureType::CentreHole)) {
        check.report("origin", Message::tr("it is turned, so give its origin as well as its axis."));
    } else if (site.onAxis && feature.quantity > 1 && feature.setups.empty() &&
               (feature.type == FeatureType::CentreHole || feature.type == FeatureType::EndFace)) {
        check.report(
            "quantity",
            Message::tr(
                "the two ends of a part are cut in different clampings, so give each a feature of its own."));
    }
}

void checkTolerances(const FeatureCheck& check, const IdIndex& features) {
    for (const Tolerance& tolerance : check.feature.tolerances) {
        if (!(tolerance.value > 0 && tolerance.value <= largestFeatureSize)) {
            check.report("tolerances",
                         Message::tr("a geometric tolerance of %1 mm is impossible.").arg(tolerance.value));
        }
        if (tolerance.to.empty()) {
            check.report("tolerances", Message::tr("a geometric tolerance needs a datum."));
        }
        for (const std::string& datum : tolerance.to) {
            if (!features.contains(datum)) {
                check.report("tolerances", Message::tr("its datum %1 is no feature of the part.").arg(datum));
            }
        }
    }
}

} // namespace

Findings checkBlank(const DrawnPart& part) {
    const std::optional<Blank>& blank = part.project.blank;
    const Place place{Section::Features, none, "blank"};
    if (!blank) {
        return part.shape.drawn() ? Findings{{Severity::Warning, place,
                                              Message::tr("The part has no blank, so its route begins with "
                                                          "no sawing, forging or casting.")}}
                                  : Findings();
    }
    for (const std::optional<double>& size : {blank->diameter, blank->length, blank->width, blank->height,
                                              blank->bore, blank->stock, blank->weight}) {
        if (size && !(*size > 0 && *size <= largestFeatureSize)) {
            return {{Severity::Error, place,
                     Message::tr("The blank has a size of %1, which is impossible.").arg(*size)}};
        }
    }
    if (blank->bore && blank->diameter && blank->bore >= blank->diameter) {
        return {{Severity::Error, place,
                 Message::tr("The bore of the blank must be smaller than its diameter.")}};
    }
    if (part.shape.turned() && blank->diameter && blank->length &&
        *blank->length < part.shape.length() - 0.01) {
        return {{Severity::Error, place,
                 Message::tr("The blank is %1 mm long, but the part is %2 mm long.")
                     .arg(*blank->length)
                     .arg(roundedText(part.shape.length(), 2))}};
    }
    return {};
}

Findings checkWorkholding(const Project& project, const Knowledge& bundled) {
    Findings findings;
    const std::vector<Workholding>& devices = workholdingOf(project, bundled);
    for (int i = 0; i < std::ssize(devices); ++i) {
        if (const Message fault = faultOf(devices[i], devices); !fault.empty()) {
            findings.push_back(
                {Severity::Warning,
                 {Section::Workholding, i, "id"},
                 Message::tr("Row %1 of the workholding is not used. %2").arg(i + 1).arg(fault)});
        }
    }
    for (int i = 0; i < std::ssize(project.setups); ++i) {
        const Setup& setup = project.setups[i];
        if (!setup.workholding.empty() && !findById(devices, setup.workholding) &&
            !findById(project.rules.derivedSetups, setup.id)) {
            findings.push_back({Severity::Warning,
                                {Section::Setups, i, "workholding"},
                                Message::tr("Setup %1 names the unknown workholding %2.")
                                    .arg(setup.id)
                                    .arg(setup.workholding)});
        }
    }
    return findings;
}

Findings checkDrawing(const Project& project, const PartShape& shape) {
    Findings findings;
    const IdIndex features(project.features);
    for (int i = 0; i < std::ssize(project.features); ++i) {
        const FeatureCheck check{project.features[i], i, findings};
        checkPlace(check, shape);
        checkTolerances(check, features);
        if (const std::optional<Message> fault = faultOfLimits(check.feature)) {
            check.report("fit", *fault);
        }
    }
    return findings;
}

} // namespace rw
