#include "ui/kit/grid/clipboard_cells.h"

#include <QMimeData>
#include <QRegularExpression>

namespace rw {
namespace {

/// Apostrophes in front count too, so that adding one can always be undone.
bool looksLikeFormula(const QString& text) {
    static const QRegularExpression start(QStringLiteral(R"(^'*\s*[=+\-@])"));
    return start.match(text).hasMatch();
}

QString tabbedCell(QString text) {
    if (looksLikeFormula(text)) {
        text.prepend(u'\'');
    }
    if (text.startsWith(u'"') || text.contains(u'\t') || text.contains(u'\n') || text.contains(u'\r')) {
        return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
    }
    return text;
}

QString htmlCell(const QString& text, bool numeric) {
    // The attribute is LibreOffice's and the style is Excel's way to say "text".
    const QString start = numeric && !looksLikeFormula(text)
                              ? QStringLiteral("<td>")
                              : QStringLiteral(R"(<td sdnum="1033;0;@" style="mso-number-format:'\@'">)");
    return start + text.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")) + QStringLiteral("</td>");
}

bool endsCell(const QString& text, qsizetype at) {
    return at >= text.size() || text[at] == u'\t' || text[at] == u'\n';
}

/// Reads the cell that starts at `at`, and leaves `at` on what ends it.
QString takeCell(const QString& text, qsizetype& at) {
    const qsizetype start = at;
    if (at < text.size() && text[at] == u'"') {
        qsizetype quote = text.indexOf(u'"', start + 1);
        while (quote >= 0 && quote + 1 < text.size() && text[quote + 1] == u'"') {
            quote = text.indexOf(u'"', quote + 2);
        }
        if (quote >= 0 && endsCell(text, quote + 1)) {
            at = quote + 1;
            return text.mid(start + 1, quote - start - 1)
                .replace(QStringLiteral("\"\""), QStringLiteral("\""));
        }
    }
    while (!endsCell(text, at)) {
        ++at;
    }
    return text.mid(start, at - start);
}

} // namespace

std::unique_ptr<QMimeData> mimeDataOf(const CellBlock& cells, const std::vector<bool>& numeric) {
    QString text;
    QString html = QStringLiteral(R"(<html><head><meta http-equiv="content-type" )"
                                  R"(content="text/html; charset=utf-8"></head><body><table>)");
    for (const QStringList& row : cells) {
        html += u"<tr>";
        for (int column = 0; column < row.size(); ++column) {
            text += tabbedCell(row[column]) + (column + 1 < row.size() ? u'\t' : u'\n');
            html += htmlCell(row[column], numeric[column]);
        }
        html += u"</tr>";
    }
    if (cells.size() == 1 && text.size() > 1) {
        text.chop(1); // One line may go into a search box.
    }
    auto data = std::make_unique<QMimeData>();
    data->setText(text);
    data->setHtml(html + QStringLiteral("</table></body></html>"));
    return data;
}

CellBlock cellsOfText(const QString& text) {
    QString lines = text;
    lines.replace(QStringLiteral("\r\n"), QStringLiteral("\n")).replace(u'\r', u'\n');
    lines.remove(QChar::ByteOrderMark).remove(QChar::Null);
    CellBlock cells;
    for (qsizetype at = 0; at < lines.size();) {
        QStringList& row = cells.emplace_back();
        do {
            const QString cell = takeCell(lines, at);
            row.append(cell.startsWith(u'\'') && looksLikeFormula(cell) ? cell.mid(1) : cell);
        } while (at++ < lines.size() && lines[at - 1] == u'\t');
    }
    return cells;
}

} // namespace rw
