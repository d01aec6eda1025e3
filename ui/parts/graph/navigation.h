#pragma once

#include "ui/kit/diagram/diagram.h"

namespace rw {

/// The nearest node in a direction such as (1, 0), with those straight ahead preferred; or `none`.
int nodeTowards(const Diagram& diagram, int from, QPointF direction);
/// `none` only if there is no node.
int nodeNearest(const Diagram& diagram, QPointF point);
/// The nodes whose id, name or feature holds the text, whatever its case; an equal id comes first.
std::vector<int> nodesMatching(const Project& project, const QString& text);

} // namespace rw
