#pragma once

#include "ui/parts/compare/charts/chart.h"

#include <QPalette>

class QCPAbstractPlottable;
class QCPAxisRect;

namespace rw {

/// Adds a series to the plot of `rect`, and returns what stands for it in a legend. In `thin` lines many
/// points are drawn much faster.
QCPAbstractPlottable* drawSeries(QCPAxisRect& rect, const ChartSeries& series, const QPalette& colours,
                                 bool thin);
/// Adds the marks of a panel's series, with their labels stacked so that none hides another.
void drawMarks(QCPAxisRect& rect, const ChartPanel& panel, const QPalette& colours);
/// Above a panel that is too low for a label along its axis.
void drawHeading(QCPAxisRect& rect, const QString& text, const QPalette& colours);
void drawCursor(QCPAxisRect& rect, double x, const QPalette& colours);

} // namespace rw
