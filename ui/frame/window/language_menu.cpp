#include "ui/frame/window/language_menu.h"

#include "core/io/text/language.h"

#include <QActionGroup>
#include <QApplication>
#include <QFontInfo>
#include <QMenu>
#include <QSettings>

namespace rw {
namespace {

constexpr const char* languageKey = "window/language";

class LanguageWords {
    Q_DECLARE_TR_FUNCTIONS(rw::LanguageWords)
public:
    /// In both languages, for a user who cannot read the present one.
    static QString menu() { return tr("&Language (语言)"); }
    static QList<std::pair<QString, QString>> choices() {
        return {{QStringLiteral("system"), tr("&System")},
                {QStringLiteral("en"), QStringLiteral("&English")},
                {QStringLiteral("zh_CN"), QStringLiteral("简体中文(&C)")}};
    }
};

QString savedLanguageChoice() {
    const QString choice = QSettings().value(languageKey).toString();
    return choice == u"en" || choice == u"zh_CN" ? choice : QStringLiteral("system");
}

Language languageOfChoice(const QString& choice) {
    return choice == u"system" ? systemLanguage() : preferredLanguage({choice});
}

/// Outside a Chinese locale, the font that stands in for Chinese characters often has their Japanese shapes.
void preferChineseShapes() {
    QFont font = QApplication::font();
    font.setFamilies({QFontInfo(font).family(), QStringLiteral("Noto Sans CJK SC"),
                      QStringLiteral("Microsoft YaHei UI"), QStringLiteral("PingFang SC")});
    QApplication::setFont(font);
}

} // namespace

void applySavedLanguage() {
    useLanguage(languageOfChoice(savedLanguageChoice()));
    if (currentLanguage() == Language::Chinese && qobject_cast<QApplication*>(QCoreApplication::instance())) {
        preferChineseShapes();
    }
}

void addLanguageMenu(QMenu& menu, const std::function<void()>& changed) {
    QMenu* languages = menu.addMenu(LanguageWords::menu());
    auto* group = new QActionGroup(languages);
    for (const auto& [key, text] : LanguageWords::choices()) {
        QAction* action = languages->addAction(text, languages, [choice = key, changed] {
            QSettings().setValue(languageKey, choice);
            if (languageOfChoice(choice) != currentLanguage()) {
                changed();
            }
        });
        action->setObjectName(key + QStringLiteral("Language"));
        action->setCheckable(true);
        action->setChecked(key == savedLanguageChoice());
        group->addAction(action);
    }
}

} // namespace rw
