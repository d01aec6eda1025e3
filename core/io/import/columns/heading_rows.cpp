#include "core/io/import/columns/heading_rows.h"

#include "core/io/import/text/figures.h"
#include "core/io/import/text/units.h"
#include "core/io/import/text/words.h"

#include <algorithm>
#include <array>

namespace rw {
namespace {

bool isUnitAlone(std::string_view text) {
    return isAmong(plainLower(text), "$|¥|€|£|元|rpm") ||
           std::ranges::any_of(
               std::array{Quantity::Time, Quantity::Rate, Quantity::Length, Quantity::Speed, Quantity::Feed},
               [&](Quantity quantity) { return unitNamed(text, quantity) != nullptr; });
}

bool namesItsHeading(std::string_view text) {
    return isAmong(foldedWord(text), "名称|编号|型号");
}

/// As under 工艺装备. It needs no upper heading.
bool headsItsOwnColumn(std::string_view text) {
    return isAmong(foldedWord(text), "夹具|刀具|量具|辅具|刃具|fixture|cutter|gauge|gage");
}

bool partsItsHeading(std::string_view text) {
    return namesItsHeading(text) || headsItsOwnColumn(text) ||
           isAmong(foldedWord(text), "准终|准备|单件|基本|机动|辅助|setup|run|piece|preparation|cycle");
}

/// What a row of units has under a column that has none.
bool standsForNoUnit(std::string_view text) {
    return meansNothing(trimmedText(text)) || foldedWord(text).empty() ||
           isAmong(foldedWord(text),
                   "text|string|str|number|num|int|integer|float|list|id|code|no|pcs|pc|ea|unit|units|"
                   "文本|文字|数字|单位|个|件|把|刃|齿");
}

bool holdsDigit(std::string_view text) {
    return std::ranges::any_of(text, isAsciiDigit);
}

std::string joinedHeading(const std::string& upper, const std::string& lower) {
    if (isUnitAlone(lower)) {
        return upper + (lower.starts_with('(') || lower.starts_with('[') ? ' ' + lower : " (" + lower + ')');
    }
    if (headsItsOwnColumn(lower)) {
        return lower;
    }
    // 设备名称, but 单件工时.
    return namesItsHeading(lower) ? upper + lower : lower + (isAsciiText(lower) ? " " : "") + upper;
}

} // namespace

bool headingsContinue(const Sheet& sheet, int row) {
    if (row < 0 || row + 1 >= std::ssize(sheet.rows) || sheet.rows[row].size() < 2) {
        return false;
    }
    bool adds = false;
    bool unitOverFigures = false;
    bool unknownWords = false;
    const int width = std::min<int>(std::max(sheet.rows[row].size(), sheet.rows[row + 1].size()),
                                    columnsSearchedForHeadings);
    for (int column = 0; column < width; ++column) {
        const std::string& upper = sheet.at(row, column).text;
        const std::string& lower = sheet.at(row + 1, column).text;
        if (lower == upper || standsForNoUnit(lower)) {
            continue;
        }
        if (holdsDigit(lower) && !isUnitAlone(lower)) {
            return false;
        }
        const bool unit = isUnitAlone(lower);
        const std::optional<Figure> below = leadingFigure(sheet.at(row + 2, column).text);
        unitOverFigures = unitOverFigures || (unit && lower.size() > 1 && below && below->rest.empty());
        // A row of data would have its id in the first column.
        const bool known = column > 0 && (unit || partsItsHeading(lower));
        adds = adds || known;
        unknownWords = unknownWords || !known;
    }
    return unitOverFigures || (adds && !unknownWords && !sheet.at(row, 0).empty());
}

std::vector<std::string> headingsAt(const Sheet& sheet, int row, bool twoRows, int width) {
    std::vector<std::string> headings(width);
    std::string spanning;
    for (int column = 0; column < width; ++column) {
        std::string& heading = headings[column] = trimmedText(sheet.at(row, column).text);
        spanning = heading.empty() ? spanning : heading;
        const std::string lower(twoRows ? trimmedText(sheet.at(row + 1, column).text) : "");
        if (lower != heading && (isUnitAlone(lower) || partsItsHeading(lower))) {
            heading = joinedHeading(spanning, lower);
        }
    }
    return headings;
}

} // namespace rw
