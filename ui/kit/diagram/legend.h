#pragma once

#include "ui/kit/diagram/diagram.h"

#include <functional>

namespace rw {

/// Explains the marks that a diagram uses, and no others, in as many lines as the width needs.
class Legend {
    Q_DECLARE_TR_FUNCTIONS(rw::Legend)
public:
    Legend() = default;
    Legend(const Diagram& diagram, const QPalette& palette, double width);

    /// Zero high if there is nothing to explain.
    QSizeF size() const { return size_; }
    QStringList texts() const;
    void paint(QPainter& painter, QPointF corner) const;

private:
    using Sample = std::function<void(QPainter&, QPointF centre)>;
    struct Entry {
        QString text;
        Sample sample;
        QPointF corner;
    };

    void addLinks(const Diagram& diagram);
    void addNodes(const Diagram& diagram);
    void addGroups(const Diagram& diagram);
    void add(const QString& text, Sample sample);

    QPalette palette_;
    double width_ = 0;
    std::vector<Entry> entries_;
    QPointF next_;
    QSizeF size_{0, 0};
};

} // namespace rw
