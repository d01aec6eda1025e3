#include "ui/parts/compare/charts/chart_plot.h"

#include "ui/kit/widgets/dialogs.h"
#include "ui/parts/compare/charts/readout.h"
#include "ui/parts/compare/charts/series_drawing.h"

#include <QTextLayout>
#include <QToolTip>

#include <algorithm>
#include <limits>

namespace rw {
namespace {

/// Of a saved figure.
constexpr int paperWidth = 800;

class ValueSpan {
public:
    void add(const QList<double>& values) {
        for (const double value : values) {
            low_ = std::min(low_, value);
            high_ = std::max(high_, value);
        }
    }
    QCPRange padded(double share) const {
        if (low_ > high_) {
            return {0, 1};
        }
        const bool flat = high_ - low_ <= 1e-9 * std::abs(high_);
        const double room = flat ? std::max(0.01 * std::abs(high_), 1.0) : share * (high_ - low_);
        return {low_ - room, high_ + room};
    }

private:
    double low_ = std::numeric_limits<double>::infinity();
    double high_ = -std::numeric_limits<double>::infinity();
};

/// Counts have no ticks between whole numbers.
class WholeTicker : public QCPAxisTicker {
    double getTickStep(const QCPRange& range) override {
        const double step = QCPAxisTicker::getTickStep(range);
        return std::max(1.0, std::floor(step));
    }
};

QFont captionFont(QFont font) {
    font.setPointSizeF(7);
    return font;
}

QString wrappedCaption(const QStringList& paragraphs, const QFont& font) {
    QStringList lines;
    for (const QString& paragraph : paragraphs) {
        QTextLayout layout(paragraph, font);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(paperWidth - 50);
            lines << paragraph.mid(line.textStart(), line.textLength());
        }
        layout.endLayout();
    }
    return lines.join(u'\n');
}

} // namespace

ChartPlot::ChartPlot(const char* name) : stack_(new QCPLayoutGrid), margins_(new QCPMarginGroup(this)) {
    setObjectName(QLatin1String(name));
    setFocusPolicy(Qt::StrongFocus);
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    setAutoAddPlottableToLegend(false);
    setAccessibleName(tr("Empty chart"));
    addAction(tr("Show &All"), this, &ChartPlot::showAll);

    QCPAxisRect* first = axisRect();
    plotLayout()->take(first);
    plotLayout()->addElement(0, 0, legend);
    plotLayout()->addElement(1, 0, stack_);
    plotLayout()->setRowSpacing(0);
    plotLayout()->setRowStretchFactor(0, 0.001);
    stack_->setRowSpacing(0);
    stack_->addElement(0, 0, first);
    first->setMarginGroup(QCP::msLeft | QCP::msRight, margins_);
    rects_ << first;
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    legend->setIconSize(30, 14);
    legend->setRowSpacing(0);
    legend->setMargins({16, 6, 8, 0});
    legend->setVisible(true);
}

void ChartPlot::addPanel() {
    auto* rect = new QCPAxisRect(this);
    stack_->addElement(static_cast<int>(rects_.size()), 0, rect);
    rect->setMarginGroup(QCP::msLeft | QCP::msRight, margins_);
    for (QCPAxis* axis : rect->axes()) {
        axis->setLayer(QStringLiteral("axes"));
        axis->grid()->setLayer(QStringLiteral("grid"));
    }
    const auto changed = qOverload<const QCPRange&>(&QCPAxis::rangeChanged);
    const auto follow = qOverload<const QCPRange&>(&QCPAxis::setRange);
    connect(xAxis, changed, rect->axis(QCPAxis::atBottom), follow);
    connect(rect->axis(QCPAxis::atBottom), changed, xAxis, follow);
    rects_ << rect;
}

void ChartPlot::setChart(Chart chart) {
    // A chart of single points names its moment in that label, and keeps its zoom through a replay.
    zoomed_ = zoomed_ && (chart.xLabel == chart_.xLabel || chart.shownX.size() > 1) &&
              chart.shownX == chart_.shownX;
    chart_ = std::move(chart);
    while (rects_.size() < chart_.panels.size()) {
        addPanel();
    }
    setHint({});
    setAccessibleName(chart_.title.isEmpty() ? tr("Empty chart") : chart_.title);
    setAccessibleDescription(chart_.caption.join(u'\n'));
    labelAxes();
    if (!zoomed_) {
        fitAxes();
    }
    recolour();
}

void ChartPlot::clearChart(const QString& hint) {
    chart_ = {};
    zoomed_ = false;
    setHint(hint);
}

void ChartPlot::showAll() {
    zoomed_ = false;
    fitAxes();
    recolour();
}

void ChartPlot::labelAxes() {
    const bool stacked = chart_.panels.size() > 1;
    auto ticker = chart_.wholeX ? QSharedPointer<QCPAxisTicker>(new WholeTicker)
                                : QSharedPointer<QCPAxisTicker>::create();
    if (!chart_.categories.isEmpty()) {
        const auto names = QSharedPointer<QCPAxisTickerText>::create();
        for (int i = 0; i < chart_.categories.size(); ++i) {
            names->addTick(i, fontMetrics().elidedText(chart_.categories[i], Qt::ElideMiddle, 170));
        }
        ticker = names;
    }
    for (int i = 0; i < chart_.panels.size(); ++i) {
        QCPAxis* across = rects_[i]->axis(QCPAxis::atBottom);
        QCPAxis* up = rects_[i]->axis(QCPAxis::atLeft);
        const bool lowest = i + 1 == chart_.panels.size();
        across->setLabel(lowest ? chart_.xLabel : QString());
        across->setTickLabels(lowest);
        across->setTicker(ticker);
        across->setTickLabelRotation(chart_.categories.size() > 2 ? -35 : 0);
        up->setLabel(stacked ? QString() : chart_.panels[i].label);
        up->ticker()->setTickCount(stacked ? 3 : 5);
        // The lowest panel also holds the labels of the horizontal axis.
        stack_->setRowStretchFactor(i, lowest ? 1.4 : 1);
        for (QCPAxis* axis : {across, up}) {
            axis->setNumberPrecision(10);
            axis->setSubTicks(false);
        }
        rects_[i]->setMinimumMargins({10, stacked ? fontMetrics().height() + 4 : 8, 26, 4});
        rects_[i]->setMinimumSize(50, 30);
        rects_[i]->setRangeZoom(stacked ? Qt::Horizontal : Qt::Horizontal | Qt::Vertical);
        rects_[i]->setRangeDrag(rects_[i]->rangeZoom());
    }
}

