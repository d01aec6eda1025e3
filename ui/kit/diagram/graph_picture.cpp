#include "ui/kit/diagram/graph_picture.h"

#include "core/io/files/files.h"
#include "core/layout/placement.h"
#include "ui/kit/diagram/diagram_painter.h"
#include "ui/kit/diagram/diagram_style.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <algorithm>

namespace rw {
namespace {

constexpr double pictureMargin = 16;
constexpr int pixelsPerInch = 96;

QByteArray bytesWrittenBy(const std::function<void(QIODevice&)>& write) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write(buffer);
    return buffer.data();
}

} // namespace

GraphPicture::GraphPicture(Diagram diagram)
    : diagram_(std::move(diagram)),
      legend_(diagram_, paperPalette(), std::max(diagram_.bounds().width(), 2 * nodeWidth)) {}

QSizeF GraphPicture::size() const {
    const QSizeF graph = diagram_.bounds().size();
    const double legendHeight = legend_.size().isEmpty() ? 0 : legend_.size().height() + pictureMargin;
    return {std::max(graph.width(), legend_.size().width()) + 2 * pictureMargin,
            graph.height() + legendHeight + 2 * pictureMargin};
}

void GraphPicture::paint(QPainter& painter, const QRectF& target) const {
    const QSizeF natural = size();
    const double scale = std::min(target.width() / natural.width(), target.height() / natural.height());
    const QRectF bounds = diagram_.bounds();
    painter.save();
    painter.translate(target.center());
    painter.scale(scale, scale);
    painter.translate(QPointF(pictureMargin - natural.width() / 2, pictureMargin - natural.height() / 2) -
                      bounds.topLeft());
    const PaintSettings settings{paperPalette(), bounds, std::nullopt};
    paintLinks(painter, diagram_, settings);
    paintNodes(painter, diagram_, settings);
    legend_.paint(painter, bounds.bottomLeft() + QPointF(0, pictureMargin));
    painter.restore();
}

void GraphPicture::save(const QString& path, const QString& title) const {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix != u"svg" && suffix != u"png" && suffix != u"pdf") {
        throw InputError(Message::tr("%1: the name must end in .svg, .png or .pdf.").arg(path.toStdString()));
    }
    const QByteArray bytes = suffix == u"svg" ? svg(title) : suffix == u"png" ? png() : pdf(title);
    writeFile(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

QByteArray GraphPicture::svg(const QString& title) const {
    return bytesWrittenBy([&](QIODevice& device) {
        const QRect page(QPoint(), size().toSize());
        QSvgGenerator generator;
        generator.setOutputDevice(&device);
        generator.setResolution(pixelsPerInch);
        generator.setSize(page.size());
        generator.setViewBox(page);
        // Qt 6.4 writes the title as it is, and later versions escape it.
        generator.setTitle(title.simplified().remove(u'<').remove(u'>').replace(u'&', u'+'));
        generator.setDescription(QString());
        QPainter painter(&generator);
        painter.fillRect(page, Qt::white);
        paint(painter, page);
    });
}

QByteArray GraphPicture::png() const {
    // Twice the screen's resolution, unless that makes an image too large to hold or to open.
    constexpr double mostPixels = 32e6;
    constexpr double longestSide = 30'000;
    const QSizeF natural = size();
    const double scale = std::min({2.0, std::sqrt(mostPixels / natural.width() / natural.height()),
                                   longestSide / std::max(natural.width(), natural.height())});
    QImage image((natural * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    paint(painter, image.rect());
    painter.end();
    return bytesWrittenBy([&](QIODevice& device) { image.save(&device, "PNG"); });
}

QByteArray GraphPicture::pdf(const QString& title) const {
    return bytesWrittenBy([&](QIODevice& device) {
        // PDF readers take pages of up to 200 inches.
        constexpr double mostInches = 200;
        const QSizeF inches = size() / pixelsPerInch;
        const double scale = std::min(1.0, mostInches / std::max(inches.width(), inches.height()));
        QPdfWriter writer(&device);
        writer.setTitle(title);
        writer.setCreator(QStringLiteral("Routewright"));
        writer.setResolution(pixelsPerInch);
        writer.setPageSize(
            QPageSize((inches * scale).expandedTo({1, 1}), QPageSize::Inch, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        QPainter painter(&writer);
        paint(painter, QRectF(0, 0, writer.width(), writer.height()));
    });
}

void paintGraph(QPainter& painter, const QRectF& target, const Project& project, const Steps& route) {
    if (target.isEmpty()) {
        return;
    }
    Diagram diagram(project, completePositions(project, knownPositions(project.operations, project.layout),
                                               {target.width() / target.height()}));
    diagram.showRoute(project, route);
    const GraphPicture picture(std::move(diagram));
    // A graph of two nodes would look absurd blown up to a page.
    const double deviceScale =
        painter.device()->logicalDpiX() / painter.worldTransform().map(QLineF(0, 0, 1, 0)).length();
    QRectF area(QPointF(), (picture.size() * deviceScale / pixelsPerInch).boundedTo(target.size()));
    area.moveCenter(target.center());
    picture.paint(painter, area);
}

} // namespace rw
