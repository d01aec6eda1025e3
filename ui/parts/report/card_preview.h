#pragma once

#include "core/io/report/card_page.h"

#include <QAbstractScrollArea>

namespace rw {

/// The card's pages below one another, as wide as the view or zoomed in.
/// Qt's own preview needs a printer, and looking for one can stall the window.
class CardPreview : public QAbstractScrollArea {
    Q_OBJECT
public:
    explicit CardPreview(QWidget* parent = nullptr);

    void setCard(Card card);
    const Card& card() const { return card_; }
    /// By steps of a quarter; negative ones zoom out.
    void zoomBy(int steps);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QSizeF sheetSize() const;
    void updateScrollBars();

    Card card_;
    int zoomSteps_ = 0;
};

} // namespace rw
