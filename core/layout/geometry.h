#pragma once

#include <cmath>
#include <vector>

namespace rw {

/// In pixels at 100 % zoom, with y going down. A node's position is its top left corner.
struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};
using Points = std::vector<Point>;

inline constexpr double nodeWidth = 156;
inline constexpr double nodeHeight = 48;
/// From one layer to the next, and from one node to the next within a layer.
inline constexpr double columnPitch = 204;
inline constexpr double rowPitch = 64;
/// What a node in a chain keeps free above and below itself for the frames of its alternative.
inline constexpr double frameRoomAbove = 22;
inline constexpr double frameRoomBelow = 6;
/// What a group keeps free below itself for its tag.
inline constexpr double groupRoomBelow = 18;

inline bool nodesOverlap(Point a, Point b, double clearance = 0) {
    return std::abs(a.x - b.x) < nodeWidth + clearance && std::abs(a.y - b.y) < nodeHeight + clearance;
}

} // namespace rw
