#include "ui/parts/report/card_preview.h"

#include "core/io/report/card_painter.h"

#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

constexpr int sheetGap = 10;

} // namespace

CardPreview::CardPreview(QWidget* parent) : QAbstractScrollArea(parent) {
    setObjectName(QStringLiteral("cardPreview"));
    setAccessibleName(tr("Preview of the card"));
    // A bar that came and went would change the sheets' width, and with it the need for the bar.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(30);
    horizontalScrollBar()->setSingleStep(30);
}

void CardPreview::setCard(Card card) {
    card_ = std::move(card);
    updateScrollBars();
}

void CardPreview::zoomBy(int steps) {
    const double middle = viewport()->height() / 2.0;
    const double place = (verticalScrollBar()->value() + middle) / (sheetSize().height() + sheetGap);
    zoomSteps_ = std::clamp(zoomSteps_ + steps, -3, 6);
    updateScrollBars();
    verticalScrollBar()->setValue(qRound(place * (sheetSize().height() + sheetGap) - middle));
}

QSizeF CardPreview::sheetSize() const {
    const double width = std::max(1, viewport()->width() - 2 * sheetGap) * std::pow(1.25, zoomSteps_);
    return cardPaper * (width / cardPaper.width());
}

void CardPreview::updateScrollBars() {
    const QSizeF sheet = sheetSize();
    const double height = static_cast<double>(card_.pages.size()) * (sheet.height() + sheetGap) + sheetGap;
    horizontalScrollBar()->setRange(0,
                                    std::max(0, qRound(sheet.width()) + 2 * sheetGap - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    verticalScrollBar()->setRange(0, std::max(0, qRound(height) - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

void CardPreview::paintEvent(QPaintEvent* event) {
    QPainter painter(viewport());
    painter.fillRect(event->rect(), palette().dark());
    painter.setRenderHint(QPainter::Antialiasing);
    const QSizeF sheet = sheetSize();
    const double left = std::max<double>(sheetGap, (viewport()->width() - sheet.width()) / 2) -
                        horizontalScrollBar()->value();
    for (int page = 0; page < std::ssize(card_.pages); ++page) {
        const QRectF paper(
            {left, sheetGap + page * (sheet.height() + sheetGap) - verticalScrollBar()->value()}, sheet);
        if (paper.intersects(event->rect())) {
            painter.fillRect(paper, Qt::white);
            paintCardPage(painter, card_, page, paper);
        }
    }
}

void CardPreview::resizeEvent(QResizeEvent* /*event*/) {
    updateScrollBars();
}

void CardPreview::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier) && event->angleDelta().y() != 0) {
        zoomBy(event->angleDelta().y() > 0 ? 1 : -1);
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

} // namespace rw
