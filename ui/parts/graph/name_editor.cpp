#include "ui/parts/graph/name_editor.h"

#include "core/io/text/qt_text.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QVBoxLayout>

namespace rw {

NameEditor::NameEditor(GraphScene& scene, GraphEditor& editor, QWidget* parent)
    : QFrame(parent), scene_(scene), editor_(editor), id_(new QLineEdit), name_(new QLineEdit) {
    setFrameShape(QFrame::StyledPanel);
    setAutoFillBackground(true);
    id_->setObjectName("graphIdField");
    name_->setObjectName("graphNameField");
    id_->setPlaceholderText(tr("Id"));
    name_->setPlaceholderText(tr("Name"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 2, 2, 2);
    column->setSpacing(1);
    for (QLineEdit* field : {id_, name_}) {
        field->setAccessibleName(field->placeholderText());
        field->installEventFilter(this);
        column->addWidget(field);
    }
    connect(id_, &QLineEdit::textEdited, this,
            [this] { emit faultChanged(editor_.idFault(node_, typedId())); });
    hide();
}

void NameEditor::open(int node, bool onId) {
    node_ = node;
    id_->setText(qt(scene_.project().operations[node].id));
    name_->setText(qt(scene_.project().operations[node].name));
    show();
    QLineEdit* field = onId ? id_ : name_;
    field->setFocus();
    field->selectAll();
}

QString NameEditor::typedId() const {
    return id_->isModified() ? id_->text().trimmed() : qt(scene_.project().operations[node_].id);
}

void NameEditor::accept() {
    if (node_ == none) {
        return;
    }
    const int node = node_;
    const Operation& operation = scene_.project().operations[node];
    const QString id = editor_.idFault(node, typedId()).isEmpty() ? typedId() : qt(operation.id);
    const QString name = name_->isModified() ? name_->text().trimmed() : qt(operation.name);
    dismiss();
    editor_.rename(node, id, name);
}

void NameEditor::dismiss() {
    if (std::exchange(node_, none) == none) {
        return;
    }
    if (isAncestorOf(QApplication::focusWidget())) {
        parentWidget()->setFocus();
    }
    hide();
    emit faultChanged({});
}

bool NameEditor::handleKey(int key) {
    switch (key) {
    case Qt::Key_Escape:
        dismiss();
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (editor_.idFault(node_, typedId()).isEmpty()) {
            accept();
        } else {
            id_->setFocus();
        }
        return true;
    case Qt::Key_Tab:
    case Qt::Key_Backtab:
    case Qt::Key_Up:
    case Qt::Key_Down:
        (id_->hasFocus() ? name_ : id_)->setFocus(Qt::TabFocusReason);
        return true;
    default:
        return false;
    }
}

bool NameEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (node_ == none) {
        return false;
    }
    if (event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason &&
            !isAncestorOf(QApplication::focusWidget())) {
            accept();
        }
    }
    return event->type() == QEvent::KeyPress && handleKey(static_cast<QKeyEvent*>(event)->key());
}

} // namespace rw
