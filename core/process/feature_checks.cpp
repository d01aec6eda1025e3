#include "core/process/feature_checks.h"

#include "core/model/id_index.h"
#include "core/model/precedence_graph.h"
#include "core/process/feature_sizes.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace rw {
namespace {

constexpr double smallestSize = 0.01;

/// Returns whether every size is there and in range.
bool checkEachSize(const FeatureCheck& check) {
    const std::size_t before = check.findings.size();
    for (const FeatureSize& size : featureSizes()) {
        const SizeUse use = useOf(check.feature.type, size.member);
        const std::optional<double>& value = check.feature.*size.member;
        if (use == SizeUse::Required && !value) {
            check.report(size.key, Message::tr("its %1 is missing.").arg(size.noun));
        } else if (use != SizeUse::Unused && value &&
                   !(*value >= smallestSize && *value <= largestFeatureSize)) {
            check.report(size.key, Message::tr("a %1 of %2 mm is impossible; sizes run from %3 to %4 mm.")
                                       .arg(size.noun)
                                       .arg(*value)
                                       .arg(smallestSize)
                                       .arg(largestFeatureSize));
        }
    }
    return check.findings.size() == before;
}

void checkShape(const FeatureCheck& check) {
    if (const auto faultsOf = descriptorOf(check.feature.type).checkShape) {
        for (const ShapeFault& fault : faultsOf(check.feature)) {
            check.report(fault.field, fault.cause);
        }
    }
}

void checkFigures(const FeatureCheck& check) {
    const Feature& feature = check.feature;
    constexpr double mostCopies = 100'000;
    if (!(feature.quantity >= 1 && feature.quantity <= mostCopies) ||
        std::floor(feature.quantity) != feature.quantity) {
        check.report("quantity",
                     Message::tr("the quantity must be a whole number from 1 to %1.").arg(mostCopies));
    }
    if (feature.grade && !(*feature.grade >= 1 && *feature.grade <= 18)) {
        check.report("grade",
                     Message::tr("IT%1 is no tolerance grade; they run from 1 to 18.").arg(*feature.grade));
    }
    if (feature.roughness.value_or(1) <= 0) {
        check.report("roughness", Message::tr("the roughness must be above zero."));
    }
}

void checkReferences(const FeatureCheck& check, const Project& project, const IdIndex& features,
                     const IdIndex& setups) {
    const Feature& feature = check.feature;
    for (const std::string& setup : feature.setups) {
        if (!setups.contains(setup)) {
            check.report("setups", Message::tr("the setup %1 is unknown.").arg(setup));
        }
    }
    for (const std::string& datum : feature.datums) {
        if (!features.contains(datum)) {
            check.report("datums", Message::tr("its datum %1 is no feature of the part.").arg(datum));
        }
    }
    if (feature.face.empty()) {
        return;
    }
    if (!features.contains(feature.face)) {
        check.report("face", Message::tr("its face %1 is no feature of the part.").arg(feature.face));
        return;
    }
    const Feature& face = project.features[features[feature.face]];
    if (face.type == FeatureType::OuterDiameter && face.diameter && feature.type == FeatureType::Keyway &&
        (feature.width >= face.diameter || 2 * feature.depth.value_or(0) >= *face.diameter)) {
        check.report("face", Message::tr("the keyway does not fit on %1.").arg(titleOf(face)));
    }
}

/// `referred` gives the ids that a feature names in `field`.
template <class Referred>
void checkCircle(const Project& project, const char* field, const Message& cause, const Referred& referred,
                 Findings& findings) {
    const IdIndex features(project.features);
    PrecedenceGraph graph(static_cast<int>(project.features.size()));
    for (int i = 0; i < graph.size(); ++i) {
        for (const std::string& id : referred(project.features[i])) {
            if (!id.empty() && features.contains(id)) {
                graph.addEdge(i, features[id]);
            }
        }
    }
    const std::vector<int> circle = graph.findCycle();
    std::vector<std::string> ids;
    ids.reserve(circle.size());
    for (const int node : circle) {
        ids.push_back(project.features[node].id);
    }
    if (!circle.empty()) {
        FeatureCheck{project.features[circle.front()], circle.front(), findings}.report(
            field, cause.arg(joined(ids, " → ", 20) + " → " + ids.front()));
    }
}

} // namespace

void FeatureCheck::report(const char* field, const Message& cause, Severity severity) const {
    findings.push_back({severity,
                        {Section::Features, index, field},
                        Message::tr("Feature %1: %2").arg(titleOf(feature)).arg(cause)});
}

std::vector<bool> handMadeFeatures(const Project& project) {
    std::unordered_set<std::string> named;
    for (const Operation& operation : project.operations) {
        if (operation.derived.key.empty()) {
            named.insert(operation.feature);
        }
    }
    std::vector<bool> handMade;
    for (const Feature& feature : project.features) {
        const auto given = [&](const FeatureSize& size) { return (feature.*size.member).has_value(); };
        handMade.push_back(named.contains(feature.id) && std::ranges::none_of(featureSizes(), given));
    }
    return handMade;
}

Findings checkFeatures(const DrawnPart& part, const std::vector<bool>& handMade) {
    const Project& project = part.project;
    Findings findings;
    const IdIndex features(project.features);
    const IdIndex setups(project.setups);
    for (int i = 0; i < std::ssize(project.features); ++i) {
        const FeatureCheck check{project.features[i], i, findings};
        if (check.feature.id.empty()) {
            findings.push_back({Severity::Error,
                                {Section::Features, i, "id"},
                                Message::tr("Row %1: the feature has no id.").arg(i + 1)});
        } else if (features[check.feature.id] != i) {
            check.report("id", Message::tr("row %1 has the same id.").arg(features[check.feature.id] + 1));
        }
        checkFigures(check);
        checkReferences(check, project, features, setups);
        if (handMade[i]) {
            continue;
        }
        if (checkEachSize(check)) {
            checkShape(check);
        }
        if (check.feature.setups.empty() && !part.shape.site(i).placed &&
            (!project.setups.empty() || part.shape.drawn())) {
            check.report("setups",
                         Message::tr("it has no axis and names no setup, so reaching it costs nothing."),
                         Severity::Warning);
        }
    }
    checkCircle(
        project, "datums", Message::tr("its datums are circular: %1."),
        [](const Feature& feature) { return feature.datums; }, findings);
    checkCircle(
        project, "face", Message::tr("the faces that it lies on are circular: %1."),
        [](const Feature& feature) { return std::vector{feature.face}; }, findings);
    return findings;
}

} // namespace rw
