// The features are made twice, from the sections as they were read and as they are now. Only what differs
// between the two goes into the project, so all that the sections do not show stays as it is.

#include "core/model/editing.h"
#include "core/model/input_limits.h"
#include "core/process/drawing/turned/section_layout.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

/// Moves a point along the axis. One that lay on a surface of the radius `from` goes to that of `to`.
void carryPoint(Vector3& point, int along, double shift, double from, double to) {
    const int second = (along + 1) % 3;
    const int third = (along + 2) % 3;
    if (shift != 0) {
        point[along] = rounded(point[along] + shift, 6);
    }
    if (from != to && from > 0 && to > 0 && std::abs(std::hypot(point[second], point[third]) - from) < 0.01) {
        point[second] = rounded(point[second] * to / from, 6);
        point[third] = rounded(point[third] * to / from, 6);
    }
}

void takeChanges(Feature& feature, const Feature& was, const Feature& now, int along) {
    using F = Feature;
    const auto take = [&](auto... members) {
        ((feature.*members = was.*members == now.*members ? feature.*members : now.*members), ...);
    };
    const bool keyway = now.type == FeatureType::Keyway || now.type == FeatureType::InternalKeyway;
    const bool resized = was.length != now.length || was.width != now.width || was.depth != now.depth ||
                         was.type != now.type ||
                         (now.type == FeatureType::Taper &&
                          (was.diameter != now.diameter || was.endDiameter != now.endDiameter));
    if (keyway) {
        const int radial = (along + 2) % 3;
        carryPoint(*feature.origin, along, (*now.origin)[along] - (*was.origin)[along], (*was.origin)[radial],
                   (*now.origin)[radial]);
    } else if (resized || was.origin != now.origin || was.axis != now.axis) {
        // It may have been entered from its other end, and a taper's sizes go by that.
        feature.origin = now.origin;
        feature.axis = now.axis;
        if (now.type == FeatureType::Taper) {
            feature.diameter = now.diameter;
            feature.endDiameter = now.endDiameter;
        }
    }
    if (limitsOf(was) != limitsOf(now)) {
        setLimits(feature, limitsOf(now));
    }
    take(&F::type, &F::diameter, &F::length, &F::width, &F::depth, &F::pitch, &F::roughness, &F::face,
         &F::thread, &F::endDiameter, &F::module, &F::teeth, &F::internal);
}

/// A feature that no section shows, such as a cross hole, keeps its distance from its section's left end.
void carryAlong(Feature& feature, const TurnedPart& was, const SectionLayout& old, const TurnedPart& now,
                const SectionLayout& laid) {
    const double x = (*feature.origin)[was.along] - was.left;
    if (x > old.length - 1e-4) {
        carryPoint(*feature.origin, was.along, laid.length - old.length, 0, 0);
        return;
    }
    const auto holds = [&](const TurnedSurface& surface) {
        return x > surface.x[0] - 1e-4 && x < surface.x[1] - 1e-4;
    };
    const auto from = std::ranges::find_if(old.outside.surfaces, holds);
    if (from == old.outside.surfaces.end()) {
        return;
    }
    const std::string& id = was.outside[from->main].ids.surface;
    const auto to = std::ranges::find(laid.outside.surfaces, id, [&](const TurnedSurface& surface) {
        return now.outside[surface.main].ids.surface;
    });
    if (!id.empty() && to != laid.outside.surfaces.end()) {
        carryPoint(*feature.origin, was.along, to->x[0] - from->x[0], from->diameter[0] / 2,
                   to->diameter[0] / 2);
    }
}

} // namespace

void applyTurnedPart(Project& project, const TurnedPart& part) {
    const TurnedPart was = turnedPartOf(project);
    const std::vector<Feature> before = featuresOfSections(was, project.features);
    const std::vector<Feature> after = featuresOfSections(part, project.features);
    const SectionLayout oldLayout = layoutOfSections(was);
    const SectionLayout layout = layoutOfSections(part);
    std::vector<Feature> features = project.features;
    std::vector<std::string> gone;
    for (Feature& feature : features) {
        const bool first = findById(features, feature.id) == &feature;
        const Feature* old = first ? findById(before, feature.id) : nullptr;
        const Feature* now = findById(after, feature.id);
        if (old && now) {
            takeChanges(feature, *old, *now, part.along);
        } else if (old) {
            gone.push_back(feature.id);
        } else if (feature.origin && !was.outside.empty() && !part.outside.empty()) {
            carryAlong(feature, was, oldLayout, part, layout);
        }
    }
    std::ranges::copy_if(after, std::back_inserter(features),
                         [&](const Feature& made) { return !findById(project.features, made.id); });
    if (features.size() - gone.size() > limits::features) {
        throw InputError(Message::tr("The table is full: the limit is %1 rows.").arg(limits::features));
    }
    project.features = std::move(features);
    removeFeatures(project, gone);
}

} // namespace rw
