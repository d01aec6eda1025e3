#include "ui/kit/widgets/appearance.h"

#include "core/model/message.h"

#include <QLocale>

#include <algorithm>
#include <array>
#include <cmath>

namespace rw {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

QColor seriesColour(int index, const QPalette& palette) {
    constexpr std::array<QRgb, 8> colours{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7,
                                          0xE69F00, 0x56B4E9, 0x8C8C8C, 0xB8A900};
    const QColor colour(colours[static_cast<std::size_t>(index) % colours.size()]);
    return isDark(palette) ? colour.lighter(125) : colour;
}

QColor errorColour(const QPalette& palette) {
    return isDark(palette) ? QColor(0xFF8A80) : QColor(0xB3261E);
}

QColor warningColour(const QPalette& palette) {
    return isDark(palette) ? QColor(0xFFC857) : QColor(0x8A5A00);
}

QString shownNumber(double value, int decimals) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(rounded(value, decimals) + 0.0, 'f', QLocale::FloatingPointShortest);
}

} // namespace rw
