#pragma once

#include "core/compare/setting_sweep.h"
#include "core/compare/trace.h"

namespace rw {

// Each row of a CSV text ends with its seed's settings and the command that repeats the run.

/// A row for each run of each comparison.
std::string runsCsv(std::span<const Comparison> comparisons);
/// A row for each sampled iteration of each run.
std::string tracesCsv(std::span<const TracedRun> runs);

std::string comparisonJson(const Comparison& comparison);
std::string sweepJson(const SettingSweep& sweep);

} // namespace rw
