#include "core/io/sheets/text_decoding.h"

#include "core/io/sheets/code_page_odds.h"
#include "core/io/text/qt_text.h"
#include "core/io/text/unicode.h"
#include "core/model/message.h"

#include <QStringDecoder>
#include <uchardet.h>

#include <algorithm>
#include <memory>
#include <set>

namespace rw {
namespace {

constexpr std::size_t encodingSampleBytes = 16'384;

bool isHighByte(char byte) {
    return (byte & 0x80) != 0;
}

std::optional<std::string> decodeAs(std::string_view bytes, const std::string& encoding) {
    QStringDecoder decoder(encoding.c_str());
    if (!decoder.isValid()) {
        return std::nullopt;
    }
    // The last line break shows up a character that the end of the file cuts in two.
    const QString text = decoder(std::string(bytes) + '\n');
    if (decoder.hasError() || text.contains(QChar::ReplacementCharacter)) {
        return std::nullopt;
    }
    return text.chopped(text.endsWith(u'\n') ? 1 : 0).toStdString();
}

/// The first cells that are not plain ASCII, a line each. A word that repeats is no further evidence.
std::string encodingSample(std::string_view bytes) {
    std::string sample;
    std::set<std::string_view> seen;
    while (!bytes.empty() && sample.size() < encodingSampleBytes) {
        const std::string_view cell = bytes.substr(0, bytes.find_first_of(",;\t\r\n"));
        if (std::ranges::any_of(cell, isHighByte) && seen.insert(cell).second) {
            // No character of any code page goes on past a space.
            sample.append(cell.substr(0, cell.find(' ', encodingSampleBytes))).push_back('\n');
        }
        bytes.remove_prefix(std::min(bytes.size(), cell.size() + 1));
    }
    return sample;
}

int familiarForeignCells(std::string_view text, const IsFamiliar& familiar) {
    constexpr int mostCells = 200;
    int count = 0;
    for (int cells = 0; familiar && !text.empty() && cells < mostCells; ++cells) {
        const std::string_view cell = text.substr(0, text.find('\n'));
        // Garbled text beside an English name would pass as well, so only Chinese alone counts.
        count += cell.size() > 3 && isHighByte(cell[cell[0] == '"' ? 1 : 0]) && familiar(cell) ? 1 : 0;
        text.remove_prefix(std::min(text.size(), cell.size() + 1));
    }
    return count;
}

std::string detectedEncoding(std::string_view bytes) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

/// One way to read the sample.
struct Decoding {
    std::string encoding;
    QString sample;
    double surprise = 0;
};

/// The likeliest first.
std::vector<Decoding> decodingsOf(const std::string& sample, const IsFamiliar& familiar) {
    constexpr double worthOfHeading = 10;
    // A detector knows more code pages, but needs more prose than a short sheet has.
    constexpr int enoughProse = 24;
    constexpr double doubtOfDetector = 4;
    const std::string detected =
        std::ranges::count_if(sample, isHighByte) >= enoughProse ? detectedEncoding(sample) : "";
    std::vector<Decoding> decodings;
    const auto add = [&](const std::string& encoding, const Writing& writing, double doubt) {
        if (const auto text = encoding.empty() ? std::nullopt : decodeAs(sample, encoding)) {
            const double headings = worthOfHeading * familiarForeignCells(*text, familiar);
            decodings.push_back({encoding, qt(*text), surpriseOf(qt(*text), writing) + doubt - headings});
        }
    };
    for (const Writing& writing : knownWritings()) {
        add(writing.codePage, writing, 0);
        add(detected, writing, doubtOfDetector);
    }
    std::ranges::stable_sort(decodings, {}, &Decoding::surprise);
    return decodings;
}

InputError unclearEncoding(const Decoding& one, const Decoding& other) {
    constexpr int longestQuote = 20;
    const QStringList cells = one.sample.split(u'\n');
    const QStringList otherCells = other.sample.split(u'\n');
    const auto differing = std::ranges::mismatch(cells, otherCells).in1 - cells.begin();
    return InputError(
        Message::tr("the encoding of the text is not clear: a cell reads “%1” in %2 and “%3” in "
                    "%4. Name it with --encoding, or save the file as UTF-8.")
            .arg(cells.value(differing).left(longestQuote).toStdString())
            .arg(one.encoding)
            .arg(otherCells.value(differing).left(longestQuote).toStdString())
            .arg(other.encoding));
}

DecodedText decodeLikeliest(std::string_view bytes, const IsFamiliar& familiar) {
    // The likeliest must be about five times as likely as any that reads otherwise.
    constexpr double clearLead = 1.6;
    const std::vector<Decoding> decodings = decodingsOf(encodingSample(bytes), familiar);
    std::optional<std::string> text =
        decodings.empty() ? std::nullopt : decodeAs(bytes, decodings[0].encoding);
    if (!text || std::ranges::any_of(qt(*text), isPrivateUse)) {
        throw InputError(Message::tr(
            "the encoding of the text is not clear. Name it with --encoding, or save the file as UTF-8."));
    }
    const Decoding& best = decodings.front();
    const auto rival =
        std::ranges::find_if(decodings, [&](const Decoding& other) { return other.sample != best.sample; });
    if (rival != decodings.end() && rival->surprise < best.surprise + clearLead) {
        throw unclearEncoding(best, *rival);
    }
    return {std::move(*text), best.encoding};
}

/// Most of its characters are sound UTF-8, which no code page gives by chance.
bool isDamagedUtf8(std::string_view bytes) {
    const QString text = QString::fromUtf8(QByteArrayView(bytes));
    const auto broken = text.count(QChar::ReplacementCharacter);
    const auto foreign = std::ranges::count_if(text, [](QChar letter) { return letter.unicode() > 0x7F; });
    return bytes.starts_with("\xEF\xBB\xBF") || foreign - broken >= 2 * broken + 2;
}

DecodedText decodeCodePage(std::string_view bytes, const std::string& codePage, const IsFamiliar& familiar) {
    if (!codePage.empty()) {
        if (auto text = decodeAs(bytes, codePage)) {
            return {std::move(*text), {}};
        }
        throw InputError(Message::tr("the text is not in the encoding %1.").arg(codePage));
    }
    if (isDamagedUtf8(bytes)) {
        throw InputError(
            Message::tr("line %1 is not UTF-8, though the rest of the file is. Retype that line, "
                        "or name the file's encoding.")
                .arg(firstLineNotUtf8(bytes)));
    }
    return decodeLikeliest(bytes, familiar);
}

} // namespace

const std::vector<std::string>& commonCodePages() {
    static const std::vector<std::string> names{"GB18030",      "Big5",         "windows-1252",
                                                "windows-1250", "windows-1251", "windows-1254",
                                                "Shift_JIS",    "windows-949"};
    return names;
}

bool isKnownEncoding(const std::string& name) {
    return QStringDecoder(name.c_str()).isValid();
}

DecodedText decodeText(std::string_view bytes, const std::string& codePage, const IsFamiliar& familiar) {
    std::optional<std::string> text = decodeUnicode(bytes);
    // Some programs pad a file, or end it with Ctrl-Z.
    const auto unpadded = [](std::string_view all) {
        return all.substr(0, all.find_last_not_of(std::string_view("\0\x1A", 2)) + 1);
    };
    if (unpadded(text ? *text : bytes).find('\0') != std::string_view::npos) {
        throw InputError(Message::tr("the file is not text, or it is damaged."));
    }
    if (!text) {
        return decodeCodePage(unpadded(bytes), codePage, familiar);
    }
    text->resize(unpadded(*text).size());
    return {std::move(*text), {}};
}

} // namespace rw
