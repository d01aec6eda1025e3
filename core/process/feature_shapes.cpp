#include "core/process/feature_shapes.h"

#include "core/process/feature_sizes.h"
#include "core/process/thread_names.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

ShapeFaults faultIf(bool impossible, const char* field, const Message& cause) {
    return impossible ? ShapeFaults{{field, cause}} : ShapeFaults();
}

ShapeFaults checkThreadName(const Feature& feature) {
    if (feature.thread.empty()) {
        return {};
    }
    const std::optional<ThreadName> name = readThreadName(feature.thread);
    if (!name || name->diameter > largestFeatureSize || name->pitch.value_or(1) < smallestFeatureSize) {
        return {
            {"thread", Message::tr("the thread \"%1\" is not understood. Write it as M16x1.5, 1/4-20 UNC, "
                                   "G1/2, Rc1/4 or 3/8 NPT, or give only its diameter and pitch.")
                           .arg(feature.thread)}};
    }
    // People round the sizes of inch threads.
    const auto differ = [](std::optional<double> given, std::optional<double> named) {
        return given && named && std::abs(*given - *named) > 0.03 * *named;
    };
    if (differ(feature.diameter, name->diameter)) {
        return {{"diameter", Message::tr("the thread %1 has a diameter of %2 mm.")
                                 .arg(feature.thread)
                                 .arg(roundedText(name->diameter, 3))}};
    }
    return faultIf(differ(feature.pitch, name->pitch), "pitch",
                   Message::tr("the thread %1 has a pitch of %2 mm.")
                       .arg(feature.thread)
                       .arg(roundedText(name->pitch.value_or(0), 3)));
}

ShapeFaults checkToothCount(double teeth) {
    constexpr double fewest = 3;
    constexpr double most = 2000;
    return faultIf(!(teeth >= fewest && teeth <= most) || std::floor(teeth) != teeth, "teeth",
                   Message::tr("the teeth must be a whole number from %1 to %2.").arg(fewest).arg(most));
}

} // namespace

ShapeFaults checkHole(const Feature& hole) {
    return faultIf(sizeOrUsual(hole, &Feature::blankDiameter) >= hole.diameter, "blank_diameter",
                   Message::tr("the cored opening must be smaller than the hole."));
}

ShapeFaults checkCounterboredHole(const Feature& hole) {
    ShapeFaults faults = checkHole(hole);
    if (hole.counterboreDiameter <= hole.diameter) {
        faults.push_back(
            {"counterbore_diameter", Message::tr("the counterbore must be wider than the hole.")});
    }
    if (hole.counterboreDepth >= hole.depth) {
        faults.push_back(
            {"counterbore_depth", Message::tr("the counterbore must be shallower than the hole.")});
    }
    return faults;
}

ShapeFaults checkThread(const Feature& thread) {
    if (ShapeFaults faults = checkThreadName(thread); !faults.empty()) {
        return faults;
    }
    const std::optional<double> diameter = sizeOrUsual(thread, &Feature::diameter);
    const std::optional<double> pitch = sizeOrUsual(thread, &Feature::pitch);
    if (!diameter) {
        return {{"diameter", Message::tr("give its diameter, or the name of its thread.")}};
    }
    if (!pitch) {
        return {{"pitch", Message::tr("M%1 has no standard pitch, so give one.").arg(*diameter)}};
    }
    if (*pitch > *diameter / 3) {
        return {
            {"pitch",
             Message::tr("a pitch of %1 mm is impossible in a thread of %2 mm.").arg(*pitch).arg(*diameter)}};
    }
    return thread.type == FeatureType::ExternalThread ? checkOuterDiameter(withUsualSizes(thread))
                                                      : ShapeFaults();
}

ShapeFaults checkOuterDiameter(const Feature& feature) {
    return faultIf(sizeOrUsual(feature, &Feature::blankDiameter) <= feature.diameter, "blank_diameter",
                   Message::tr("the blank must be thicker than the finished diameter."));
}

