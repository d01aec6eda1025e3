#include "ui/kit/grid/selection_link.h"

#include "ui/frame/document/selection.h"
#include "ui/kit/grid/grid_view.h"

#include <QApplication>
#include <QScopedValueRollback>

#include <unordered_set>

namespace rw {

SelectionLink::SelectionLink(GridView& view, Selection& selection)
    : QObject(&view), view_(view), selection_(selection) {
    view.installEventFilter(this);
    connect(&view, &GridView::cellsSelected, this, &SelectionLink::tell);
    connect(&selection, &Selection::changed, this, [this](const QObject* origin) {
        if (origin != this) {
            follow();
        }
    });
    connect(&view.grid(), &GridModel::modelReset, this, &SelectionLink::follow);
    // A cell that was renamed stays selected, under its new id.
    connect(&view.grid(), &GridModel::applied, this, &SelectionLink::tell);
    // After an edit elsewhere, the selected lines may show other rows.
    connect(
        &view.grid(), &GridModel::dataChanged, this,
        [this] {
            if (view_.hasFocus()) {
                tell();
            } else if (!view_.isAncestorOf(QApplication::focusWidget())) {
                follow();
            }
        },
        Qt::QueuedConnection);
}

bool SelectionLink::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Show) {
        follow();
    }
    return false;
}

std::vector<std::string> SelectionLink::selectedInView() const {
    const GridModel& model = view_.grid();
    std::vector<std::string> ids;
    for (const Row row : view_.selectedRows()) {
        std::string id = model.table().operationOf(model.project(), row);
        if (ids.empty() || ids.back() != id) {
            ids.push_back(std::move(id));
        }
    }
    return ids;
}

void SelectionLink::tell() {
    // While lines are being removed, the model still shows the project as it was.
    if (!following_ && view_.isVisible() && !view_.grid().catchingUp()) {
        selection_.select(selectedInView(), this);
    }
}

void SelectionLink::follow() {
    if (!view_.isVisible()) {
        return;
    }
    const std::unordered_set<std::string> wanted(selection_.operations().begin(),
                                                 selection_.operations().end());
    const std::vector<std::string> shown = selectedInView();
    if (wanted == std::unordered_set<std::string>(shown.begin(), shown.end())) {
        return;
    }
    const GridModel& model = view_.grid();
    Rows rows = model.lines();
    std::erase_if(rows,
                  [&](Row row) { return !wanted.contains(model.table().operationOf(model.project(), row)); });
    const QScopedValueRollback guard(following_, true);
    view_.selectRows(rows);
}

} // namespace rw
