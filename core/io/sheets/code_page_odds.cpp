#include "core/io/sheets/code_page_odds.h"

#include <QSet>
#include <QStringDecoder>

#include <cmath>

namespace rw {
namespace {

// Each figure is the negative logarithm of a rough chance.
constexpr double ofAscii = 3;
constexpr double ofDrawingSign = 3.5;
constexpr double ofForeignLetter = 10;
constexpr double ofRareCharacter = 15;
constexpr double ofNoText = 25;
/// For what words seldom have: two scripts side by side, a sign among letters, a capital after a small
/// letter.
constexpr double ofOddNeighbour = 5;

bool isAsciiLetter(QChar letter) {
    return letter.unicode() < 0x80 && letter.isLetter();
}

bool isDrawingSign(QChar sign) {
    return QStringView(u"Ø°±×µ²³½¼¾·–—…€£¥§№®©™«»„“”‘’\u00A0").contains(sign);
}

bool isEastAsianSign(QChar sign) {
    return QStringView(u"，。、；：（）－～／＋？！【】「」・“”—…×±°℃φΦ≤≥\u3000").contains(sign);
}

QSet<QChar> everydayCharacters(const Writing& writing) {
    QSet<QChar> characters;
    if (writing.script != Writing::Script::EastAsian) {
        return characters;
    }
    QStringDecoder decoder(writing.codePage);
    // The Chinese and Korean standards of everyday characters have no second byte in the range of ASCII.
    const bool highOnly = writing.firstEveryday % 256 == 0xA1;
    for (int code = writing.firstEveryday; code <= writing.lastEveryday; ++code) {
        if (code % 256 >= (highOnly ? 0xA1 : 0x40)) {
            const QByteArray bytes = QByteArray(1, static_cast<char>(code / 256)) + static_cast<char>(code);
            const QString decoded = decoder(bytes + '\n');
            characters.insert(decoded.isEmpty() ? QChar() : decoded.front());
        }
    }
    return characters;
}

bool isEveryday(QChar character, const Writing& writing) {
    static const std::vector<QSet<QChar>> sets = [] {
        std::vector<QSet<QChar>> all;
        for (const Writing& each : knownWritings()) {
            all.push_back(everydayCharacters(each));
        }
        return all;
    }();
    return sets[&writing - knownWritings().data()].contains(character);
}

double eastAsianSurprise(QChar before, QChar letter, QChar after, const Writing& writing) {
    constexpr double ofWorkshopCharacter = 6;
    constexpr double ofEverydayCharacter = 9.5;
    constexpr double ofHalfWidthKana = 4.7;
    if (isEastAsianSign(letter)) {
        return ofWorkshopCharacter;
    }
    // Accented letters in a Latin word pair up with their neighbours into such characters.
    const auto isSmall = [](QChar other) { return isAsciiLetter(other) && other.isLower(); };
    const double context = (isSmall(before) || isSmall(after) ? ofOddNeighbour / 2 : 0) +
                           (isAsciiLetter(before) && isAsciiLetter(after) ? ofOddNeighbour / 2 : 0);
    if (letter.unicode() >= 0xFF66 && letter.unicode() <= 0xFF9F) {
        return context + ofHalfWidthKana;
    }
    const bool fullWidth = letter.unicode() > 0xFF00 && letter.unicode() < 0xFF5F;
    return context + (writing.frequent.contains(letter)          ? ofWorkshopCharacter
                      : fullWidth || isEveryday(letter, writing) ? ofEverydayCharacter
                      : letter.script() == QChar::Script_Han && letter.unicode() < 0xF900
                          ? ofRareCharacter - 2
                          : ofRareCharacter);
}

double letterSurprise(QChar letter, const Writing& writing) {
    const auto rank = static_cast<double>(writing.frequent.indexOf(letter.toLower()));
    switch (writing.script) {
    case Writing::Script::Cyrillic:
        return rank < 0 ? ofForeignLetter : 2.3 + rank / 11;
    case Writing::Script::OtherAlphabet:
        return letter.script() == QChar::Script_Latin || letter.script() == QChar::Script_Cyrillic ||
                       letter.script() == QChar::Script_Han || letter.script() == QChar::Script_Hangul
                   ? ofRareCharacter
                   : 3.2;
    default:
        return rank < 0 ? ofForeignLetter : 3.5 + std::log(1 + rank);
    }
}

double alphabetSurprise(QChar before, QChar letter, QChar after, const Writing& writing) {
    const bool startsWord = !before.isLetter();
    if (isDrawingSign(letter) && !(letter.isLetter() && after.isLetter() && letter != u'µ')) {
        const bool apostrophe = letter == u'’' && isAsciiLetter(before) && isAsciiLetter(after);
        const bool crowded = before.unicode() >= 0x80 || (after.isLetter() && !startsWord && !apostrophe);
        return ofDrawingSign + (crowded ? ofOddNeighbour : 0) + (after.isLetter() ? 1.5 : 0);
    }
    if (!letter.isLetter() && !letter.isMark()) {
        return ofRareCharacter;
    }
    double context = 0;
    if (writing.script == Writing::Script::Latin) {
        context += before.unicode() >= 0x80 ? ofOddNeighbour / 2 : 0;
        context += isAsciiLetter(before) || isAsciiLetter(after) ? 0 : ofOddNeighbour / 2;
    } else {
        context += isAsciiLetter(before) || isAsciiLetter(after) ? ofOddNeighbour : 0;
        context += startsWord && !after.isLetter() ? 2 : 0;
    }
    if (letter.isUpper() && !startsWord) {
        context += before.isLower() || after.isLower() ? ofOddNeighbour : 0.3;
    }
    return context + letterSurprise(letter, writing);
}

} // namespace

bool isPrivateUse(QChar letter) {
    return letter.category() == QChar::Other_PrivateUse;
}

double surpriseOf(const QString& text, const Writing& writing) {
    double surprise = writing.rarity;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar letter = text[i];
        const QChar before = i > 0 ? text[i - 1] : QChar();
        const QChar after = i + 1 < text.size() ? text[i + 1] : QChar();
        if (letter.unicode() < 0x80) {
            // The second byte of an East Asian character is often one of these, which sheets seldom have.
            surprise += QStringView(u"@[\\]^`{|}~").contains(letter) ? 2 * ofAscii : ofAscii;
        } else if (isPrivateUse(letter) || letter.category() == QChar::Other_Control) {
            surprise += ofNoText;
        } else if (writing.script == Writing::Script::EastAsian) {
            surprise += eastAsianSurprise(before, letter, after, writing);
        } else {
            surprise += alphabetSurprise(before, letter, after, writing);
        }
    }
    return surprise;
}

} // namespace rw
