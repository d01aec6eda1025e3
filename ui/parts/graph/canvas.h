#pragma once

#include <QAbstractScrollArea>

#include <optional>

namespace rw {

/// A window onto a plane that zooms and pans. It keeps its content fitted until the user moves it.
class Canvas : public QAbstractScrollArea {
    Q_OBJECT
public:
    explicit Canvas(QWidget* parent = nullptr);

    double zoom() const { return zoom_; }
    QPointF toPlane(QPointF pixel) const { return origin_ + pixel / zoom_; }
    QPointF toPixel(QPointF point) const { return (point - origin_) * zoom_; }
    QRectF visibleArea() const;

    /// Keeps the point under `pixel` in place, or else the middle.
    void setZoom(double zoom, std::optional<QPointF> pixel = {});
    void panBy(QPointF pixels);
    /// Shows all of the content, at no more than 100 %, and goes on doing so.
    void fit();
    /// Ends the fitting, so that the picture stays still under an edit.
    void holdStill() { fitted_ = false; }
    /// Pans as little as brings `area` into sight.
    void bringIntoView(const QRectF& area);

signals:
    void moved();

protected:
    /// `footer` is the height in pixels at the bottom that fitting leaves free.
    void setContent(const QRectF& bounds, double footer);
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    void refresh();

    QRectF content_;
    double footer_ = 0;
    QPointF origin_;
    double zoom_ = 1;
    bool fitted_ = true;
    bool settingBars_ = false;
};

} // namespace rw