void ChartPlot::fitAxes() {
    ValueSpan across;
    across.add(chart_.shownX);
    for (int i = 0; i < chart_.panels.size(); ++i) {
        ValueSpan up;
        up.add(chart_.panels[i].shownValues);
        for (const ChartSeries& series : std::as_const(chart_.panels[i].series)) {
            across.add(series.x);
            up.add(series.y);
            up.add(series.upper);
        }
        rects_[i]->axis(QCPAxis::atLeft)->setRange(up.padded(0.06));
    }
    xAxis->setRange(across.padded(0.015));
}

void ChartPlot::paintWith(const QPalette& colours) {
    const bool onPaper = colours != palette();
    legend->clearItems();
    clearPlottables();
    clearItems();
    for (int i = 0; i < chart_.panels.size(); ++i) {
        const ChartPanel& panel = chart_.panels.at(i);
        for (const ChartSeries& series : panel.series) {
            constexpr int mostWidePoints = 450;
            QCPAbstractPlottable* drawn =
                drawSeries(*rects_[i], series, colours, series.x.size() > mostWidePoints);
            if (i == 0 && !series.name.isEmpty()) {
                const int room = (onPaper ? paperWidth : width()) - 80;
                drawn->setName(fontMetrics().elidedText(series.name, Qt::ElideMiddle, room));
                drawn->addToLegend();
            }
        }
        drawMarks(*rects_[i], panel, colours);
        if (chart_.panels.size() > 1) {
            drawHeading(*rects_[i], panel.label, colours);
        }
        if (chart_.cursor && !onPaper) {
            drawCursor(*rects_[i], *chart_.cursor, colours);
        }
    }
    wrapLegend(onPaper ? paperWidth : width());
    showCaption(onPaper);
}

QSize ChartPlot::figureSize() const {
    // The panels keep their height, however long the caption and the legend.
    const auto lines = wrappedCaption(chart_.caption, captionFont(font())).count(u'\n');
    return {paperWidth,
            static_cast<int>(380 + 70 * chart_.panels.size() + 12 * lines + 8 * legend->itemCount())};
}

void ChartPlot::wrapLegend(int room) {
    int widest = 1;
    for (int i = 0; i < legend->itemCount(); ++i) {
        if (const QCPLayoutElement* item = legend->item(i)) {
            widest = std::max(widest, item->minimumOuterSizeHint().width() + legend->columnSpacing());
        }
    }
    legend->setWrap(std::max(1, (room - 30) / widest));
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst, true);
}

void ChartPlot::showCaption(bool shown) {
    if (caption_) {
        plotLayout()->remove(std::exchange(caption_, nullptr));
        plotLayout()->simplify();
    }
    if (shown) {
        const QFont small = captionFont(font());
        caption_ = new QCPTextElement(this, wrappedCaption(chart_.caption, small), small);
        caption_->setTextFlags(Qt::AlignLeft | Qt::AlignTop);
        caption_->setMargins({16, 6, 8, 8});
        plotLayout()->addElement(2, 0, caption_);
    }
}

void ChartPlot::resizeEvent(QResizeEvent* event) {
    paintWith(palette());
    Plot::resizeEvent(event);
}

void ChartPlot::wheelEvent(QWheelEvent* event) {
    zoomed_ = true;
    Plot::wheelEvent(event);
    recolour();
}

void ChartPlot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool zooms = key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus;
    if (key == Qt::Key_Home) {
        showAll();
    } else if (zooms || key == Qt::Key_Left || key == Qt::Key_Right) {
        zoomed_ = true;
        if (zooms) {
            xAxis->scaleRange(key == Qt::Key_Minus ? 1.25 : 0.8, xAxis->range().lower);
        } else {
            xAxis->moveRange(xAxis->range().size() * (key == Qt::Key_Left ? -0.1 : 0.1));
        }
        recolour();
    } else {
        Plot::keyPressEvent(event);
    }
}

void ChartPlot::mouseMoveEvent(QMouseEvent* event) {
    Plot::mouseMoveEvent(event);
    zoomed_ = zoomed_ || event->buttons().testFlag(Qt::LeftButton);
    QString text;
    for (int i = 0; i < chart_.panels.size(); ++i) {
        if (const QCPAxisRect* rect = rects_[i]; rect->rect().contains(event->pos()) && !event->buttons()) {
            const QCPAxis* up = rect->axis(QCPAxis::atLeft);
            text = readoutAt(
                chart_, chart_.panels.at(i),
                {xAxis->pixelToCoord(event->position().x()), up->pixelToCoord(event->position().y())},
                {xAxis->range().size() / rect->width(), up->range().size() / rect->height()});
        }
    }
    QToolTip::showText(event->globalPosition().toPoint(),
                       plainToolTip(text).replace(QStringLiteral("pre-wrap"), QStringLiteral("pre")), this);
}

void ChartPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    showAll();
}

} // namespace rw
