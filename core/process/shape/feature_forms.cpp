#include "core/process/shape/feature_forms.h"

#include "core/process/feature_types.h"

namespace rw {

bool isBore(const Feature& feature) {
    return isHole(feature.type) || isTaperBore(feature);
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
