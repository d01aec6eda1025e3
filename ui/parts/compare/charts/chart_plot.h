#pragma once

#include "ui/kit/charts/plot.h"
#include "ui/parts/compare/charts/chart.h"

namespace rw {

/// Draws a Chart, with a read-out under the pointer. The wheel zooms, a drag pans, and a double click
/// shows all again. Only the saved figure has the caption.
class ChartPlot : public Plot {
    Q_OBJECT
public:
    explicit ChartPlot(const char* name);

    /// Keeps the user's zoom while the horizontal axis stays the same. The plot must always get the same
    /// number of panels.
    void setChart(Chart chart);
    void clearChart(const QString& hint);
    const Chart& chart() const { return chart_; }
    void showAll();

protected:
    void paintWith(const QPalette& colours) override;
    QSize figureSize() const override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void addPanel();
    void labelAxes();
    void fitAxes();
    void wrapLegend(int room);
    void showCaption(bool shown);

    Chart chart_;
    QList<QCPAxisRect*> rects_;
    QCPLayoutGrid* stack_;
    QCPMarginGroup* margins_;
    QCPTextElement* caption_ = nullptr;
    bool zoomed_ = false;
};

} // namespace rw
