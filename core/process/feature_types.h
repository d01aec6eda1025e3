#pragma once

#include "core/model/feature.h"
#include "core/model/message.h"

#include <span>
#include <string_view>

namespace rw {

struct StockLayer;
struct TooledStep;
class Workshop;

using SizeMember = std::optional<double> Feature::*;

/// Sizes that cannot be, though each is in range.
struct ShapeFault {
    const char* field;
    Message cause;
};
using ShapeFaults = std::vector<ShapeFault>;

/// The importer, the window, the planner and the tests know a type of feature by its row.
struct FeatureTypeDescriptor {
    Message label;
    /// What sheets call it, parted by "|". Its key is the first.
    std::string_view spellings;
    /// Its method chains are those of this surface.
    const char* surface;
    std::vector<SizeMember> required;
    std::vector<SizeMember> optional;
    /// Called once the required sizes are there. May be null.
    ShapeFaults (*checkShape)(const Feature&) = nullptr;
    /// Fits tools to one cut. Null for a hole, whose cuts are fitted together by toolHole().
    TooledStep (*tool)(const StockLayer&, const Workshop&) = nullptr;
    /// It waits for the finishing of its face, which would take it away or hammer across it.
    bool shallow = false;
};

/// In the order of FeatureType.
std::span<const FeatureTypeDescriptor> featureTypeTable();
inline const FeatureTypeDescriptor& descriptorOf(FeatureType type) {
    return featureTypeTable()[static_cast<std::size_t>(type)];
}
inline bool isHole(FeatureType type) {
    return descriptorOf(type).tool == nullptr;
}
inline bool isTaperBore(const Feature& feature) {
    return feature.type == FeatureType::Taper && feature.internal;
}
/// That of its type, but a taper bore is made as a hole is.
const char* surfaceOf(const Feature& feature);

} // namespace rw
