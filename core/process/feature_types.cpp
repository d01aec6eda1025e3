#include "core/process/feature_types.h"

#include "core/process/feature_shapes.h"
#include "core/process/tooling.h"

namespace rw {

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
         "thread", {&F::depth}, {&F::diameter, &F::pitch}, checkThread},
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
        {Message::tr("Centre hole"), "centre-hole|centrehole|centerhole|centre|center|中心孔|顶尖孔",
         "centre hole", {&F::diameter}, {&F::depth}, nullptr, cutCentreHole},
        {Message::tr("Taper"), "taper|cone|锥面|圆锥面|圆锥|锥度|錐面",
         "outer diameter", {&F::diameter, &F::endDiameter, &F::length}, {&F::blankDiameter}, checkTaper,
         cutOuterDiameter},
        {Message::tr("External thread"), "external-thread|externalthread|malethread|outsidethread|外螺纹|外螺紋",
         "external thread", {&F::length}, {&F::diameter, &F::pitch, &F::blankDiameter}, checkThread,
         cutExternalThread, /*shallow=*/true},
        {Message::tr("Internal groove"), "internal-groove|internalgroove|innergroove|recess|内槽|内沟槽|内环槽|內槽",
         "internal groove", {&F::diameter, &F::width, &F::depth}, {}, nullptr, turnInternalGroove,
         /*shallow=*/true},
        {Message::tr("Internal keyway"), "internal-keyway|internalkeyway|hubkeyway|内键槽|孔键槽|轮毂键槽|內鍵槽",
         "internal keyway", box, {}, nullptr, cutInternalKeyway, /*shallow=*/true},
        {Message::tr("Countersink"), "countersink|csk|锪锥孔|锥形沉孔|锥坑|埋头孔",
         "countersink", {&F::diameter}, {&F::endDiameter, &F::angle}, checkCountersink, cutCountersink,
         /*shallow=*/true},
        {Message::tr("Radius"), "radius|fillet|round|圆角|倒圆|圆弧|圓角",
         "radius", {}, {&F::radius, &F::cornerRadius, &F::diameter, &F::length}, checkRadius, cutRadius,
         /*shallow=*/true},
        {Message::tr("Gear teeth"), "gear-teeth|gearteeth|gear|teeth|齿|轮齿|齿形|齿面|齿轮|齒",
         "gear teeth", {}, {&F::module, &F::teeth, &F::diameter, &F::width, &F::length}, checkGearTeeth,
         cutGearTeeth},
        {Message::tr("Spline"), "spline|splines|花键|花鍵",
         "spline", {&F::diameter, &F::length}, {&F::teeth, &F::module, &F::width, &F::depth}, checkSpline,
         cutSpline},
        {Message::tr("Profile"), "profile|contour|轮廓|型面|曲面|成形面|輪廓",
         "profile", {}, {&F::length, &F::area, &F::depth, &F::diameter}, checkProfile, cutProfile},
    });
    // clang-format on
    static_assert(std::tuple_size_v<decltype(table)> == featureTypeKeys.size());
    return table;
}

const char* surfaceOf(const Feature& feature) {
    return descriptorOf(isTaperBore(feature) ? FeatureType::ThroughHole : feature.type).surface;
}

} // namespace rw
