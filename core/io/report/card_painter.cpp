#include "core/io/report/card_painter.h"

#include "core/io/report/card_text.h"
#include "core/model/message.h"

#include <QBuffer>
#include <QHash>
#include <QPainter>
#include <QPdfWriter>
#include <QRawFont>
#include <QRegularExpression>
#include <QScopeGuard>

#include <numeric>

namespace rw {
namespace {

QRectF inDots(const QRectF& millimetres) {
    return {millimetres.topLeft() * cardDotsPerMm, millimetres.size() * cardDotsPerMm};
}

/// Unicode pairs the Kangxi radicals with characters. For the simplified ones, such as ⻋, the font knows.
QChar characterOf(QChar radical) {
    if (const QChar paired = QString(radical).normalized(QString::NormalizationForm_KC).front();
        paired != radical) {
        return paired;
    }
    QString candidates(radical);
    for (char16_t code = 0x4E00; code <= 0x9FFF; ++code) {
        candidates += QChar(code);
    }
    const QList<quint32> glyphs =
        QRawFont::fromFont(QFont(chineseFontFamily())).glyphIndexesForString(candidates);
    return glyphs.value(0) == 0 ? radical : candidates[glyphs.lastIndexOf(glyphs.front())];
}

/// Qt names each glyph of a PDF by the lowest character that shares it, so 工 would be searched and
/// copied as the radical ⼯. This puts the ordinary characters into the table, which keeps its length.
void nameRadicalsAsCharacters(QByteArray& pdf) {
    const QRegularExpression radical(QStringLiteral(R"((?<=[\[ ]<)2[EF][0-9A-F]{2}(?=>[ \]\n]))"));
    for (qsizetype start = pdf.indexOf("beginbfrange"); start >= 0;
         start = pdf.indexOf("beginbfrange", start + 1)) {
        const QString table = QString::fromLatin1(pdf.mid(start, pdf.indexOf("endbfrange", start) - start));
        for (const QRegularExpressionMatch& match : radical.globalMatch(table)) {
            const QChar character = characterOf(QChar(match.captured().toUShort(nullptr, 16)));
            pdf.replace(start + match.capturedStart(), 4,
                        QByteArray::number(character.unicode(), 16).toUpper());
        }
    }
}

/// Qt writes the moment of saving, so that no two files would be alike. Spaces keep all offsets right.
void blankCreationDate(QByteArray& pdf) {
    const qsizetype start = pdf.indexOf("\n/CreationDate (D:") + 1;
    if (const qsizetype length = pdf.indexOf(')', start) + 1 - start; start > 0 && length > 0) {
        pdf.replace(start, length, QByteArray(length, ' '));
    }
}

} // namespace

void paintCardPage(QPainter& painter, const Card& card, int page, const QRectF& paper) {
    painter.save();
    painter.translate(paper.topLeft());
    const double scale = paper.width() / cardPaper.width() / cardDotsPerMm;
    painter.scale(scale, scale);
    painter.translate(cardMargin * cardDotsPerMm, cardMargin * cardDotsPerMm);
    const CardRows& rows = card.pages.at(page);
    painter.setPen(Qt::black);
    forEachCell(rows, [&](const CardCell& cell, const QRectF& box) {
        if (isTinted(cell)) {
            painter.fillRect(inDots(box), QColor::fromRgb(cardTint));
        }
        drawCellText(painter, cell, inDots(box));
        if (cell.kind == CardCell::Figure) {
            painter.save();
            card.figure(painter, inDots(box.adjusted(2, 2, -2, -2)));
            painter.restore();
        }
    });
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Qt::black, 0.18 * cardDotsPerMm));
    forEachCell(rows, [&](const CardCell& /*cell*/, const QRectF& box) { painter.drawRect(inDots(box)); });
    painter.setPen(QPen(Qt::black, 0.45 * cardDotsPerMm, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(inDots(QRectF(0, 0, cardWidth, cardHeight)));
    painter.restore();
}

void paintCardPages(QPagedPaintDevice& device, const Card& card, const std::vector<int>& pages) {
    const InputError refusal(Message::tr("The printer or the file did not take the pages."));
    QPainter painter;
    if (!painter.begin(&device)) {
        throw InputError(refusal);
    }
    const QRectF whole(0, 0, device.width(), device.height());
    QRectF paper({}, cardPaper.scaled(whole.size(), Qt::KeepAspectRatio));
    paper.moveCenter(whole.center());
    for (std::size_t i = 0; i < pages.size(); ++i) {
        if (i > 0 && !device.newPage()) {
            throw InputError(refusal);
        }
        paintCardPage(painter, card, pages[i], paper);
    }
    if (!painter.end()) {
        throw InputError(refusal);
    }
}

std::string cardPdf(const Card& card) {
    // Qt writes the fonts in the order of a hash table, whose seed is new in each process.
    QHashSeed::setDeterministicGlobalSeed();
    const auto reseed = qScopeGuard(QHashSeed::resetRandomGlobalSeed);
    QByteArray pdf;
    QBuffer buffer(&pdf);
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(card.documentName());
    writer.setCreator(QStringLiteral("Routewright"));
    writer.setResolution(600);
    writer.setPageLayout(QPageLayout(QPageSize(QPageSize::A4), QPageLayout::Landscape, QMarginsF()));
    std::vector<int> pages(card.pages.size());
    std::iota(pages.begin(), pages.end(), 0);
    paintCardPages(writer, card, pages);
    nameRadicalsAsCharacters(pdf);
    blankCreationDate(pdf);
    return pdf.toStdString();
}

} // namespace rw
