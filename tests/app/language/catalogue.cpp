#include "tests/app/language/catalogue.h"

#include "core/io/text/qt_text.h"
#include "tests/support/paths.h"

#include <QFile>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace rw::test {
namespace {

QStringList sortedMatches(const char* pattern, const QString& text) {
    QStringList found;
    for (const QRegularExpressionMatch& match : QRegularExpression(qt(pattern)).globalMatch(text)) {
        found << match.captured().toUpper();
    }
    found.sort();
    return found;
}

} // namespace

QString cataloguePath() {
    return sourcePath("resources/translations/routewright_zh_CN.ts");
}

QList<CatalogueEntry> readCatalogue(const QString& path) {
    QFile file(path);
    file.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&file);
    QList<CatalogueEntry> entries;
    CatalogueEntry entry;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"name") {
            entry.context = xml.readElementText();
        } else if (xml.name() == u"source") {
            entry.source = xml.readElementText();
        } else if (xml.name() == u"translation") {
            entry.finished = !xml.attributes().hasAttribute(QStringLiteral("type"));
            entry.translation = xml.readElementText(QXmlStreamReader::IncludeChildElements);
            entries << entry;
        }
    }
    if (xml.hasError()) {
        throw std::runtime_error(qt("%1: %2").arg(path, xml.errorString()).toStdString());
    }
    return entries;
}

QString faultOf(const CatalogueEntry& entry) {
    const auto differ = [&](const char* pattern) {
        return sortedMatches(pattern, entry.source) != sortedMatches(pattern, entry.translation);
    };
    if (!entry.finished || entry.translation.trimmed().isEmpty()) {
        return qt("not translated");
    }
    if (differ(R"(%L?[1-9n]|\[\*\])")) {
        return qt("the placeholders differ");
    }
    if (differ("&[A-Za-z]")) {
        return qt("the mnemonics differ");
    }
    if (differ(R"(--[a-z-]+|\(\*[ -~]*\)$)")) {
        return qt("the flags or file patterns differ");
    }
    // Units and names stay as they are; two English words do not.
    if (sortedMatches(R"(\p{Han})", entry.translation).isEmpty() &&
        !sortedMatches("[A-Za-z]{2} [a-z]{2}", entry.source).isEmpty() &&
        !sortedMatches("[a-z]{2}", entry.translation).isEmpty()) {
        return qt("still English");
    }
    return {};
}

} // namespace rw::test
