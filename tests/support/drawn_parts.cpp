#include "tests/support/drawn_parts.h"

#include "core/solve/random.h"
#include "tests/support/feature_parts.h"

#include <algorithm>

namespace rw::test {
namespace {

constexpr std::array usualGrades{6, 7, 8, 9, 11, 12, 13};

void addStages(Project& part, Random& random, bool hardenable) {
    if (random.chance(0.3)) {
        part.stages.push_back({.id = "HT", .seconds = 60, .onBlank = random.chance(0.3)});
    }
    if (hardenable && random.chance(0.25)) {
        part.stages.push_back({.id = "HARD", .kind = StageKind::Hardening, .seconds = 60});
    }
    if (random.chance(0.15)) {
        part.stages.push_back({.id = "PLATE", .kind = StageKind::Plating, .seconds = 60});
    }
}

/// Ties some of the close features to the first of them.
void addTolerances(Project& part, Random& random, ToleranceKind kind) {
    std::string datum;
    for (Feature& feature : part.features) {
        if (feature.grade > 8 || !feature.grade || feature.quantity > 1) {
            continue;
        }
        if (datum.empty()) {
            datum = feature.id;
        } else if (random.chance(0.4)) {
            feature.tolerances = {{kind, random.pick(std::array{0.03, 0.05, 0.1, 0.3}), {datum}}};
        }
    }
}

std::string nextId(const Project& part) {
    return "F" + std::to_string(part.features.size() + 1);
}

void addToSection(Project& part, Random& random, const Feature& section, double from, double to) {
    const double middle = (from + to) / 2;
    const double radius = *section.diameter / 2;
    const int kind = random.below(4);
    if (kind == 0 && to - from >= 20) {
        part.features.push_back({.id = nextId(part),
                                 .type = FeatureType::Keyway,
                                 .length = 14,
                                 .width = 6,
                                 .depth = 2,
                                 .grade = 9,
                                 .origin = Vector3{middle, 0, radius},
                                 .axis = Vector3{0, 0, 1}});
    } else if (kind == 1) {
        const double side = random.chance(0.5) ? 1 : -1;
        part.features.push_back(holeAt(nextId(part), {middle, side * radius, 0}, {0, side, 0}, 5));
    } else {
        part.features.push_back({.id = nextId(part),
                                 .type = FeatureType::Groove,
                                 .diameter = section.diameter,
                                 .width = 3,
                                 .depth = 1,
                                 .origin = Vector3{middle, 0, 0},
                                 .axis = Vector3{1, 0, 0}});
    }
}

} // namespace

Feature outerDiameter(const std::string& id, double diameter, double from, double to, double grade) {
    return {.id = id,
            .type = FeatureType::OuterDiameter,
            .diameter = diameter,
            .length = to - from,
            .grade = grade,
            .origin = Vector3{to, 0, 0},
            .axis = Vector3{1, 0, 0}};
}

Feature throughBore(const std::string& id, double diameter, double from, double to, double grade) {
    Feature bore = holeAt(id, {to, 0, 0}, {1, 0, 0}, diameter, grade);
    bore.depth = to - from;
    return bore;
}

Feature endFace(const std::string& id, double diameter, double at, double side, double roughness) {
    return {.id = id,
            .type = FeatureType::EndFace,
            .diameter = diameter,
            .roughness = roughness,
            .origin = Vector3{at, 0, 0},
            .axis = Vector3{side, 0, 0}};
}

Feature centreHole(const std::string& id, double at, double side) {
    return {.id = id,
            .type = FeatureType::CentreHole,
            .diameter = 3.15,
            .origin = Vector3{at, 0, 0},
            .axis = Vector3{side, 0, 0}};
}

Feature turnedChamfer(const std::string& id, double diameter, double at, double side) {
    return {.id = id,
            .type = FeatureType::Chamfer,
            .diameter = diameter,
            .width = 1,
            .origin = Vector3{at, 0, 0},
            .axis = Vector3{side, 0, 0}};
}

Feature planeAt(const std::string& id, const Vector3& origin, const Vector3& axis, double length,
                double width, double grade) {
    return {.id = id, .length = length, .width = width, .grade = grade, .origin = origin, .axis = axis};
}

Feature holeAt(const std::string& id, const Vector3& origin, const Vector3& axis, double diameter,
               double grade) {
    return {.id = id,
            .type = FeatureType::ThroughHole,
            .diameter = diameter,
            .depth = 20,
            .grade = grade,
            .origin = origin,
            .axis = axis};
}

Project randomTurnedPart(std::uint64_t seed, int features) {
    Random random(seed);
    Project part = starterShop();
    part.batchSize = random.pick(std::array{1, 20, 500});
    const bool hollow = features < 50 && random.chance(0.45);
    const int sections = std::max(1, features / 3);
    const int collar = random.below(sections);
    double length = 0;
    std::vector<double> diameters;
    for (int i = 0; i < sections; ++i) {
        const double from = length;
        length += sections > 10 ? 400.0 / sections : random.between(10, hollow ? 25 : 50);
        diameters.push_back(std::max(42.0, 80 - std::abs(i - collar) * 30.0 / sections -
                                               (random.chance(0.15) && i != collar ? 8 : 0)));
        const Feature section =
            outerDiameter(nextId(part), diameters.back(), from, length, random.pick(usualGrades));
        part.features.push_back(section);
        while (std::ssize(part.features) < (i + 1) * (features - 5) / sections) {
            addToSection(part, random, section, from, length);
        }
    }
    const bool centred = !hollow && (sections > 5 || random.chance(0.6));
    for (const auto& [at, side, diameter] :
         {std::array{0.0, -1.0, diameters.front()}, std::array{length, 1.0, diameters.back()}}) {
        part.features.push_back(
            endFace(nextId(part), diameter, at, side, random.pick(std::array{3.2, 6.3, 12.5})));
        if (centred) {
            part.features.push_back(centreHole(nextId(part), at, side));
        }
        if (random.chance(0.6)) {
            part.features.push_back(turnedChamfer(nextId(part), diameter, at, side));
        }
    }
    if (hollow) {
        part.features.push_back(
            throughBore(nextId(part), random.pick(std::array{20, 30, 36}), 0, length, random.between(7, 11)));
    }
    part.blank = {.kind = random.chance(0.7) ? BlankKind::Bar : BlankKind::Forging,
                  .diameter = 86,
                  .length = length + 6};
    random.shuffle(part.features);
    addTolerances(part, random, ToleranceKind::Runout);
    addStages(part, random, true);
    return part;
}

Project randomBlock(std::uint64_t seed, int features) {
    Random random(seed);
    Project part = starterShop();
    part.batchSize = random.pick(std::array{1, 20, 500});
    const Vector3 sides{static_cast<double>(random.between(150, 400)),
                        static_cast<double>(random.between(100, 300)),
                        static_cast<double>(random.between(40, 200))};
    const bool cast = random.chance(0.5);
    part.material = cast ? "HT200" : "45";
    part.blank = {.kind = cast ? BlankKind::Casting : BlankKind::Plate,
                  .length = sides[0] + 6,
                  .width = sides[1] + 6,
                  .height = sides[2] + 6};
    for (int side = 5; side >= 0; --side) {
        const int along = side / 2;
        Vector3 axis{};
        axis[along] = side % 2 == 0 ? 1 : -1;
        Vector3 origin{};
        origin[along] = axis[along] * sides[along] / 2;
        if (along == 2 || random.chance(0.7)) {
            part.features.push_back(planeAt(nextId(part), origin, axis, sides[(along + 1) % 3],
                                            sides[(along + 2) % 3], random.between(7, 12)));
        }
    }
    const std::vector<Feature> planes = part.features;
    while (std::ssize(part.features) < features) {
        const Feature& face = random.pick(planes);
        Feature feature = holeAt(nextId(part), *face.origin, *face.axis,
                                 random.pick(std::array{6, 8, 10, 12}), random.between(7, 13));
        const int kind = random.below(5);
        if (kind == 0) {
            feature.type = FeatureType::ThreadedHole;
            feature.grade.reset();
        } else if (kind == 1) {
            feature.diameter = random.between(35, 80);
            feature.blankDiameter = cast ? std::optional(*feature.diameter - 8) : std::nullopt;
        } else if (kind == 2) {
            feature = {.id = feature.id,
                       .type = FeatureType::Pocket,
                       .length = 40,
                       .width = 25,
                       .depth = 6,
                       .grade = random.between(8, 12),
                       .origin = face.origin,
                       .axis = face.axis};
        }
        feature.quantity = kind == 1 ? 1 : random.between(1, 4);
        part.features.push_back(feature);
    }
    addTolerances(part, random, ToleranceKind::Position);
    addStages(part, random, false);
    return part;
}

} // namespace rw::test