ShapeFaults checkEndFace(const Feature& face) {
    return faultIf(2 * face.width.value_or(0) > *face.diameter, "width",
                   Message::tr("a shoulder cannot be wider than its radius."));
}

ShapeFaults checkGroove(const Feature& groove) {
    return faultIf(2 * *groove.depth >= *groove.diameter, "depth",
                   Message::tr("a groove this deep would cut the part in two."));
}

ShapeFaults checkPocket(const Feature& pocket) {
    return faultIf(2 * pocket.cornerRadius.value_or(0) > std::min(*pocket.length, *pocket.width),
                   "corner_radius", Message::tr("the corner radius does not fit in the pocket."));
}

ShapeFaults checkKeyway(const Feature& keyway) {
    return faultIf(keyway.length < keyway.width, "length",
                   Message::tr("a keyway cannot be shorter than it is wide."));
}

ShapeFaults checkChamfer(const Feature& chamfer) {
    return faultIf(!chamfer.length && !chamfer.diameter, "length",
                   Message::tr("give the length or the diameter of its edge."));
}

ShapeFaults checkTaper(const Feature& taper) {
    const double large = std::max(*taper.diameter, *taper.endDiameter);
    if (taper.diameter == taper.endDiameter) {
        return {{"end_diameter", Message::tr("the two diameters of a taper must differ.")}};
    }
    if (taper.internal) {
        return faultIf(taper.blankDiameter >= large, "blank_diameter",
                       Message::tr("the cored opening must be smaller than the hole."));
    }
    return faultIf(sizeOrUsual(taper, &Feature::blankDiameter) < large, "blank_diameter",
                   Message::tr("the blank must be thicker than the finished diameter."));
}

ShapeFaults checkCountersink(const Feature& countersink) {
    if (countersink.angle && !(*countersink.angle >= 10 && *countersink.angle <= 170)) {
        return {{"angle", Message::tr("the angle of a countersink runs from 10° to 170°.")}};
    }
    return faultIf(countersink.endDiameter >= countersink.diameter, "end_diameter",
                   Message::tr("the countersink must be wider than the hole."));
}

ShapeFaults checkRadius(const Feature& radius) {
    if (!sizeOrUsual(radius, &Feature::radius)) {
        return {{"radius", Message::tr("its %1 is missing.").arg(Message::tr("radius"))}};
    }
    return checkChamfer(radius);
}

ShapeFaults checkGearTeeth(const Feature& gear) {
    const std::optional<double> teeth = sizeOrUsual(gear, &Feature::teeth);
    if (!teeth || !sizeOrUsual(gear, &Feature::module)) {
        return {{gear.module ? "teeth" : "module",
                 Message::tr("give two of the module, the number of teeth and the tip diameter.")}};
    }
    if (!gear.width && !gear.length) {
        return {{"width", Message::tr("its %1 is missing.").arg(Message::tr("width"))}};
    }
    return checkToothCount(*teeth);
}

ShapeFaults checkSpline(const Feature& spline) {
    const std::optional<double> teeth = sizeOrUsual(spline, &Feature::teeth);
    if (!teeth) {
        return {{"teeth", Message::tr("give the number of teeth, or the module.")}};
    }
    if (2 * *sizeOrUsual(spline, &Feature::depth) >= *spline.diameter) {
        return {{"depth", Message::tr("a groove this deep would cut the part in two.")}};
    }
    return checkToothCount(*teeth);
}

ShapeFaults checkProfile(const Feature& profile) {
    if (!profile.area) {
        return faultIf(!profile.length, "length", Message::tr("give the length or the area of the profile."));
    }
    return faultIf(
        !(*profile.area >= smallestFeatureSize && *profile.area <= largestFeatureSize * largestFeatureSize),
        "area", Message::tr("an area of %1 mm² is impossible.").arg(*profile.area));
}

} // namespace rw
