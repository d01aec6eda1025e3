#pragma once

#include <QColor>
#include <QPalette>

namespace rw {

bool isDark(const QPalette& palette);
/// Colours that stay apart without colour vision (Okabe and Ito), for curves and machines.
/// A machine's colour is that of its position in the project. They repeat after eight, so never
/// let colour alone carry a meaning.
QColor seriesColour(int index, const QPalette& palette);
QColor errorColour(const QPalette& palette);
QColor warningColour(const QPalette& palette);

/// In the user's locale, with at most `decimals` places and no trailing zeros.
QString shownNumber(double value, int decimals = 2);

} // namespace rw
