#include "core/process/feature_types.h"

#include "core/process/feature_sizes.h"
#include "core/process/tooling.h"

#include <algorithm>

namespace rw {
namespace {

ShapeFaults faultIf(bool impossible, const char* field, const Message& cause) {
    return impossible ? ShapeFaults{{field, cause}} : ShapeFaults();
}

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

ShapeFaults checkThreadedHole(const Feature& hole) {
    const std::optional<double> pitch = sizeOrUsual(hole, &Feature::pitch);
    if (!pitch) {
        return {{"pitch", Message::tr("M%1 has no standard pitch, so give one.").arg(*hole.diameter)}};
    }
    return faultIf(
        *pitch > *hole.diameter / 3, "pitch",
        Message::tr("a pitch of %1 mm is impossible in a thread of %2 mm.").arg(*pitch).arg(*hole.diameter));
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

} // namespace

std::span<const FeatureTypeDescriptor> featureTypeTable() {
    using F = Feature;
    static const std::vector<SizeMember> box{&F::length, &F::width, &F::depth};
    static const std::vector<SizeMember> hole{&F::diameter, &F::depth};
    // clang-format off
    static const auto table = std::to_array<FeatureTypeDescriptor>({
        {Message::tr("Plane"), "plane|face|flat|平面|面",
         "plane", {&F::length, &F::width}, {&F::depth}, nullptr, cutPlane},
        {Message::tr("Step (shoulder)"), "step|shoulder|stepshoulder|台阶|台阶面|台階",
         "recess", box, {}, nullptr, millStep},
        {Message::tr("Slot"), "slot|槽|直槽|通槽",
         "recess", box, {}, nullptr, millSlot},
        {Message::tr("Pocket"), "pocket|型腔|凹腔|腔",
         "recess", box, {&F::cornerRadius}, checkPocket, millPocket},
        {Message::tr("Through hole"), "through-hole|throughhole|thruhole|hole|bore|通孔|孔",
         "hole", hole, {&F::blankDiameter}, checkHole},
        {Message::tr("Blind hole"), "blind-hole|blindhole|盲孔",
         "hole", hole, {&F::blankDiameter}, checkHole},
        {Message::tr("Counterbored hole"), "counterbored-hole|counterboredhole|counterbore|沉孔|沉头孔|沉頭孔",
         "hole", {&F::diameter, &F::depth, &F::counterboreDiameter, &F::counterboreDepth},
         {&F::blankDiameter}, checkCounterboredHole},
        {Message::tr("Threaded hole"), "threaded-hole|threadedhole|tappedhole|thread|螺纹孔|螺紋孔|螺孔",
         "thread", hole, {&F::pitch}, checkThreadedHole},
        {Message::tr("Outer diameter"), "outer-diameter|outerdiameter|od|外圆|外圓|外圆面",
         "outer diameter", {&F::diameter, &F::length}, {&F::blankDiameter}, checkOuterDiameter,
         cutOuterDiameter},
        {Message::tr("End face"), "end-face|endface|端面",
         "end face", {&F::diameter}, {&F::width, &F::depth}, checkEndFace, cutEndFace},
        {Message::tr("Groove"), "groove|环槽|沟槽|退刀槽|越程槽",
         "groove", {&F::diameter, &F::width, &F::depth}, {}, checkGroove, turnGroove, /*shallow=*/true},
        {Message::tr("Keyway"), "keyway|keyseat|键槽|鍵槽",
         "keyway", box, {}, checkKeyway, millPocket, /*shallow=*/true},
        {Message::tr("Chamfer"), "chamfer|倒角",
         "chamfer", {&F::width}, {&F::diameter, &F::length}, checkChamfer, cutChamfer, /*shallow=*/true},
        {Message::tr("Centre hole"), "centre-hole", "centre hole", {}, {}, nullptr, cutChamfer},
        {Message::tr("Taper"), "taper", "taper", {}, {}, nullptr, cutChamfer},
        {Message::tr("External thread"), "external-thread", "external thread", {}, {}, nullptr, cutChamfer},
        {Message::tr("Internal groove"), "internal-groove", "internal groove", {}, {}, nullptr, cutChamfer},
        {Message::tr("Internal keyway"), "internal-keyway", "internal keyway", {}, {}, nullptr, cutChamfer},
        {Message::tr("Countersink"), "countersink", "countersink", {}, {}, nullptr, cutChamfer},
        {Message::tr("Radius"), "radius", "radius", {}, {}, nullptr, cutChamfer},
        {Message::tr("Gear teeth"), "gear-teeth", "gear teeth", {}, {}, nullptr, cutChamfer},
        {Message::tr("Spline"), "spline", "spline", {}, {}, nullptr, cutChamfer},
        {Message::tr("Profile"), "profile", "profile", {}, {}, nullptr, cutChamfer},
    });
    // clang-format on
    static_assert(std::tuple_size_v<decltype(table)> == featureTypeKeys.size());
    return table;
}

} // namespace rw
