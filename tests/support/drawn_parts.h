#pragma once

#include "core/model/project.h"

namespace rw::test {

// Features of a part that is turned about X. Each runs from `from` to `to`.

Feature outerDiameter(const std::string& id, double diameter, double from, double to, double grade = 12);
Feature throughBore(const std::string& id, double diameter, double from, double to, double grade = 12);
/// `side` is -1 for the left end and 1 for the right.
Feature endFace(const std::string& id, double diameter, double at, double side, double roughness = 12.5);
Feature centreHole(const std::string& id, double at, double side);
Feature turnedChamfer(const std::string& id, double diameter, double at, double side);

/// A plane through `origin` that faces along `axis`.
Feature planeAt(const std::string& id, const Vector3& origin, const Vector3& axis, double length,
                double width, double grade = 12);
Feature holeAt(const std::string& id, const Vector3& origin, const Vector3& axis, double diameter,
               double grade = 12);

/// In the starter shop, with about so many features, tolerances among them and perhaps heat treatments: a
/// shaft, sleeve or disc, and a plate or housing.
Project randomTurnedPart(std::uint64_t seed, int features);
Project randomBlock(std::uint64_t seed, int features);

} // namespace rw::test
