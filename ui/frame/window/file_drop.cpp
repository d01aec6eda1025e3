#include "ui/frame/window/file_drop.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QTimer>
#include <QWidget>
#include <QWindow>

namespace rw {
namespace {

class FileDropFilter : public QObject {
public:
    FileDropFilter(QObject* parent, std::function<void(const QStringList&)> open)
        : QObject(parent), open_(std::move(open)) {}

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const QEvent::Type type = event->type();
        if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop) {
            return false;
        }
        auto* drop = static_cast<QDropEvent*>(event);
        QStringList paths;
        for (const QUrl& url : drop->mimeData()->urls()) {
            if (url.isLocalFile()) {
                paths << url.toLocalFile();
            }
        }
        if (paths.isEmpty() || QApplication::activeModalWidget()) {
            return false;
        }
        drop->setDropAction(Qt::CopyAction);
        drop->accept();
        if (type == QEvent::Drop) {
            // Later, or a dialog would keep the file manager waiting.
            QTimer::singleShot(0, this, [this, paths] { open_(paths); });
        }
        return true;
    }

private:
    std::function<void(const QStringList&)> open_;
};

} // namespace

void acceptFileDrops(QWidget& window, std::function<void(const QStringList&)> open) {
    window.setAcceptDrops(true);
    // On the native window, because a graph or a table under the pointer would swallow the drop.
    window.windowHandle()->installEventFilter(new FileDropFilter(&window, std::move(open)));
}

} // namespace rw
