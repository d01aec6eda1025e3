#pragma once

#include <QString>

#include <vector>

namespace rw {

/// How a language is written, as far as that tells a right decoding from a wrong one.
struct Writing {
    enum class Script { Latin, Cyrillic, OtherAlphabet, EastAsian };

    /// Empty for a script whose code page only a detector can name.
    const char* codePage = "";
    Script script = Script::Latin;
    /// The surprise of meeting a sheet in it at all.
    double rarity = 0;
    /// Its letters beyond ASCII, in lower case; of an East Asian script, the characters of a workshop.
    QStringView frequent;
    /// Of an East Asian code page: the first and last two-byte code of its everyday characters.
    int firstEveryday = 0;
    int lastEveryday = 0;
};

const std::vector<Writing>& knownWritings();

/// The negative logarithm of the chance that one of knownWritings() gives the text. Values compare
/// between decodings of the same bytes.
double surpriseOf(const QString& text, const Writing& writing);

bool isPrivateUse(QChar letter);

} // namespace rw
