#pragma once

#include <QPainter>
#include <QPalette>

namespace rw {

/// Fills an empty view with a sentence that says what to do next.
inline void paintHint(QPainter& painter, const QRect& view, const QString& hint, const QPalette& palette) {
    constexpr int margin = 16;
    QColor ink = palette.color(QPalette::Text);
    ink.setAlpha(170);
    painter.fillRect(view, palette.base());
    painter.setPen(ink);
    painter.drawText(view.adjusted(margin, 0, -margin, 0), Qt::AlignCenter | Qt::TextWordWrap, hint);
}

} // namespace rw
