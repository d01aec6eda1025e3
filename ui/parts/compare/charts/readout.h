#pragma once

#include "ui/parts/compare/charts/chart.h"

#include <QSizeF>

namespace rw {

/// What a panel holds at a point, a line for each series. `pixel` is the size of one pixel on its axes.
QString readoutAt(const Chart& chart, const ChartPanel& panel, QPointF point, QSizeF pixel);

} // namespace rw
