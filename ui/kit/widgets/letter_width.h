#pragma once

#include <QFontMetrics>

#include <algorithm>

namespace rw {

/// The unit of widths that are counted in Latin letters. The average of a Chinese font is twice that.
inline int letterWidth(const QFontMetrics& metrics) {
    return std::min(metrics.averageCharWidth(), metrics.horizontalAdvance(u'0'));
}

} // namespace rw
