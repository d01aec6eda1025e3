#include "core/io/text/unicode.h"

#include <QStringDecoder>

#include <algorithm>

namespace rw {
namespace {

/// Without a mark, UTF-16 shows by the zero byte in each ASCII character.
QStringConverter::Encoding unicodeFormOf(std::string_view bytes) {
    if (const auto marked = QStringConverter::encodingForData(QByteArrayView(bytes))) {
        return *marked;
    }
    const std::string_view head = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < head.size(); ++i) {
        zeros[i % 2] += head[i] == '\0' ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) * 16 <= head.size()) {
        return QStringConverter::Utf8;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

} // namespace

std::optional<std::string> decodeUnicode(std::string_view bytes) {
    const QStringConverter::Encoding form = unicodeFormOf(bytes);
    std::string text;
    if (form == QStringConverter::Utf8) {
        if (!QByteArrayView(bytes).isValidUtf8()) {
            return std::nullopt;
        }
        text = bytes;
    } else {
        QStringDecoder decoder(form, QStringConverter::Flag::Stateless);
        const QString decoded = decoder(QByteArrayView(bytes));
        if (decoder.hasError()) {
            return std::nullopt;
        }
        text = decoded.toStdString();
    }
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    std::size_t start = 0;
    while (std::string_view(text).substr(start).starts_with(mark)) {
        start += mark.size();
    }
    text.erase(0, start);
    return text;
}

int firstLineNotUtf8(std::string_view bytes) {
    for (int line = 1;; ++line) {
        const std::size_t end = bytes.find('\n');
        if (end == std::string_view::npos || !QByteArrayView(bytes.substr(0, end)).isValidUtf8()) {
            return line;
        }
        bytes.remove_prefix(end + 1);
    }
}

} // namespace rw
