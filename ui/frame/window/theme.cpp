#include "ui/frame/window/theme.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QSettings>
#include <QStyle>
#include <QToolTip>

namespace rw {
namespace {

constexpr const char* themeKey = "window/theme";

class ThemeWords {
    Q_DECLARE_TR_FUNCTIONS(rw::ThemeWords)
public:
    static QString menu() { return tr("&Theme"); }
    static QList<std::pair<QString, QString>> themes() {
        return {{QStringLiteral("system"), tr("&System")},
                {QStringLiteral("light"), tr("&Light")},
                {QStringLiteral("dark"), tr("&Dark")}};
    }
};

QPalette themePalette(bool dark) {
    const auto pick = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    const QColor text = pick(0x1B1D20, 0xE6E8EB);
    QPalette palette(pick(0xEFF0F1, 0x3A3D42), pick(0xEFF0F1, 0x2E3135));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, pick(0x92969B, 0x81868C));
    }
    palette.setColor(QPalette::Base, pick(0xFFFFFF, 0x1F2124));
    palette.setColor(QPalette::AlternateBase, pick(0xF5F6F8, 0x282B2F));
    palette.setColor(QPalette::ToolTipBase, pick(0xFFFFE8, 0x43474D));
    palette.setColor(QPalette::PlaceholderText, pick(0x6B7076, 0x9BA1A8));
    palette.setColor(QPalette::Mid, pick(0xB4B8BD, 0x5C6168));
    palette.setColor(QPalette::Highlight, pick(0x2874B8, 0x2F6FAD));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x0B62B0, 0x7DB9F2));
    return palette;
}

QString savedTheme() {
    return QSettings().value(themeKey, QStringLiteral("system")).toString();
}

} // namespace

void applySavedTheme() {
    static const QString systemStyle = QApplication::style()->name();
    static const QPalette systemTips = QToolTip::palette();
    const QString theme = savedTheme();
    const bool own = theme == u"light" || theme == u"dark";
    // Native styles ignore parts of a palette; Fusion draws with all of it.
    const QString style = own ? QStringLiteral("fusion") : systemStyle;
    if (QApplication::style()->name() != style) {
        QApplication::setStyle(style);
    }
    // A palette with nothing set takes everything from the system again.
    QApplication::setPalette(own ? themePalette(theme == u"dark") : QPalette());
    QToolTip::setPalette(own ? QApplication::palette() : systemTips);
}

void addThemeMenu(QMenu& menu) {
    QMenu* themes = menu.addMenu(ThemeWords::menu());
    auto* group = new QActionGroup(themes);
    for (const auto& [key, text] : ThemeWords::themes()) {
        QAction* action = themes->addAction(text, themes, [theme = key] {
            QSettings().setValue(themeKey, theme);
            applySavedTheme();
        });
        action->setObjectName(key + QStringLiteral("Theme"));
        action->setCheckable(true);
        action->setChecked(key == savedTheme());
        group->addAction(action);
    }
}

} // namespace rw
