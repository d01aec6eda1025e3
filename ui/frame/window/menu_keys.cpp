#include "ui/frame/window/menu_keys.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenu>

namespace rw {
namespace {

class MenuLetterFilter : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride ||
            !qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
            return false;
        }
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->key() < Qt::Key_A || key->key() > Qt::Key_Z || (key->modifiers() & ~Qt::ShiftModifier)) {
            return false;
        }
        event->accept();
        return true;
    }
};

} // namespace

void keepLettersForMenus(QObject& owner) {
    QCoreApplication::instance()->installEventFilter(new MenuLetterFilter(&owner));
}

} // namespace rw
