#pragma once

#include "core/process/shape/main_datums.h"

namespace rw {

/// A part with all filled in that its drawing implies: the grade of a fit, the face under a hole, the stock
/// that the blank leaves, and the datum to cut first. Planning reads this, and the user's features stay as
/// they were typed.
struct DrawnPart {
    explicit DrawnPart(const Project& given);

    PartShape shape;
    /// The shop, features and stages, without the operations and what names them.
    Project project;
    MainDatums datums;

    const Feature& feature(int index) const { return project.features[index]; }
    int size() const { return static_cast<int>(project.features.size()); }
    /// Whether deriving chooses how the part is held for it.
    bool proposesSetupsFor(int index) const {
        return shape.site(index).placed && feature(index).setups.empty();
    }
    /// Whether it is a feature of a turned part that no lathe turns.
    bool offAxis(int index) const {
        return shape.turned() && shape.site(index).placed && !shape.site(index).onAxis;
    }
};

} // namespace rw
