#pragma once

// Its include guard keeps out the umbrella header of QtPrintSupport, which would bring in all of Qt.
#define QT_QTPRINTSUPPORT_MODULE_H
#include <QPrinter>
#include <qcustomplot.h>

namespace rw {

/// A QCustomPlot in the colours of the palette, which can be saved as a figure. Its context menu
/// lists its actions(), starting with Save and Copy.
class Plot : public QCustomPlot {
    Q_OBJECT
public:
    explicit Plot(QWidget* parent = nullptr);

    /// The colour and the dashes of a series, so that curves stay apart in black and white too.
    static QPen seriesPen(int series, const QPalette& colours);

    /// Shown in place of the axes while it is not empty: it says what to do next.
    void setHint(const QString& hint);
    /// Colours every axis, legend and title, calls paintWith() and queues a replot. A change of palette
    /// does so by itself; call it after adding any of those.
    void recolour();

    /// Saves black on white, as PNG, SVG or PDF by the suffix. Throws InputError.
    void saveFigure(const QString& path);
    void askToSaveFigure();

protected:
    /// Where a subclass colours its curves and items: for the screen, or for paper while it is saved.
    virtual void paintWith(const QPalette& colours);

    /// Of a saved or copied figure, in pixels of the screen.
    virtual QSize figureSize() const { return {800, 500}; }

    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void applyColours(const QPalette& colours);
    void drawOnPaper(QPaintDevice& device, QSize size, bool vector);
    QImage figureImage(QSize size);

    QString hint_;
};

} // namespace rw
