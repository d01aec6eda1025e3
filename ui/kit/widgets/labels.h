#pragma once

#include <QLabel>

namespace rw {

/// A label for sentences that may hold a user's text. It wraps, can be copied from, never reads its
/// text as markup, and never makes its page wider.
inline QLabel* sentenceLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(QLatin1String(name));
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

inline void embolden(QLabel& label) {
    QFont bold = label.font();
    bold.setBold(true);
    label.setFont(bold);
}

} // namespace rw
