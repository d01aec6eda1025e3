#pragma once

#include "core/model/feature.h"
#include "core/model/message.h"

namespace rw {

/// How far a size may lie above its nominal value, and how far at least, in mm.
struct Deviations {
    double upper;
    double lower;
    bool operator==(const Deviations&) const = default;
};

/// After ISO 286, in mm, for IT1 to IT18 and sizes to 3150 mm. Beyond those it is the nearest in the table.
double standardTolerance(int grade, double size);
/// Of a class such as "H7" or "k6". Nothing if ISO 286 has no such class at this size.
std::optional<Deviations> deviationsOfFit(const std::string& fit, double size);
/// Whether it is written as a class of ISO 286, whatever the size.
bool isFitClass(const std::string& text);
/// Such as "6H", "5g6g" or "2B".
bool isThreadClass(const std::string& text);
bool isThread(FeatureType type);

bool limitsAreOnDiameter(const Feature& feature);
/// The size that its fit or limits are on: its diameter, or else its width.
std::optional<double> tolerancedSize(const Feature& feature);
/// Those of its fit, or else its own. Of its own, one that is absent is zero.
std::optional<Deviations> deviationsOf(const Feature& feature);
/// The finest of its grade, its fit's, and the coarsest that keeps within its limits.
std::optional<double> gradeOf(const Feature& feature);
/// Why its fit or limits cannot be, as a sentence that begins in lower case.
std::optional<Message> faultOfLimits(const Feature& feature);

/// "+0.018/+0.002", "±0.1" or "0/−0.03"
std::string deviationsText(Deviations deviations);
/// "35 +0.018/+0.002"
std::string limitsText(double size, Deviations deviations);

} // namespace rw
