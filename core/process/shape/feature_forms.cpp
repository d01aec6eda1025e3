#include "core/process/shape/feature_forms.h"

namespace rw {

bool isBore(const Feature& feature) {
    using enum FeatureType;
    return feature.type == ThroughHole || feature.type == BlindHole || feature.type == CounterboredHole ||
           feature.type == ThreadedHole || (feature.type == Taper && feature.internal);
}

bool isOutside(const Feature& feature) {
    return feature.type == FeatureType::OuterDiameter ||
           (feature.type == FeatureType::Taper && !feature.internal);
}

bool needsTurning(const Feature& feature) {
    return isOutside(feature) || feature.type == FeatureType::ExternalThread ||
           feature.type == FeatureType::Groove;
}

bool breaksAnEdge(FeatureType type) {
    return type == FeatureType::Chamfer || type == FeatureType::Radius || type == FeatureType::Countersink;
}

bool isFlat(FeatureType type) {
    return type == FeatureType::Plane || type == FeatureType::EndFace;
}

bool hasTeeth(FeatureType type) {
    return type == FeatureType::GearTeeth || type == FeatureType::Spline;
}

} // namespace rw
