#include "core/process/drawing/size_callouts.h"

#include "core/process/drawing/callout_scanner.h"
#include "core/process/drawing/fits.h"
#include "core/process/thread_names.h"

#include <algorithm>

namespace rw {
namespace {

constexpr std::string_view classCharacters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

std::string takeClass(CalloutScanner& scanner) {
    const std::size_t start = scanner.position();
    std::string word = scanner.takeAll(classCharacters);
    if (isFitClass(word) || isThreadClass(word)) {
        return word;
    }
    scanner.goBack(start);
    return {};
}

/// False for figures that are no deviations.
bool takeDeviations(CalloutScanner& scanner, SizeLimits& given) {
    if (scanner.take("±|+/-|+-")) {
        given.upper = scanner.takeNumber();
        given.lower = 0 - given.upper.value_or(0);
        return given.upper > 0;
    }
    const std::size_t start = scanner.position();
    const std::optional<double> first = scanner.takeSignedNumber();
    if (!first) {
        return true;
    }
    const bool hasSign = scanner.textSince(start).find_first_of("+-") == 0;
    const bool parted = scanner.take("/|,|;");
    const std::optional<double> second = scanner.takeSignedNumber();
    given.upper = std::max(*first, second.value_or(0));
    given.lower = std::min(*first, second.value_or(0));
    // "0.1" alone might be either way, or both.
    return given.upper > given.lower && (second || (hasSign && !parted));
}

SizeLimits takeLimits(CalloutScanner& scanner) {
    SizeLimits given{takeClass(scanner)};
    const bool bracket = scanner.take("(");
    if (!takeDeviations(scanner, given) || (bracket && !scanner.take(")")) || !scanner.atEnd()) {
        throw InputError(Message::tr("\"%1\" is neither a class of fit nor a pair of deviations. Write it as "
                                     "H7, k6, +0.021/0 or ±0.1.")
                             .arg(scanner.excerpt()));
    }
    return given;
}

std::optional<SizeCallout> threadCalloutOf(std::string_view text) {
    CalloutScanner scanner(text);
    scanner.goBack(scanner.text().size());
    std::string name = scanner.textSince(0);
    std::ranges::replace(name, ',', '.');
    const std::size_t gap = name.find_last_of("- ");
    std::string fit = gap == std::string::npos ? "" : name.substr(gap + 1);
    if (isThreadClass(fit) && readThreadName(name.substr(0, gap))) {
        name.erase(name.find_last_not_of("- ", gap) + 1);
    } else {
        fit.clear();
    }
    const std::optional<ThreadName> thread = readThreadName(name);
    if (!thread) {
        return std::nullopt;
    }
    const bool plain = CalloutScanner(name).take("M") && !thread->leftHand;
    return SizeCallout{rounded(thread->diameter, 4),
                       {fit},
                       true,
                       thread->pitch ? std::optional(rounded(*thread->pitch, 4)) : std::nullopt,
                       plain ? "" : name};
}

/// In a cell of sizes, "30-0.1" has limits and "R2" is a radius, though both could name a thread.
bool isMarkedAsThread(std::string_view text) {
    CalloutScanner scanner(text);
    if (scanner.take("M|G|Rc|Rp|#|No|NPT|PT|ZG|BSP")) {
        return true;
    }
    const bool radius = scanner.take("R");
    const std::string figures = scanner.takeAll("0123456789./-x\" ");
    const std::size_t stroke = figures.find('/');
    const bool fraction = stroke != std::string::npos && figures.find('.') == std::string::npos;
    return scanner.take("UN|NPT|BSP") || (fraction && (radius || figures.find('-', stroke) > stroke + 1));
}

} // namespace

SizeLimits SizeLimits::scaled(double factor) const {
    const auto times = [&](std::optional<double> value) {
        return value && factor != 1 ? std::optional(rounded(*value * factor, 6)) : value;
    };
    return {fit, times(upper), times(lower)};
}

SizeLimits limitsOf(const Feature& feature) {
    return {feature.fit, feature.upper, feature.lower};
}

void setLimits(Feature& feature, const SizeLimits& given) {
    feature.fit = given.fit;
    feature.upper = given.upper;
    feature.lower = given.lower;
}

SizeLimits readLimits(std::string_view text) {
    CalloutScanner scanner(text);
    return takeLimits(scanner);
}

bool looksLikeLimits(std::string_view text) {
    CalloutScanner scanner(text);
    return !takeClass(scanner).empty() || scanner.take("±|+|-") ||
           (scanner.takeNumber() && scanner.take("/|+|-"));
}

std::string limitsCellText(const SizeLimits& given) {
    if (!given.upper && !given.lower) {
        return given.fit;
    }
    return given.fit + (given.fit.empty() ? "" : " ") +
           deviationsText({given.upper.value_or(0), given.lower.value_or(0)});
}

std::optional<SizeCallout> readSizeCallout(std::string_view text) {
    if (std::optional<SizeCallout> thread = isMarkedAsThread(text) ? threadCalloutOf(text) : std::nullopt) {
        return thread;
    }
    // A number alone is left to the caller, who may know which mark groups its thousands.
    CalloutScanner scanner(text);
    scanner.take("Ø");
    const std::size_t start = scanner.position();
    const bool hasFigure = !scanner.takeAll("0123456789.,").empty();
    scanner.takeAll("0123456789");
    scanner.take("mm|inch|in|\"");
    const std::string rest = scanner.takeName("");
    // Nor is 1-1/4 a size with limits.
    const bool fraction = rest.find('/') != std::string::npos &&
                          rest.find_first_of(".,+") == std::string::npos && !rest.ends_with("/0") &&
                          rest.find("/-") == std::string::npos;
    CalloutScanner after(rest);
    if (!hasFigure || fraction || !(after.take("±|+|-|/|(") || !takeClass(after).empty())) {
        return std::nullopt;
    }
    scanner.goBack(start);
    const std::optional<double> size = scanner.takeNumber();
    if (!size) {
        return std::nullopt;
    }
    SizeCallout callout{*size};
    scanner.take("mm");
    callout.inInches = scanner.take("inch|in|\"");
    callout.limits = takeLimits(scanner);
    if (callout.inInches) {
        constexpr double inch = 25.4;
        callout.size = rounded(callout.size * inch, 6);
        callout.limits = callout.limits.scaled(inch);
    }
    return callout;
}

void setDiameter(Feature& feature, const SizeCallout& callout) {
    feature.diameter = callout.size;
    if (!callout.limits.empty()) {
        setLimits(feature, callout.limits);
    }
    if (!callout.isThread) {
        return;
    }
    feature.pitch = callout.pitch;
    feature.thread = callout.name;
    if (feature.type == FeatureType::ThroughHole || feature.type == FeatureType::BlindHole) {
        feature.type = FeatureType::ThreadedHole;
    } else if (feature.type == FeatureType::OuterDiameter) {
        feature.type = FeatureType::ExternalThread;
    }
}

void setWidth(Feature& feature, const SizeCallout& callout) {
    if (limitsAreOnDiameter(feature)) {
        throw InputError(Message::tr("A feature that has a diameter takes its fit or limits on that."));
    }
    feature.width = callout.size;
    setLimits(feature, callout.limits);
}

void setThreadName(Feature& feature, const std::string& name) {
    const std::optional<SizeCallout> callout = threadCalloutOf(name);
    if (callout) {
        setDiameter(feature, *callout);
    }
    feature.thread = callout && !callout->name.empty() ? callout->name : name;
}

} // namespace rw
