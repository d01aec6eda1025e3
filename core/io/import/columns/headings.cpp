#include "core/io/import/columns/headings.h"

#include "core/io/import/columns/heading_hints.h"
#include "core/io/import/text/words.h"
#include "core/io/text/language.h"
#include "core/io/text/qt_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <unordered_map>

namespace rw {
namespace {

constexpr std::size_t longestHeading = 120;

using Vocabulary = std::unordered_map<std::string, std::vector<HeadingMatch>>;

Vocabulary buildVocabulary() {
    Vocabulary words;
    for (const TableKind& kind : tableKinds()) {
        for (const Field& field : kind.fields) {
            const std::string all = std::string(field.headings) + '|' + field.label.text() + '|' +
                                    std::string(field.key) + '|' + field.label.text(chineseOf);
            int rank = 0;
            for (const std::string_view spelling : spellingsIn(all)) {
                const std::size_t equals = spelling.find('=');
                const Unit* unit = equals == std::string_view::npos
                                       ? nullptr
                                       : unitWithKey(spelling.substr(equals + 1), field.quantity);
                std::vector<HeadingMatch>& matches = words[foldedWord(spelling.substr(0, equals))];
                if (matches.empty() || matches.back().field != &field) {
                    matches.push_back({&field, rank++, spelling.starts_with('~'), unit});
                }
            }
        }
    }
    words.erase("");
    return words;
}

/// The places where a name may end and a unit or a remark begin, from the last.
std::vector<std::size_t> headingBreaks(std::string_view text) {
    std::vector<std::size_t> breaks{text.size()};
    for (std::size_t at = text.size(); at-- > 1;) {
        const bool inWord =
            isAsciiLetter(text[at]) && (isAsciiLetter(text[at - 1]) || isAsciiDigit(text[at - 1]));
        if (!inWord && (text[at] & 0xC0) != 0x80) {
            breaks.push_back(at);
        }
    }
    return breaks;
}

/// Whether `rest` leaves the meaning of `name` as it is: a remark in brackets, the same in the other
/// language, or the number of one of several list columns.
bool isHarmlessRest(std::string_view name, std::string_view rest, const Field& field) {
    const std::string word = foldedWord(rest);
    if (word.empty() || (field.quantity == Quantity::List && isAllDigits(word))) {
        return true;
    }
    // "Setup (min)" is no list of setups.
    if (unitsOf(field.quantity).empty() && headingUnit(rest, Quantity::Time)) {
        return false;
    }
    return rest.starts_with('(') || rest.starts_with('[') || rest.starts_with("【") ||
           (isAsciiLetter(name[0]) != isAsciiLetter(word[0]) && !isAsciiDigit(word[0]));
}

/// "Work centre ID" is a work centre, though less surely so than a known spelling; its name is less sure
/// still.
std::optional<int> suffixPenalty(std::string_view rest, const Field& field) {
    constexpr int afterEverySpelling = 1000;
    const std::vector<std::string_view> suffixes = spellingsIn(
        field.key == "name" ? "name|description|desc|text|名称|描述|说明"
                            : "id|ids|code|no|nr|num|number|编号|编码|代码|代号|号|name|names|名称|型号");
    const auto found = std::ranges::find(suffixes, foldedWord(rest));
    if (field.quantity > Quantity::List || found == suffixes.end()) {
        return std::nullopt;
    }
    return afterEverySpelling * static_cast<int>(found - suffixes.begin() + 1);
}

/// 工时 and its like end in the word for hour and mean no such thing, 单件(min) is not pieces a minute, and
/// "Run std" is a standard.
std::string withoutWordsForTime(const std::string& heading) {
    static const QRegularExpression words(
        qt(R"([工用耗台机機历歷人计計][时時]|[时時][间間长長]|[单單]件|^每件|(?<=[a-z])[ _]?std$)"));
    return isAsciiText(heading) && !heading.ends_with("std")
               ? heading
               : qt(heading).replace(words, qt(" time ")).toStdString();
}

} // namespace

const Unit* headingUnit(std::string_view heading, Quantity quantity) {
    std::string text = plainLower(partedAtCapitals(heading.substr(0, longestHeading)));
    if (quantity == Quantity::Time) {
        const std::optional<TimeForParts> forParts = timeForParts(text);
        text = withoutWordsForTime(forParts ? forParts->headingWithout : text);
    }
    std::vector<std::size_t> breaks = headingBreaks(text);
    breaks.push_back(0);
    std::ranges::reverse(breaks);
    for (const std::size_t at : breaks) {
        if (const Unit* unit = unitNamed(text.substr(at), quantity)) {
            return unit;
        }
        // Within brackets only the whole counts: "(0.01 h)" and "(min/100)" are other units.
        if (at < text.size() && at == text.find_last_of("([")) {
            break;
        }
    }
    return nullptr;
}

std::vector<HeadingMatch> matchHeading(std::string_view heading) {
    static const Vocabulary vocabulary = buildVocabulary();
    std::vector<HeadingMatch> matches;
    if (heading.size() > longestHeading) {
        return matches;
    }
    std::string text = plainLower(heading);
    // Odoo's export of a bill of materials.
    for (const std::string_view owner : {"operations/", "operation_ids/"}) {
        text.erase(0, text.starts_with(owner) ? owner.size() : 0);
    }
    for (const std::size_t at : headingBreaks(text)) {
        const auto found = vocabulary.find(foldedWord(std::string_view(text).substr(0, at)));
        if (found == vocabulary.end()) {
            continue;
        }
        const std::string_view rest = trimmedText(std::string_view(text).substr(at));
        for (HeadingMatch match : found->second) {
            const Field& field = *match.field;
            const bool same = unitNamed(rest, field.quantity) || isHarmlessRest(found->first, rest, field);
            const std::optional<int> penalty = same         ? 0
                                               : match.weak ? std::nullopt
                                                            : suffixPenalty(rest, field);
            if (penalty && std::ranges::find(matches, &field, &HeadingMatch::field) == matches.end()) {
                match.rank += *penalty;
                const Unit* stated = headingUnit(text, field.quantity);
                match.unit = stated ? stated : match.unit;
                matches.push_back(match);
            }
        }
    }
    return matches;
}

} // namespace rw
