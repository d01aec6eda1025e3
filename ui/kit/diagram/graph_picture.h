#pragma once

#include "ui/kit/diagram/legend.h"

namespace rw {

/// A graph with its legend, dark on white, for paper and files.
class GraphPicture {
public:
    explicit GraphPicture(Diagram diagram);

    /// In pixels at 100 %.
    QSizeF size() const;
    /// Centred in `target`, as large as fits.
    void paint(QPainter& painter, const QRectF& target) const;
    /// As SVG, PNG or PDF, by the suffix. Throws InputError and leaves an old file whole.
    void save(const QString& path, const QString& title) const;

private:
    QByteArray svg(const QString& title) const;
    QByteArray png() const;
    QByteArray pdf(const QString& title) const;

    Diagram diagram_;
    Legend legend_;
};

/// Paints the project's graph into `target` on any device, at its saved positions or laid out to fill
/// the target. With `route`, nodes show their step and machine. It needs no widget.
void paintGraph(QPainter& painter, const QRectF& target, const Project& project, const Steps& route = {});

} // namespace rw
