#include "core/process/drawing/place_callouts.h"

#include "core/process/drawing/callout_scanner.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

constexpr std::array axisLetters{"X", "Y", "Z"};

std::optional<std::vector<double>> figuresIn(std::string_view text) {
    // In "1,0,0" the commas can only part figures.
    std::string parted(text);
    if (parted.find_first_of("; /x") == std::string::npos && std::ranges::count(parted, ',') > 1) {
        std::ranges::replace(parted, ',', ' ');
    }
    CalloutScanner scanner(parted);
    const bool bracket = scanner.take("(|[");
    std::vector<double> figures;
    while (const std::optional<double> figure = scanner.takeSignedNumber()) {
        figures.push_back(*figure);
        if (!scanner.take(",|;|/|x") && scanner.take(".")) {
            return std::nullopt;
        }
    }
    return (!bracket || scanner.take(")|]")) && scanner.atEnd() ? std::optional(figures) : std::nullopt;
}

Vector3 unitAlong(std::size_t axis, double sign) {
    Vector3 direction{};
    direction[axis] = sign;
    return direction;
}

} // namespace

std::vector<double> readFigures(std::string_view text) {
    if (std::optional<std::vector<double>> figures = figuresIn(text)) {
        return *figures;
    }
    throw InputError(Message::tr("\"%1\" is not a list of numbers.").arg(CalloutScanner(text).excerpt()));
}

std::string figuresText(const std::vector<double>& figures, const std::string& separator) {
    std::vector<std::string> texts(figures.size());
    std::ranges::transform(figures, texts.begin(), [](double figure) { return roundedText(figure, 6); });
    return joined(texts, separator);
}

std::vector<double> readPositiveFigures(std::string_view text, std::size_t most) {
    std::vector<double> figures = readFigures(text);
    if (figures.size() > most) {
        throw InputError(Message::tr("Give at most %1 numbers.").arg(most));
    }
    if (std::ranges::any_of(figures, [](double figure) { return figure <= 0; })) {
        throw InputError(Message::tr("Each of the numbers must be above zero."));
    }
    return figures;
}

std::optional<Vector3> readPoint(std::string_view text) {
    const std::optional<std::vector<double>> figures = figuresIn(text);
    if (figures && figures->empty()) {
        return std::nullopt;
    }
    if (!figures || figures->size() != 3) {
        throw InputError(
            Message::tr("\"%1\" is not a point. Write x, y and z with spaces between them, as in "
                        "40 0 12.5.")
                .arg(CalloutScanner(text).excerpt()));
    }
    return Vector3{(*figures)[0], (*figures)[1], (*figures)[2]};
}

std::string pointText(const std::optional<Vector3>& point) {
    return point ? figuresText({point->begin(), point->end()}, "  ") : "";
}

std::optional<Vector3> readDirection(std::string_view text) {
    for (std::size_t axis = 0; axis < axisLetters.size(); ++axis) {
        CalloutScanner scanner(text);
        bool negative = !scanner.take("+") && scanner.take("-");
        const bool signFirst = scanner.textSince(0).size() == 1;
        if (scanner.take(axisLetters[axis])) {
            negative = signFirst ? negative : !scanner.take("+") && scanner.take("-");
            if (scanner.atEnd()) {
                return unitAlong(axis, negative ? -1 : 1);
            }
        }
    }
    const std::optional<std::vector<double>> figures = figuresIn(text);
    if (figures && figures->empty()) {
        return std::nullopt;
    }
    const double length =
        figures && figures->size() == 3 ? std::hypot((*figures)[0], (*figures)[1], (*figures)[2]) : 0;
    if (length < 1e-6) {
        throw InputError(
            Message::tr("\"%1\" is not a direction. Write it as +X or -Z, or as three numbers such as 0 1 1.")
                .arg(CalloutScanner(text).excerpt()));
    }
    Vector3 direction{};
    std::ranges::transform(*figures, direction.begin(), [&](double figure) {
        return std::abs(length - 1) < 1e-5 ? figure : rounded(figure / length, 6);
    });
    return direction;
}

std::string directionText(const std::optional<Vector3>& direction) {
    for (std::size_t axis = 0; axis < axisLetters.size(); ++axis) {
        for (const double sign : {1.0, -1.0}) {
            if (direction == unitAlong(axis, sign)) {
                return (sign > 0 ? "+" : "-") + std::string(axisLetters[axis]);
            }
        }
    }
    return pointText(direction);
}

} // namespace rw
