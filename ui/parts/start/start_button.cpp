#include "ui/parts/start/start_button.h"

#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/icons.h"

#include <QDir>
#include <QKeyEvent>
#include <QPainter>

namespace rw {

StartButton::StartButton(const char* icon, const QString& title, const QString& line) {
    setIcon(themedIcon(icon));
    // Not as the button's text, in which "&" would make a shortcut.
    setAccessibleName(title.simplified());
    setAccessibleDescription(line);
    setToolTip(plainToolTip(title + u'\n' + line));
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

QSize StartButton::sizeHint() const {
    const int line = fontMetrics().height();
    return {line * 14, line * 2 + 20};
}

void StartButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor tint = palette().color(QPalette::Highlight);
    painter.setPen(hasFocus() ? QPen(tint, 1.5) : QPen(Qt::NoPen));
    tint.setAlpha(isDown() ? 70 : 35);
    painter.setBrush(isDown() || underMouse() ? QBrush(tint) : QBrush());
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 5, 5);

    constexpr int side = 26;
    icon().paint(&painter, {10, (height() - side) / 2, side, side});

    const int left = side + 22;
    const auto write = [&](const QString& words, int top, Qt::Alignment alignment) {
        const QRect box(left, top, width() - left - 6, height() / 2 - 1);
        const auto cut = words.contains(QDir::separator()) ? Qt::ElideMiddle : Qt::ElideRight;
        painter.drawText(box, static_cast<int>(alignment),
                         painter.fontMetrics().elidedText(words, cut, box.width()));
    };
    QColor ink = palette().color(QPalette::Text);
    ink.setAlpha(180);
    painter.setPen(ink);
    write(accessibleDescription(), height() / 2 + 1, Qt::AlignTop);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(palette().color(QPalette::Text));
    write(accessibleName(), 0, Qt::AlignBottom);
}

void StartButton::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        click();
    } else {
        QAbstractButton::keyPressEvent(event);
    }
}

} // namespace rw
