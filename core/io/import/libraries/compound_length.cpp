#include "core/io/import/libraries/library_json.h"
#include "core/io/import/text/figures.h"
#include "core/io/import/text/words.h"
#include "core/io/text/qt_text.h"

#include <QRegularExpression>

namespace rw {
namespace {

/// FreeCAD's unit systems also write lengths in units that no sheet uses.
std::optional<double> millimetresIn(const std::string& word) {
    constexpr std::array<std::pair<const char*, double>, 6> rarer{{{"'|′|’|ft|foot|feet", 304.8},
                                                                   {"yd", 914.4},
                                                                   {"mi", 1'609'344},
                                                                   {"dm", 100},
                                                                   {"km", 1e6},
                                                                   {"nm", 1e-6}}};
    for (const auto& [spellings, factor] : rarer) {
        if (isAmong(word, spellings)) {
            return factor;
        }
    }
    const Unit* unit = unitNamed(word, Quantity::Length);
    return unit ? std::optional(unit->factor) : std::nullopt;
}

} // namespace

std::optional<double> compoundLength(std::string_view text) {
    constexpr std::size_t longest = 80;
    // Not a raw string, whose quotes would put lupdate off.
    static const QRegularExpression term(
        QStringLiteral("\\G([\\d.,]+(?:e[-+]?\\d+)?)(?:\\s*/\\s*([1-9]\\d*))?\\s*([^\\d\\s+.,/"
                       "-]*)(?:-(?=\\d)|\\s*\\+\\s*(?=\\d)|\\s*)"));
    const QString lower = text.size() > longest ? QString() : qt(plainLower(text));
    double length = 0;
    // The 1 of 1+1/4" takes the unit of the fraction after it.
    std::optional<double> whole;
    qsizetype end = 0;
    for (auto terms = term.globalMatch(lower); terms.hasNext();) {
        const QRegularExpressionMatch match = terms.next();
        const std::optional<Figure> figure = leadingFigure(match.captured(1).toStdString());
        const bool fraction = match.hasCaptured(2);
        const std::string word = match.captured(3).toStdString();
        if (!figure || !figure->rest.empty() || (whole && (!fraction || word.empty()))) {
            return std::nullopt;
        }
        const double value = figure->value / (fraction ? match.captured(2).toDouble() : 1);
        if (word.empty()) {
            whole = value;
        } else if (const std::optional<double> factor = millimetresIn(word)) {
            length += (whole.value_or(0) + value) * *factor;
            whole.reset();
        } else {
            return std::nullopt;
        }
        end = match.capturedEnd();
    }
    return end > 0 && end == lower.size() && !whole ? std::optional(spreadsheetRounded(length))
                                                    : std::nullopt;
}

} // namespace rw
