#include "core/process/shape/drawn_part.h"

#include "core/process/drawing/fits.h"

#include <algorithm>

namespace rw {
namespace {

/// What the blank has on one side of a turned diameter, where all have about the same.
std::optional<double> castStockOf(const Blank& blank, const PartShape& shape) {
    double largest = 0;
    for (const int section : shape.outerSections()) {
        largest = std::max(largest, shape.site(section).diameter);
    }
    return blank.stock || !(largest > 0 && blank.diameter > largest)
               ? blank.stock
               : std::optional((*blank.diameter - largest) / 2);
}

void takeStockFrom(const Blank& blank, const PartShape& shape, int index, Feature& feature) {
    const Site& site = shape.site(index);
    const bool shaped = blank.kind >= BlankKind::Forging;
    const bool outside = needsTurning(feature) && feature.type != FeatureType::Groove;
    if (outside && !feature.blankDiameter && feature.diameter) {
        if (!shaped && (site.onAxis || !site.placed)) {
            feature.blankDiameter = blank.diameter;
        } else if (const std::optional<double> stock = castStockOf(blank, shape)) {
            feature.blankDiameter = std::max(site.diameter, *feature.diameter) + 2 * *stock;
        }
    } else if (!feature.blankDiameter && blank.bore && blank.bore < feature.diameter &&
               std::ranges::count(shape.innerSections(), index) > 0) {
        feature.blankDiameter = blank.bore;
    }
    if (!isFlat(feature.type) || feature.depth) {
        return;
    }
    const bool end = index == shape.endFace(LeftEnd) || index == shape.endFace(RightEnd);
    if (end && shape.length() > 0 && blank.length > shape.length() + 0.1) {
        feature.depth = (*blank.length - shape.length()) / 2;
    } else if (shaped) {
        feature.depth = blank.stock;
    }
}

bool liesOnATurnedFace(const Project& project, const Site& site) {
    return std::ranges::any_of(site.faces, [&](int face) { return needsTurning(project.features[face]); });
}

} // namespace

DrawnPart::DrawnPart(const Project& given)
    : shape(given), project{.batchSize = given.batchSize,
                            .machines = given.machines,
                            .tools = given.tools,
                            .setups = given.setups,
                            .changes = given.changes,
                            .material = given.material,
                            .features = given.features,
                            .stages = given.stages,
                            .knowledge = given.knowledge,
                            .blank = given.blank} {
    for (int i = 0; i < size(); ++i) {
        Feature& feature = project.features[i];
        const Site& site = shape.site(i);
        feature.grade = gradeOf(feature);
        if ((feature.face.empty() || site.behindBore) && !site.faces.empty()) {
            feature.face = given.features[site.faces.front()].id;
        }
        if (given.blank) {
            takeStockFrom(*given.blank, shape, i, feature);
        }
        // The round face of a boss is milled, unless the boss is turned.
        if (feature.type == FeatureType::EndFace && feature.diameter && site.placed && !site.onAxis &&
            !liesOnATurnedFace(given, site)) {
            feature.type = FeatureType::Plane;
            feature.length = feature.width = feature.diameter;
        }
    }
    // The crests of a thread keep the diameter under it, which roughing would leave too coarse.
    constexpr double crestGrade = 10;
    for (int i = 0; i < size(); ++i) {
        for (const int face : shape.site(i).faces) {
            if (Feature& under = project.features[face];
                feature(i).type == FeatureType::ExternalThread && under.type == FeatureType::OuterDiameter) {
                under.grade = under.grade.value_or(crestGrade);
            }
        }
    }
    datums = mainDatumsOf(project, shape);
    const auto ordered = [](const Feature& feature) { return feature.datumOrder.has_value(); };
    if (datums.plane != none && std::ranges::none_of(project.features, ordered)) {
        project.features[datums.plane].datumOrder = 1;
    }
}

} // namespace rw
