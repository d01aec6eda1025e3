#include "ui/parts/help/manual_view.h"

#include "ui/parts/help/manual.h"
#include "ui/parts/help/manual_style.h"

#include <QDesktopServices>
#include <QImage>
#include <QResizeEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace rw {

ManualView::ManualView() {
    setObjectName(QStringLiteral("manualPage"));
    setAccessibleName(tr("Page of the manual"));
    setOpenLinks(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    QFont larger = font();
    larger.setPointSizeF(QFontInfo(larger).pointSizeF() + 1);
    setFont(larger);
    document()->setDocumentMargin(18);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualView::follow);
    // As soon as a page is read, so that the browser then finds the anchor or the place to scroll to.
    connect(this, &QTextEdit::textChanged, this, &ManualView::dress);
}

void ManualView::follow(const QUrl& link) {
    const QUrl address = source().resolved(link);
    if (address.scheme().startsWith(u"http")) {
        QDesktopServices::openUrl(address);
    } else if (!manualFile(address).isEmpty()) {
        setSource(address, QTextDocument::MarkdownResource);
    }
}

QVariant ManualView::loadResource(int type, const QUrl& name) {
    const QUrl address = document()->baseUrl().resolved(name);
    const QByteArray bytes = manualFile(address);
    if (type == QTextDocument::ImageResource) {
        return QImage::fromData(bytes);
    }
    const QString text = QString::fromUtf8(bytes);
    return address.path().endsWith(u".md") ? text : QStringLiteral("````text\n%1````").arg(text);
}

void ManualView::dress() {
    if (dressing_) {
        return;
    }
    const QScopedValueRollback guard(dressing_, true);
    styleManualPage(*document(), palette());
    fitPictures();
    mark(marked_);
}

void ManualView::fitPictures() {
    const QScopedValueRollback guard(dressing_, true);
    fitManualPictures(*document(), viewport()->width() - 2 * qRound(document()->documentMargin()) - 2,
                      devicePixelRatioF());
}

void ManualView::mark(const QString& text) {
    marked_ = text;
    QTextCharFormat marker;
    marker.setBackground(QColor(0xF0E442));
    marker.setForeground(Qt::black);
    QList<ExtraSelection> marks;
    for (QTextCursor found = document()->find(text); !found.isNull(); found = document()->find(text, found)) {
        marks.append({found, marker});
    }
    setExtraSelections(marks);
}

bool ManualView::showMatch(const QString& text, bool backward) {
    const int before = verticalScrollBar()->value();
    const bool found = find(text, backward ? QTextDocument::FindBackward : QTextDocument::FindFlags());
    // Qt scrolls it only as far as the edge.
    if (const int after = verticalScrollBar()->value(); after != before) {
        verticalScrollBar()->setValue(after + cursorRect().top() - viewport()->height() / 3);
    }
    return found;
}

void ManualView::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fitPictures();
    }
}

void ManualView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        dress();
    }
}

} // namespace rw
