#include "ui/kit/widgets/actions.h"

#include "ui/kit/widgets/icons.h"

#include <QApplication>
#include <QPointer>
#include <QRegularExpression>
#include <QWidget>

namespace rw {

QString withoutMnemonic(QString text) {
    static const QRegularExpression marks(QStringLiteral(R"(\(&\w\)|&(.))"));
    return text.replace(marks, QStringLiteral("\\1"));
}

QAction* makeAction(QObject* parent, const char* name, const QString& text, const char* icon,
                    const QKeySequence& key, const QString& tip) {
    auto* action = new QAction(icon ? themedIcon(icon) : QIcon(), text, parent);
    action->setObjectName(QLatin1String(name));
    // Only where Qt cannot: once it is set, a button no longer follows changes of the text.
    if (text.contains(u"(&")) {
        action->setIconText(withoutMnemonic(text));
    }
    action->setShortcut(key);
    action->setStatusTip(tip);
    const QString words = tip.isEmpty() ? action->iconText() : tip;
    action->setToolTip(
        key.isEmpty() ? words : QStringLiteral("%1 (%2)").arg(words, key.toString(QKeySequence::NativeText)));
    return action;
}

void commitPendingEdit() {
    const QPointer<QWidget> editor = QApplication::focusWidget();
    if (!editor) {
        return;
    }
    const QPointer<QWidget> view = editor->parentWidget();
    editor->clearFocus();
    // A cell's editor closes when it loses the focus; a field stays.
    if (QWidget* next = editor && editor->isVisible() ? editor : view) {
        next->setFocus();
    }
}

} // namespace rw
