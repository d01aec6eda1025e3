#include "core/io/import/text/html_text.h"

#include "core/io/text/qt_text.h"

#include <QRegularExpression>
#include <QStringList>

namespace rw {

std::string plainTextOfHtml(const std::string& text) {
    if (!(text.starts_with("<p>") || text.starts_with("<div")) || !text.ends_with('>')) {
        return text;
    }
    static const QRegularExpression lineEnd(qt("</p>|</div>|</li>|<br ?/?>"));
    static const QRegularExpression tag(qt("<[^<>]*>"));
    QStringList lines;
    for (QString line : qt(text).split(lineEnd)) {
        line.remove(tag);
        for (const auto& [entity, letter] : {std::pair{"&lt;", u'<'},
                                             {"&gt;", u'>'},
                                             {"&quot;", u'"'},
                                             {"&#39;", u'\''},
                                             {"&nbsp;", u' '},
                                             {"&amp;", u'&'}}) {
            line.replace(qt(entity), QChar(letter));
        }
        if (!line.trimmed().isEmpty()) {
            lines << line.trimmed();
        }
    }
    return lines.join(qt("; ")).toStdString();
}

} // namespace rw
