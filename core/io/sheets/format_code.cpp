#include "core/io/sheets/format_code.h"

#include <QRegularExpression>

#include <algorithm>
#include <functional>

namespace rw {
namespace {

/// A sign of the code, or text that is shown as it stands.
struct FormatToken {
    QString text;
    bool literal = false;

    bool isPlaceholder() const { return !literal && QStringView(u"0#?@").contains(text); }
};
using FormatTokens = std::vector<FormatToken>;

/// A price is the same number in any currency.
QString withoutCurrency(const QString& label) {
    static const QRegularExpression currency(
        QStringLiteral(R"([A-Z]{0,2}\p{Sc}|^(?:zł|Kč|kr|CHF|lei|руб|р|円|원)\.?(?=$|/))"));
    return label.trimmed().remove(currency).trimmed();
}

/// False if the section shows neither a date nor a time.
bool readCalendarSigns(const FormatTokens& tokens, FormatSection& section) {
    static const QRegularExpression noUnit(QStringLiteral(R"((?<=[s\]])[.,]0+|am/pm|a/p)"));
    static const QRegularExpression placeholder(QStringLiteral("[0#?@]"));
    // Days, years, eras and Buddhist years, or a month alone.
    static const QRegularExpression calendar(QStringLiteral(R"([dyegb]|mmm|^[^hs\[]*m[^hs]*$)"));
    QString signs;
    for (const FormatToken& token : tokens) {
        signs += token.literal ? QString() : token.text.toLower();
    }
    if (signs.remove(noUnit).contains(placeholder)) {
        return false;
    }
    section.showsSeconds = signs.contains(u's') || !signs.contains(u'h');
    if (signs.contains(calendar)) {
        section.style = FormatSection::Style::Date;
    } else if (signs.contains(u'[')) {
        section.style = FormatSection::Style::Elapsed;
    } else if (signs.contains(u'h') || signs.contains(u's')) {
        section.style = FormatSection::Style::TimeOfDay;
    }
    return section.style != FormatSection::Style::Number;
}

void readNumberSigns(const FormatTokens& tokens, FormatSection& section) {
    const auto first = std::ranges::find_if(tokens, &FormatToken::isPlaceholder);
    if (first == tokens.end()) {
        return;
    }
    auto end = std::find_if(tokens.rbegin(), tokens.rend(), std::mem_fn(&FormatToken::isPlaceholder)).base();
    QString digits;
    for (auto token = end; token != first;) {
        if (--token; !token->literal && token->text != u" " && token->text != u"-" && token->text != u":") {
            digits.prepend(token->text);
        } else {
            section.infixes[static_cast<int>(digits.size())].prepend(token->text);
        }
    }
    if (digits.count(u'0') + digits.count(u'#') < digits.size()) {
        section.infixes.clear();
    } else {
        section.leastDigits = static_cast<int>(digits.count(u'0'));
    }
    // A space among the digits only groups them.
    std::erase_if(section.infixes, [](const auto& infix) { return infix.second.trimmed().isEmpty(); });
    // The figure of a fraction such as ?/16 belongs to the number.
    for (; end != tokens.end() && !end->literal && QStringView(u",./0123456789").contains(end->text); ++end) {
        if (end->text == u"/" && (end + 1 == tokens.end() || !(end + 1)->text.front().isDigit())) {
            break;
        }
        section.divisor *= end->text == u"," ? 1000 : 1;
    }
    const auto textOf = [](auto from, auto to) {
        QString text;
        for (; from != to; ++from) {
            text += !from->literal && from->text == u"." ? QString() : from->text;
        }
        return withoutCurrency(text);
    };
    section.prefix = textOf(tokens.begin(), first);
    section.suffix = textOf(end, tokens.end());
}

} // namespace

bool FormatSection::Condition::holds(double value) const {
    return comparison.contains(value < limit ? u'<' : value > limit ? u'>' : u'=');
}

std::vector<FormatSection> parseFormatCode(const QString& code) {
    static const QRegularExpression piece(
        QStringLiteral(
            R"re("(?<quoted>[^"]*)"?|\\(?<escaped>.)|(?<general>general|g/(?:通用格式|標準|표준))|)re"
            R"re(\[(?<comparison>[<>=]{1,2})(?<limit>[^\]]*)\]|(?<elapsed>\[(?:h+|m+|s+)\])|)re"
            R"re((?<silent>\[[^\]]*\]|[_*].)|.)re"),
        QRegularExpression::CaseInsensitiveOption);
    constexpr int longestCode = 255;
    std::vector<FormatSection> sections(1);
    std::vector<FormatTokens> tokens(1);
    for (const QRegularExpressionMatch& match : piece.globalMatch(code.left(longestCode))) {
        const QString text = match.captured(u"quoted") + match.captured(u"escaped");
        if (!text.isEmpty()) {
            tokens.back().push_back({text, true});
        } else if (match.captured() == u";") {
            sections.emplace_back();
            tokens.emplace_back();
        } else if (match.hasCaptured(u"comparison")) {
            sections.back().condition = {match.captured(u"comparison"), match.captured(u"limit").toDouble()};
        } else if (match.hasCaptured(u"general")) {
            tokens.back().push_back({QStringLiteral("@")});
        } else if (!match.hasCaptured(u"silent") && !match.hasCaptured(u"quoted")) {
            tokens.back().push_back({match.captured()});
        }
    }
    for (std::size_t i = 0; i < sections.size(); ++i) {
        if (!readCalendarSigns(tokens[i], sections[i])) {
            readNumberSigns(tokens[i], sections[i]);
        }
    }
    return sections;
}

} // namespace rw
