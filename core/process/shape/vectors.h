#pragma once

#include "core/model/drawing.h"

#include <cmath>

namespace rw {

inline double dot(const Vector3& a, const Vector3& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline Vector3 scaled(const Vector3& a, double factor) {
    return {a[0] * factor, a[1] * factor, a[2] * factor};
}

inline Vector3 difference(const Vector3& a, const Vector3& b) {
    return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

inline double norm(const Vector3& a) {
    return std::hypot(a[0], a[1], a[2]);
}

inline Vector3 unit(const Vector3& a) {
    return scaled(a, 1 / norm(a));
}

// Directions are unit vectors, and count as equal within a quarter of a degree.

inline bool sameDirection(const Vector3& a, const Vector3& b) {
    return dot(a, b) > 1 - 1e-5;
}

inline bool parallel(const Vector3& a, const Vector3& b) {
    return std::abs(dot(a, b)) > 1 - 1e-5;
}

inline bool perpendicular(const Vector3& a, const Vector3& b) {
    return std::abs(dot(a, b)) < 4.5e-3;
}

/// From `point` to the line through `origin` along `direction`.
inline double distanceToLine(const Vector3& point, const Vector3& origin, const Vector3& direction) {
    const Vector3 offset = difference(point, origin);
    return norm(difference(offset, scaled(direction, dot(offset, direction))));
}

} // namespace rw
