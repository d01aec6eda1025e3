#pragma once

#include <QLocale>
#include <QStringList>

#include <string>

namespace rw {

enum class Language { English, Chinese };

/// The first of these tags, such as "zh-Hant-TW" or "en", that we speak. English if there is none.
Language preferredLanguage(const QStringList& tags);
/// As the user's system asks: on Linux, through LANGUAGE, LC_ALL, LC_MESSAGES and LANG.
Language systemLanguage();

/// Puts text that is made from now on, ours and Qt's, into this language, and makes the default QLocale
/// agree. It needs an application object. Until it is called, all text is English.
void useLanguage(Language language);

/// The Chinese of a text of Message::tr(), whatever the current language is.
std::string chineseOf(const std::string& source);

inline Language currentLanguage() {
    return QLocale().language() == QLocale::Chinese ? Language::Chinese : Language::English;
}

} // namespace rw
