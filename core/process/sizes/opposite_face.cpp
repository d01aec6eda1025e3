#include "core/process/sizes/opposite_face.h"

namespace rw {

std::optional<OppositeFace> oppositeFace(const Project& project, const PartShape& shape, int flat) {
    const Feature& own = project.features[flat];
    const Site& site = shape.site(flat);
    const auto rank = [&](const OppositeFace& other) {
        const Feature& face = *other.face;
        const bool twin =
            face.diameter == own.diameter && face.length == own.length && face.width == own.width;
        return std::pair(twin, other.distance);
    };
    std::optional<OppositeFace> best;
    for (int i = 0; site.origin && i < std::ssize(project.features); ++i) {
        const Site& across = shape.site(i);
        if (isFlat(project.features[i].type) && across.origin &&
            sameDirection(scaled(across.axis, -1), site.axis)) {
            const OppositeFace other{&project.features[i],
                                     dot(difference(*site.origin, *across.origin), site.axis)};
            if (other.distance > 0 && (!best || rank(other) > rank(*best))) {
                best = other;
            }
        }
    }
    return best;
}

} // namespace rw
