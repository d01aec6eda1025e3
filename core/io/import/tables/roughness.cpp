#include "core/io/import/tables/roughness.h"

#include "core/io/import/text/figures.h"
#include "core/io/import/text/keywords.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

/// ISO 1302
constexpr std::array raOfGrade{0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.3, 12.5, 25.0, 50.0};
/// Rz is 4 to 10 times Ra. A high ratio asks for the finer surface, which is the safe side.
constexpr double rzPerRa = 8;

double toThreePlaces(double value) {
    return std::round(value * 1000) / 1000;
}

} // namespace

void readRoughness(TableReader& table, std::optional<double>& ra) {
    const std::string written = table.text("roughness");
    if (meansNothing(written)) {
        return;
    }
    const std::string text = plainLower(written);
    const std::size_t start = std::min(text.find_first_of("0123456789.,"), text.size());
    const std::optional<Figure> figure = leadingFigure(text.substr(start));
    const Keywords heading(table.layout().columns[table.place("roughness").column].heading);
    const std::string rest = figure ? foldedWord(figure->rest) : "";
    std::string scale = foldedWord(text.substr(0, start));
    if (scale.empty()) {
        scale = isAmong(rest, "ra|rz") ? rest
                : heading.has("ra")    ? "ra"
                : heading.has("rz")    ? "rz"
                : heading.has("n")     ? "n"
                                       : "";
    }
    const bool microinches =
        isAmong(rest, "μin|uin|microinch|microinches") || (rest.empty() && heading.has("uin|microinch*|μin"));
    if (figure && start == 0 && rest.empty() && !microinches && scale != "rz" && scale != "n") {
        table.cell("roughness", ra);
        if (ra > raOfGrade.back()) {
            table.run().warn(table.place("roughness"),
                             Message::tr("%1 is read as µm, which is rougher than any machined surface. If "
                                         "it is microinches, write µin.")
                                 .arg(excerptOf(written)));
        }
        return;
    }
    // ▽6 is a grade of an old scale, and no Ra of 6.
    const bool knownSign =
        start == 0 || isAsciiLetter(text[0]) || isAmong(trimmedText(text.substr(0, start)), "≤|<|<=|√");
    const bool grade = scale == "n" && figure && figure->value >= 1 &&
                       figure->value <= std::ssize(raOfGrade) && figure->value == std::floor(figure->value);
    if (!figure || !knownSign || !(grade || scale.empty() || isAmong(scale, "ra|rz")) ||
        !(rest.empty() || microinches || isAmong(rest, "um|μm|微米|ra|rz|max"))) {
        table.error(
            "roughness",
            Message::tr("\"%1\" is no roughness that can be read. Give Ra, Rz or a grade from N1 to N12.")
                .arg(excerptOf(written)));
        return;
    }
    const double micrometres = microinches ? toThreePlaces(figure->value * 0.0254) : figure->value;
    ra = grade           ? raOfGrade[static_cast<int>(figure->value) - 1]
         : scale == "rz" ? toThreePlaces(micrometres / rzPerRa)
                         : micrometres;
    if (scale == "rz") {
        table.run().warn(table.place("roughness"),
                         Message::tr("Rz %1 has no exact Ra, and is taken as Ra %2, an eighth of it.")
                             .arg(micrometres)
                             .arg(*ra));
    } else if (grade || microinches) {
        table.note("roughness", Message::tr("%1 is read as Ra %2 µm.").arg(excerptOf(written)).arg(*ra));
    }
}

} // namespace rw
