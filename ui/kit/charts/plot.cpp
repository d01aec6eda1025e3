#include "ui/kit/charts/plot.h"

#include "core/io/files/files.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/hint.h"

#include <QAction>
#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <array>

namespace rw {
namespace {

QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

void colourAxis(QCPAxis& axis, const QColor& ink) {
    const QPen line(faded(ink, 150), 0);
    axis.setBasePen(line);
    axis.setTickPen(line);
    axis.setSubTickPen(line);
    axis.setTickLabelColor(ink);
    axis.setLabelColor(ink);
    axis.grid()->setPen(QPen(faded(ink, 28), 0));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

void colourLegend(QCPLegend& legend, const QPalette& colours) {
    legend.setBrush(faded(colours.color(QPalette::Base), 215));
    legend.setBorderPen(Qt::NoPen);
    legend.setTextColor(colours.color(QPalette::Text));
}

} // namespace

Plot::Plot(QWidget* parent) : QCustomPlot(parent) {
    setMinimumSize(200, 110);
    legend->setFont(font());
    legend->setRowSpacing(-3);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("&Save Chart As…"), this, &Plot::askToSaveFigure);
    addAction(tr("&Copy Chart"), this,
              [this] { QGuiApplication::clipboard()->setImage(figureImage(figureSize())); });
    applyColours(palette());
}

QPen Plot::seriesPen(int series, const QPalette& colours) {
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine, Qt::DotLine,
                                Qt::DashDotDotLine};
    return {seriesColour(series, colours), 2, dashes[static_cast<std::size_t>(series) % dashes.size()],
            Qt::FlatCap};
}

void Plot::setHint(const QString& hint) {
    hint_ = hint;
    for (QAction* action : actions()) {
        action->setEnabled(hint.isEmpty());
    }
    update();
}

void Plot::recolour() {
    applyColours(palette());
    paintWith(palette());
    replot(rpQueuedReplot);
}

void Plot::paintWith(const QPalette& /*colours*/) {}

void Plot::applyColours(const QPalette& colours) {
    const QColor ink = colours.color(QPalette::Text);
    setBackground(colours.base());
    for (QCPLayoutElement* element : plotLayout()->elements(true)) {
        if (const auto* rect = qobject_cast<QCPAxisRect*>(element)) {
            for (QCPAxis* axis : rect->axes()) {
                colourAxis(*axis, ink);
            }
        } else if (auto* key = qobject_cast<QCPLegend*>(element)) {
            colourLegend(*key, colours);
        } else if (auto* title = qobject_cast<QCPTextElement*>(element)) {
            title->setTextColor(ink);
        }
    }
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        recolour();
    }
    QCustomPlot::changeEvent(event);
}

void Plot::paintEvent(QPaintEvent* event) {
    if (!hint_.isEmpty()) {
        QPainter painter(this);
        paintHint(painter, rect(), hint_, palette());
        return;
    }
    // The window has moved to a screen of another scale.
    if (!qFuzzyCompare(bufferDevicePixelRatio(), devicePixelRatioF())) {
        setBufferDevicePixelRatio(devicePixelRatioF());
        replot(rpQueuedRefresh);
    }
    QCustomPlot::paintEvent(event);
}

void Plot::drawOnPaper(QPaintDevice& device, QSize size, bool vector) {
    const QPalette paper(Qt::black, Qt::white, Qt::white, Qt::darkGray, Qt::gray, Qt::black, Qt::white,
                         Qt::white, Qt::white);
    applyColours(paper);
    paintWith(paper);
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, vector);
    painter.setMode(QCPPainter::pmNonCosmetic);
    toPainter(&painter, size.width(), size.height());
    painter.end();
    recolour();
}

QImage Plot::figureImage(QSize size) {
    constexpr int scale = 2;
    QImage image(size * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    image.fill(Qt::white);
    drawOnPaper(image, size, false);
    return image;
}

void Plot::saveFigure(const QString& path) {
    const QSize size = figureSize();
    const QString suffix = QFileInfo(path).suffix().toLower();
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (suffix == u"png") {
        figureImage(size).save(&bytes, "PNG");
    } else if (suffix == u"svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(logicalDpiX());
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        svg.setTitle(accessibleName());
        svg.setDescription(accessibleDescription());
        drawOnPaper(svg, size, true);
    } else if (suffix == u"pdf") {
        QPdfWriter pdf(&bytes);
        pdf.setResolution(logicalDpiX());
        pdf.setTitle(accessibleName());
        pdf.setPageSize(QPageSize(QSizeF(size) / logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        drawOnPaper(pdf, size, true);
    } else {
        throw InputError(Message::tr("a chart is saved as .png, .svg or .pdf.")).at(path.toStdString());
    }
    writeFile(path, {bytes.data().constData(), static_cast<std::size_t>(bytes.size())});
}

void Plot::askToSaveFigure() {
    const QString path =
        askSavePath(this, tr("Save Chart"), tr("chart"),
                    {tr("PNG image (*.png)"), tr("SVG drawing (*.svg)"), tr("PDF document (*.pdf)")});
    if (!path.isEmpty()) {
        attempt(this, tr("The chart was not saved."), [&] { saveFigure(path); });
    }
}

} // namespace rw
