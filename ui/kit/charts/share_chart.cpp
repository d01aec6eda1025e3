#include "ui/kit/charts/share_chart.h"

#include "ui/kit/widgets/appearance.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QGraphicsLayout>
#include <QHorizontalBarSeries>
#include <QValueAxis>

namespace rw {
namespace {

constexpr int labelGap = 8;

} // namespace

ShareChart::ShareChart(QWidget* parent)
    : QChartView(parent), bars_(new QBarSet({})), rows_(new QBarCategoryAxis), scale_(new QValueAxis) {
    auto* series = new QHorizontalBarSeries;
    series->append(bars_);
    series->setBarWidth(0.62);
    chart()->addSeries(series);
    chart()->addAxis(rows_, Qt::AlignLeft);
    chart()->addAxis(scale_, Qt::AlignBottom);
    series->attachAxis(rows_);
    series->attachAxis(scale_);
    // The axes would shorten their labels to dots in a low panel, so drawForeground() writes them.
    rows_->hide();
    scale_->hide();
    chart()->legend()->hide();
    chart()->setBackgroundVisible(false);
    chart()->setMargins({});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumSize(200, 80);
    recolour();
}

void ShareChart::setShares(const QList<Share>& shares, const QString& unit) {
    double sum = 0;
    double most = 0;
    for (const Share& share : shares) {
        sum += share.value;
        most = std::max(most, share.value);
    }
    if (bars_->count() != shares.size()) {
        bars_->remove(0, bars_->count());
        bars_->append(QList<qreal>(shares.size()));
    }
    names_.clear();
    figures_.clear();
    QStringList spoken;
    int bar = bars_->count();
    for (const Share& share : shares) {
        bars_->replace(--bar, share.value);
        names_ << share.name;
        figures_ << tr("%1 (%2 %)")
                        .arg(unit.arg(shownNumber(share.value)),
                             shownNumber(sum > 0 ? 100 * share.value / sum : 0, 1));
        spoken << tr("%1: %2").arg(share.name, figures_.constLast());
    }
    setAccessibleName(spoken.join(u'\n'));
    if (rows_->categories() != names_) {
        rows_->setCategories(names_);
    }
    scale_->setRange(0, most > 0 ? most : 1);
    placeBars();
    viewport()->update();
}

void ShareChart::placeBars() {
    const auto room = [this](const QStringList& texts) {
        return fontMetrics().size(0, texts.join(u'\n')).width() + 2 * labelGap;
    };
    const int left = room(names_);
    chart()->setPlotArea(QRectF(left, 2, std::max(10, width() - left - room(figures_)), height() - 4));
}

void ShareChart::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    const QRectF area = chart()->plotArea();
    painter->setPen(palette().color(QPalette::Text));
    painter->setFont(font());
    for (int i = 0; i < names_.size(); ++i) {
        const double pitch = area.height() / static_cast<double>(names_.size());
        const double top = area.top() + i * pitch;
        const double barEnd = area.left() + area.width() * bars_->at(bars_->count() - 1 - i) / scale_->max();
        painter->drawText(QRectF(0, top, area.left() - labelGap, pitch), Qt::AlignRight | Qt::AlignVCenter,
                          names_[i]);
        painter->drawText(QRectF(barEnd + labelGap, top, width(), pitch), Qt::AlignVCenter, figures_[i]);
    }
}

void ShareChart::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    placeBars();
}

void ShareChart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        recolour();
    }
    QChartView::changeEvent(event);
}

void ShareChart::recolour() {
    setBackgroundBrush(palette().base());
    bars_->setColor(seriesColour(0, palette()));
    bars_->setBorderColor(seriesColour(0, palette()));
}

} // namespace rw
