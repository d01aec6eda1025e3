#include "core/process/drawing/fits.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

/// Limits are drawn to the µm, and a class may end in half of one.
constexpr double limitSlack = 0.00051;

/// Whether its toleranced size lies in the material's hollow. Nothing where a drawing may have it either way.
std::optional<bool> isHollow(const Feature& feature) {
    switch (feature.type) {
    case FeatureType::ThroughHole:
    case FeatureType::BlindHole:
    case FeatureType::CounterboredHole:
    case FeatureType::ThreadedHole:
    case FeatureType::InternalGroove:
    case FeatureType::InternalKeyway:
    case FeatureType::Keyway:
    case FeatureType::Slot:
    case FeatureType::Pocket:
        return true;
    case FeatureType::OuterDiameter:
    case FeatureType::ExternalThread:
        return false;
    case FeatureType::Taper:
        return feature.internal;
    default:
        return std::nullopt;
    }
}

bool hasThreadClass(const Feature& feature) {
    return (isThread(feature.type) || feature.type == FeatureType::Spline) && isThreadClass(feature.fit);
}

std::optional<Deviations> ownDeviations(const Feature& feature) {
    if (!feature.upper && !feature.lower) {
        return std::nullopt;
    }
    return Deviations{feature.upper.value_or(0), feature.lower.value_or(0)};
}

/// The limits of a face are on its distance from another, which is unknown. Its own size stands in.
double gradedSize(const Feature& feature) {
    constexpr double middlingSize = 50;
    return tolerancedSize(feature).value_or(feature.length.value_or(middlingSize));
}

std::optional<Message> faultOfThreadClass(const Feature& feature) {
    const char letter = feature.fit.back();
    const bool ofNut = letter == 'B' || letter == 'G' || letter == 'H';
    if (!isThread(feature.type) || ofNut == (feature.type == FeatureType::ThreadedHole)) {
        return std::nullopt;
    }
    return (ofNut ? Message::tr("%1 is the class of an internal thread.")
                  : Message::tr("%1 is the class of an external thread."))
        .arg(feature.fit);
}

std::optional<Message> faultOfFit(const Feature& feature) {
    if (hasThreadClass(feature)) {
        return faultOfThreadClass(feature);
    }
    if (isThread(feature.type)) {
        return Message::tr("%1 is no class of thread, such as 6H, 6g or 2B.").arg(feature.fit);
    }
    if (!isFitClass(feature.fit)) {
        return Message::tr("%1 is no ISO 286 class, such as H7 or k6.").arg(feature.fit);
    }
    const bool ofHole = feature.fit.front() < 'a';
    if (isHollow(feature).value_or(ofHole) != ofHole) {
        return (ofHole ? Message::tr("%1 is the class of a hole; that of a shaft has small letters.")
                       : Message::tr("%1 is the class of a shaft; that of a hole or a slot has capitals."))
            .arg(feature.fit);
    }
    const std::optional<double> size = tolerancedSize(feature);
    if (!size) {
        return Message::tr("the fit %1 needs a diameter or a width.").arg(feature.fit);
    }
    const std::optional<Deviations> standard = deviationsOfFit(feature.fit, *size);
    if (!standard) {
        return Message::tr("ISO 286 has no class %1 at %2 mm, so give its limits.")
            .arg(feature.fit)
            .arg(*size);
    }
    if (std::abs(feature.upper.value_or(standard->upper) - standard->upper) > limitSlack ||
        std::abs(feature.lower.value_or(standard->lower) - standard->lower) > limitSlack) {
        return Message::tr("%1 is %2, which disagrees with the limits %3.")
            .arg(feature.fit)
            .arg(limitsText(*size, *standard))
            .arg(deviationsText(*ownDeviations(feature)));
    }
    return std::nullopt;
}

std::string signedText(double deviation) {
    const std::string digits = roundedText(std::abs(deviation), 6);
    return digits == "0" ? digits : (deviation > 0 ? "+" : "−") + digits;
}

} // namespace

bool isThread(FeatureType type) {
    return type == FeatureType::ThreadedHole || type == FeatureType::ExternalThread;
}

bool isThreadClass(const std::string& text) {
    const auto isPair = [&](std::size_t at, std::string_view grades, std::string_view letters) {
        return grades.find(text[at]) != std::string_view::npos &&
               letters.find(text[at + 1]) != std::string_view::npos;
    };
    const auto isMetric = [&](std::size_t at) { return isPair(at, "3456789", "efghGH"); };
    return (text.size() == 2 && (isMetric(0) || isPair(0, "123", "AB"))) ||
           (text.size() == 4 && isMetric(0) && isMetric(2));
}

bool limitsAreOnDiameter(const Feature& feature) {
    // The diameter of a keyway is that of its shaft or bore.
    const bool keyway = feature.type == FeatureType::Keyway || feature.type == FeatureType::InternalKeyway;
    return feature.diameter && !keyway;
}

std::optional<double> tolerancedSize(const Feature& feature) {
    return limitsAreOnDiameter(feature) ? feature.diameter : feature.width;
}

std::optional<Deviations> deviationsOf(const Feature& feature) {
    const std::optional<double> size = tolerancedSize(feature);
    const std::optional<Deviations> standard = size ? deviationsOfFit(feature.fit, *size) : std::nullopt;
    return standard ? standard : ownDeviations(feature);
}

std::optional<double> gradeOf(const Feature& feature) {
    std::optional<double> finest = feature.grade;
    const auto demand = [&](double grade) { finest = std::min(grade, finest.value_or(grade)); };
    if (isFitClass(feature.fit)) {
        demand(std::stoi(feature.fit.substr(feature.fit.find_first_of("123456789"))));
    }
    if (const std::optional<Deviations> own = ownDeviations(feature); own && own->upper > own->lower) {
        int grade = 18;
        while (grade > 1 && standardTolerance(grade, gradedSize(feature)) > own->upper - own->lower + 1e-7) {
            --grade;
        }
        demand(grade);
    }
    return finest;
}

std::optional<Message> faultOfLimits(const Feature& feature) {
    const std::optional<Deviations> own = ownDeviations(feature);
    if (own && (feature.fit.empty() || (feature.upper && feature.lower)) && !(own->upper > own->lower)) {
        return Message::tr("the upper deviation, %1, must lie above the lower, %2.")
            .arg(signedText(own->upper))
            .arg(signedText(own->lower));
    }
    if (own && limitsAreOnDiameter(feature) &&
        std::max(std::abs(own->upper), std::abs(own->lower)) > std::max(2.0, *feature.diameter / 10)) {
        return Message::tr("the limits %1 are too wide to be meant; deviations are in mm, not µm.")
            .arg(limitsText(*feature.diameter, *own));
    }
    return feature.fit.empty() ? std::nullopt : faultOfFit(feature);
}

std::string deviationsText(Deviations deviations) {
    if (deviations.upper > 0 && rounded(deviations.upper + deviations.lower, 6) == 0) {
        return "±" + roundedText(deviations.upper, 6);
    }
    return signedText(deviations.upper) + "/" + signedText(deviations.lower);
}

std::string limitsText(double size, Deviations deviations) {
    return roundedText(size, 4) + " " + deviationsText(deviations);
}

} // namespace rw
