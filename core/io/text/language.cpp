#include "core/io/text/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace rw {
namespace {

constexpr const char* translatorName = "routewrightTranslator";

QString ownCatalogue() {
    return QStringLiteral(":/translations/routewright_zh_CN.qm");
}

void installTranslation(const QString& file, const QString& folder = {}) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(QLatin1String(translatorName));
    if (translator->load(file, folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

/// The system's formats of numbers and dates, unless they would name the wrong language.
QLocale localeFor(Language language) {
    const bool chinese = language == Language::Chinese;
    if (chinese == (QLocale::system().language() == QLocale::Chinese)) {
        return QLocale::system();
    }
    return chinese ? QLocale(QLocale::Chinese, QLocale::China) : QLocale(QLocale::English);
}

} // namespace

Language preferredLanguage(const QStringList& tags) {
    for (const QString& tag : tags) {
        const QLocale::Language language = QLocale(tag).language();
        if (language == QLocale::Chinese) {
            return Language::Chinese;
        }
        if (language == QLocale::English) {
            break;
        }
    }
    return Language::English;
}

Language systemLanguage() {
    return preferredLanguage(QLocale::system().uiLanguages());
}

std::string chineseOf(const std::string& source) {
    QTranslator translator;
    return translator.load(ownCatalogue()) ? translator.translate("Message", source.c_str()).toStdString()
                                           : source;
}

void useLanguage(Language language) {
    // A translator takes itself out of the application as it goes.
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(QLatin1String(translatorName)));
    QLocale::setDefault(localeFor(language));
    if (language == Language::Chinese) {
        installTranslation(QStringLiteral("qtbase_zh_CN"),
                           QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        installTranslation(ownCatalogue());
    }
}

} // namespace rw
