#include "ui/parts/help/manual.h"

#include "core/io/text/language.h"

#include <QDir>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

namespace rw {
namespace {

constexpr QStringView chineseEnding = u".zh_CN.md";

QString editionOf(const QString& file) {
    const QString chinese = file.first(file.lastIndexOf(u'.')).append(chineseEnding);
    const bool translated =
        currentLanguage() == Language::Chinese && !manualFile(manualAddress(chinese)).isEmpty();
    return translated ? chinese : file;
}

ManualPage readManualPage(const QString& file) {
    ManualPage page{manualAddress(file), file, {}, {}};
    QTextDocument document;
    document.setMarkdown(QString::fromUtf8(manualFile(page.address)));
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 1) {
            page.title = block.text();
        } else if (block.blockFormat().headingLevel() == 2) {
            page.sections << block.text();
        }
    }
    page.text = document.toPlainText();
    return page;
}

} // namespace

QUrl manualAddress(const QString& file) {
    return {QStringLiteral("qrc:/manual/") + file};
}

QByteArray manualFile(const QUrl& address) {
    QFile file(u':' + address.path());
    return address.scheme() == u"qrc" && file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QUrl addressOfPage(const QString& name) {
    return manualAddress(editionOf(QStringLiteral("docs/%1.md").arg(name)));
}

QList<ManualPage> manualPages() {
    QStringList files{QStringLiteral("README.md")};
    const QString readme = QString::fromUtf8(manualFile(manualAddress(files.constFirst())));
    static const QRegularExpression link(QStringLiteral(R"(\]\((docs/[^)#]+\.md))"));
    for (const QRegularExpressionMatch& match : link.globalMatch(readme)) {
        files << match.captured(1);
    }
    for (const QString& name : QDir(QStringLiteral(":/manual/docs")).entryList({QStringLiteral("*.md")})) {
        files << QStringLiteral("docs/") + name;
    }
    files.removeDuplicates();

    QList<ManualPage> pages;
    for (const QString& file : std::as_const(files)) {
        if (!file.endsWith(chineseEnding)) {
            pages << readManualPage(editionOf(file));
        }
    }
    return pages;
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(QStringLiteral(R"([^\p{L}\p{N}_ -])"));
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

} // namespace rw
