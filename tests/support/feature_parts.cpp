#include "tests/support/feature_parts.h"

#include "core/io/files/shop_file.h"
#include "core/solve/random.h"
#include "tests/support/paths.h"

namespace rw::test {
namespace {

void drawOwnSizes(Feature& feature, Random& random) {
    using enum FeatureType;
    if (feature.type == CentreHole) {
        feature.diameter = random.pick(std::array{2.5, 3.15});
    } else if (feature.type == Taper) {
        feature.diameter = random.between(40, 60);
        feature.endDiameter = *feature.diameter - random.between(2, 8);
        feature.internal = random.chance(0.4);
    } else if (feature.type == InternalGroove || feature.type == Spline) {
        feature.diameter = random.between(40, 90);
        feature.teeth = 8;
    } else if (feature.type == Radius) {
        feature.radius = random.between(1, 5);
    } else if (feature.type == GearTeeth) {
        feature.diameter.reset();
        feature.module = random.pick(std::array{2, 3});
        feature.teeth = random.between(17, 60);
        feature.internal = random.chance(0.3);
    }
}

void drawSizes(Feature& feature, Random& random) {
    using enum FeatureType;
    feature.length = random.between(30, 120);
    feature.width = random.between(8, 28);
    feature.depth = random.between(2, 9);
    feature.diameter = random.pick(std::array{6, 8, 10, 12, 16});
    if (feature.type == CounterboredHole) {
        feature.counterboreDiameter = *feature.diameter + 6;
        feature.counterboreDepth = 1;
    } else if (feature.type == ThroughHole && random.chance(0.4)) {
        feature.diameter = random.between(35, 90);
        feature.blankDiameter = random.chance(0.5) ? std::optional(*feature.diameter - 6) : std::nullopt;
    } else if (feature.type == OuterDiameter || feature.type == EndFace || feature.type == Groove) {
        feature.diameter = random.between(60, 90);
    } else if (feature.type == Chamfer) {
        feature.width = 1;
    }
    drawOwnSizes(feature, random);
    const bool coarse = feature.type == Groove || feature.type == Chamfer || feature.type == InternalGroove ||
                        feature.type == InternalKeyway || feature.type == Countersink ||
                        feature.type == Radius;
    feature.grade = random.between(coarse ? 10 : 7, 13);
    feature.roughness =
        random.pick(std::array{coarse || feature.type == ThreadedHole ? 3.2 : 1.6, 3.2, 6.3, 12.5});
}

} // namespace

Project starterShop() {
    static const Project shop = loadShop(sourcePath("resources/shops/starter-shop.rws"));
    return shop;
}

Project randomFeaturePart(std::uint64_t seed, int features) {
    Random random(seed);
    Project part = starterShop();
    part.material =
        random.pick(std::array{"steel", "cast iron", "aluminium", "stainless steel", "40Cr", "bronze"});
    for (int i = 0; i < features; ++i) {
        Feature feature{.id = "F" + std::to_string(i + 1),
                        .type = static_cast<FeatureType>(random.below(featureTypeKeys.size())),
                        .quantity = static_cast<double>(random.between(1, 3)),
                        .setups = {random.pick(part.setups).id},
                        .main = random.chance(0.25)};
        drawSizes(feature, random);
        if (i > 0 && random.chance(0.6)) {
            feature.face = random.pick(part.features).id;
        }
        if (random.chance(1.5 / features)) {
            feature.datumOrder = random.between(1, 3);
        }
        part.features.push_back(feature);
    }
    // In an order of their own, so that datums and faces pull against each other.
    random.shuffle(part.features);
    for (int i = 1; i < features; ++i) {
        if (random.chance(0.4)) {
            part.features[i].datums = {part.features[random.below(std::min(i, 8))].id};
        }
    }
    for (std::size_t kind = 0; kind <= static_cast<std::size_t>(StageKind::Inspection); ++kind) {
        if (random.chance(0.3)) {
            part.stages.push_back({.id = "S" + std::to_string(kind),
                                   .kind = static_cast<StageKind>(kind),
                                   .after = static_cast<Cut>(random.below(cutKeys.size())),
                                   .seconds = 60});
        }
    }
    return part;
}

} // namespace rw::test
