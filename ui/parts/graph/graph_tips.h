#pragma once

#include "ui/parts/graph/graph_scene.h"

namespace rw {

/// Plain text about what the graph shows, for tool tips and screen readers.
class GraphTips {
    Q_DECLARE_TR_FUNCTIONS(rw::GraphTips)
public:
    static QString ofNode(const GraphScene& scene, int node);
    static QString ofLink(const GraphScene& scene, int link);
    /// Of whatever is at the point, or nothing.
    static QString at(const GraphScene& scene, QPointF point, double reach);
};

} // namespace rw
