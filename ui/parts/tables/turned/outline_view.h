#pragma once

#include "core/process/drawing/turned/section_layout.h"

#include <QFrame>

namespace rw {

/// A turned part in half section: cut open above its axis, and seen from outside below.
class OutlineView : public QFrame {
    Q_OBJECT
public:
    OutlineView();

    void setPart(const TurnedPart& part);
    /// Draws that section bold, with its sizes. One that the part does not have marks none.
    void mark(bool inBore, int section);

    QSize minimumSizeHint() const override { return {260, 200}; }

signals:
    void sectionClicked(bool inBore, int section);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    /// From mm along the axis and away from it to pixels.
    QTransform placing() const;
    void paintBody(QPainter& painter) const;
    void paintDetails(QPainter& painter, bool inBore) const;
    void paintMark(QPainter& painter) const;
    void paintFigures(QPainter& painter) const;

    TurnedPart part_;
    SectionLayout layout_;
    bool markInBore_ = false;
    int marked_ = -1;
};

} // namespace rw
