#include "core/io/report/card_text.h"

#include <QFontDatabase>
#include <QPainter>
#include <QTextLayout>

#include <algorithm>

namespace rw {
namespace {

constexpr double mmPerPoint = 25.4 / 72;
constexpr double sidePadding = 1.2;
constexpr double verticalPadding = 0.6;
// A spreadsheet breaks the same text by itself, with the fonts that it has. The line height is that of
// the tallest of them, and a share of each line is kept free, so that it needs no more room than we do.
constexpr double lineSpacing = 1.46;
constexpr double usedWidth = 0.96;

double lineHeightOf(const CardCell& cell) {
    return pointSizeOf(cell) * mmPerPoint * lineSpacing;
}

/// Of the same length, so that positions carry over.
QString printable(QString text) {
    for (QChar& c : text) {
        c = c == u'\n' ? QChar(QChar::LineSeparator) : c.category() == QChar::Other_Control ? QChar(u' ') : c;
    }
    return text;
}

QFont fontOf(const CardCell& cell) {
    QFont font;
    if (const QString family = chineseFontFamily(); !family.isEmpty()) {
        font.setFamily(family);
    }
    font.setPixelSize(qRound(pointSizeOf(cell) * mmPerPoint * cardDotsPerMm));
    font.setBold(isBold(cell));
    font.setHintingPreference(QFont::PreferNoHinting);
    // Without ligatures, a search in the PDF finds "finish".
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

/// Qt breaks after the slash of "0/−0.03" and the point of "D1.2", and within "Ra 1.6". Such a word goes to
/// the next line whole.
void keepFiguresWhole(QTextLine& line, const QString& text) {
    const int end = line.textStart() + line.textLength();
    const bool roughness = QStringView(text).left(end).endsWith(u"Ra ");
    if (end >= text.size() || (text[end - 1] != u'/' && text[end - 1] != u'.' && !roughness)) {
        return;
    }
    constexpr char16_t firstWideLetter = 0x2E80;
    int start = end - 1;
    while (start > line.textStart() && !text[start - 1].isSpace() &&
           text[start - 1].unicode() < firstWideLetter) {
        --start;
    }
    if (start > line.textStart()) {
        line.setLineWidth(line.cursorToX(start) + 1);
    }
}

/// With the font's own narrow space, "35.4 0/−0.1" would read as 35.40.
QList<QTextLayout::FormatRange> gapsBeforeLimits(const CardCell& cell) {
    const QString limits = QStringLiteral(u" 0/−");
    QTextCharFormat wide;
    wide.setFontLetterSpacingType(QFont::AbsoluteSpacing);
    wide.setFontLetterSpacing(0.3 * pointSizeOf(cell) * mmPerPoint * cardDotsPerMm);
    QList<QTextLayout::FormatRange> gaps;
    for (qsizetype at = cell.text.indexOf(limits); at >= 0; at = cell.text.indexOf(limits, at + 1)) {
        gaps.push_back({static_cast<int>(at), 1, wide});
    }
    return gaps;
}

void breakLines(QTextLayout& layout, const CardCell& cell) {
    QTextOption option(isCentred(cell) ? Qt::AlignHCenter : Qt::AlignLeft);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setText(printable(cell.text));
    layout.setFont(fontOf(cell));
    layout.setFormats(gapsBeforeLimits(cell));
    layout.setTextOption(option);
    layout.setCacheEnabled(true);
    const double room = (cell.right - cell.left - 2 * sidePadding) * cardDotsPerMm;
    const double lineHeight = lineHeightOf(cell) * cardDotsPerMm;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(room * usedWidth);
        if (!isCentred(cell)) {
            keepFiguresWhole(line, cell.text);
        }
        line.setPosition({isCentred(cell) ? room * (1 - usedWidth) / 2 : 0,
                          line.lineNumber() * lineHeight + (lineHeight - line.height()) / 2});
    }
    layout.endLayout();
}

} // namespace

QString chineseFontFamily() {
    static const QString family = [] {
        const QStringList installed = QFontDatabase::families();
        for (const char* name : {"Noto Sans CJK SC", "Source Han Sans SC", "Noto Sans SC", "Microsoft YaHei",
                                 "PingFang SC", "WenQuanYi Micro Hei", "WenQuanYi Zen Hei", "SimSun"}) {
            if (installed.contains(QLatin1String(name))) {
                return QString::fromLatin1(name);
            }
        }
        return QFontDatabase::families(QFontDatabase::SimplifiedChinese).value(0);
    }();
    return family;
}

double pointSizeOf(const CardCell& cell) {
    return cell.scale * (cell.kind == CardCell::Title ? 17 : cell.kind == CardCell::Label ? 8.5 : 9);
}

bool isBold(const CardCell& cell) {
    return cell.kind == CardCell::Title || cell.kind == CardCell::Heading;
}

bool isCentred(const CardCell& cell) {
    return cell.kind != CardCell::Text && cell.kind != CardCell::Heading;
}

bool isTinted(const CardCell& cell) {
    return cell.kind == CardCell::Label;
}

double neededHeight(const CardCell& cell) {
    if (cell.text.isEmpty()) {
        return 0;
    }
    QTextLayout layout;
    breakLines(layout, cell);
    return layout.lineCount() * lineHeightOf(cell) + 2 * verticalPadding;
}

void fitHeights(CardRows& rows) {
    // From the bottom, so that a cell that spans rows finds those below it at their full height.
    for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
        std::ranges::stable_sort(row->cells, {}, &CardCell::rows);
        for (const CardCell& cell : row->cells) {
            double lacking = neededHeight(cell);
            for (int below = 0; below < cell.rows; ++below) {
                lacking -= (row - below)->height;
            }
            for (int below = 0; below < cell.rows && lacking > 0; ++below) {
                (row - below)->height += lacking / cell.rows;
            }
        }
        std::ranges::sort(row->cells, {}, &CardCell::left);
    }
}

bool shrinkToFit(CardCell& cell, double height) {
    constexpr double smallestPoints = 5;
    while (neededHeight(cell) > height) {
        cell.scale *= 0.92;
        if (pointSizeOf(cell) < smallestPoints) {
            return false;
        }
    }
    return true;
}

QStringList splitToFit(const CardCell& cell, double height) {
    QTextLayout layout;
    breakLines(layout, cell);
    // One line to spare: a piece that ends in a line break has an empty last line.
    const int lines = std::max(1, static_cast<int>((height - 2 * verticalPadding) / lineHeightOf(cell)) - 1);
    QStringList pieces;
    for (int first = 0; first < layout.lineCount(); first += lines) {
        const int start = layout.lineAt(first).textStart();
        const bool last = first + lines >= layout.lineCount();
        pieces << cell.text.mid(start, last ? -1 : layout.lineAt(first + lines).textStart() - start);
    }
    return pieces;
}

void drawCellText(QPainter& painter, const CardCell& cell, const QRectF& box) {
    if (cell.text.isEmpty()) {
        return;
    }
    QTextLayout layout;
    breakLines(layout, cell);
    const double height = layout.lineCount() * lineHeightOf(cell) * cardDotsPerMm;
    layout.draw(&painter, {box.left() + sidePadding * cardDotsPerMm, box.center().y() - height / 2});
}

} // namespace rw
