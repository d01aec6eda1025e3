#include "ui/parts/graph/find_field.h"

#include "ui/parts/graph/navigation.h"

#include <QKeyEvent>

namespace rw {

FindField::FindField(GraphScene& scene, GraphView& view) : scene_(scene), view_(view) {
    setObjectName("graphFindField");
    setPlaceholderText(tr("Find"));
    setAccessibleName(tr("Find an operation"));
    setToolTip(tr("Find an operation by id, name or feature; Enter goes to the next (Ctrl+F)"));
    setClearButtonEnabled(true);
    setMinimumWidth(70);
    setMaximumWidth(170);
    connect(this, &QLineEdit::textChanged, this, [this] { goToMatch(0); });
    connect(&scene.shell().document(), &Document::replaced, this, &QLineEdit::clear);
}

void FindField::goToMatch(int match) {
    const QString sought = text().trimmed();
    const std::vector<int> nodes = nodesMatching(scene_.project(), sought);
    const int count = static_cast<int>(nodes.size());
    if (count == 0) {
        emit counted(sought.isEmpty() ? QString() : tr("None"));
        return;
    }
    match_ = (match + count) % count;
    view_.goTo(nodes[match_]);
    emit counted(tr("%1 of %2").arg(match_ + 1).arg(count));
}

void FindField::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Escape) {
        clear();
        view_.setFocus();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Down || key == Qt::Key_Up) {
        goToMatch(match_ + (key == Qt::Key_Up || event->modifiers() & Qt::ShiftModifier ? -1 : 1));
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

} // namespace rw
