#pragma once

#include <QChartView>

class QBarCategoryAxis;
class QBarSet;
class QValueAxis;

namespace rw {

/// The parts of a whole as bars, each with its name, its value and its share in per cent.
class ShareChart : public QChartView {
    Q_OBJECT
public:
    struct Share {
        QString name;
        double value = 0;
    };

    explicit ShareChart(QWidget* parent = nullptr);

    /// From the top down. `unit` wraps a value, as in "%1 s".
    void setShares(const QList<Share>& shares, const QString& unit);

protected:
    void changeEvent(QEvent* event) override;
    /// Qt 6.4 crashes on a press where there is no item (QTBUG-118669).
    void mousePressEvent(QMouseEvent* /*event*/) override {}
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void recolour();
    void placeBars();

    QBarSet* bars_;
    QBarCategoryAxis* rows_;
    QValueAxis* scale_;
    QStringList names_;
    QStringList figures_;
};

} // namespace rw
