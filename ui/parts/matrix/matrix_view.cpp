#include "ui/parts/matrix/matrix_view.h"

#include "core/model/id_index.h"
#include "ui/kit/widgets/hint.h"
#include "ui/parts/matrix/matrix_painting.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>

#include <algorithm>

namespace rw {

MatrixView::MatrixView(MatrixModel& matrix, Selection& selection)
    : matrix_(matrix), selection_(selection), delegate_(new MatrixDelegate(this)) {
    setObjectName("matrixView");
    setAccessibleName(tr("Constraint matrix"));
    setHorizontalHeader(new MatrixHeader(Qt::Horizontal, this));
    setVerticalHeader(new MatrixHeader(Qt::Vertical, this));
    setModel(&matrix);
    setItemDelegate(delegate_);
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setFrameShape(QFrame::NoFrame);
    setMouseTracking(true);

    connect(this, &QTableView::clicked, this, [this](const QModelIndex& cell) {
        if (QGuiApplication::keyboardModifiers() == Qt::NoModifier) {
            toggle(cell);
        }
    });
    const auto share = [this](int operation) {
        selection_.select({matrix_.project().operations[operation].id}, this);
    };
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this, share](const QModelIndex& cell) {
                // Taking the focus makes the first cell current, which must not change the selection.
                if (cell.row() != cell.column() && hasFocus()) {
                    share(cell.row());
                }
            });
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, share);
    connect(verticalHeader(), &QHeaderView::sectionClicked, this, share);
    connect(&selection, &Selection::changed, this,
            [this](const QObject* origin) { followSelection(origin != this); });
    connect(&matrix, &MatrixModel::modelReset, this, &MatrixView::refresh);
    connect(&matrix, &MatrixModel::dataChanged, this, &MatrixView::refresh);
}

void MatrixView::refresh() {
    if (isVisible()) {
        static_cast<MatrixHeader*>(horizontalHeader())->measure();
        static_cast<MatrixHeader*>(verticalHeader())->measure();
        followSelection(false);
    }
}

void MatrixView::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    refresh();
    followSelection(true);
}

void MatrixView::followSelection(bool scroll) {
    if (!isVisible()) {
        return;
    }
    const IdIndex operations(matrix_.project().operations);
    std::vector<bool> marked(matrix_.rowCount());
    int last = none;
    for (const std::string& id : selection_.operations()) {
        if (operations.contains(id)) {
            last = operations[id];
            marked[last] = true;
        }
    }
    delegate_->mark(std::move(marked));
    if (scroll && last != none) {
        scrollTo(matrix_.index(last, last));
    }
    viewport()->update();
}

void MatrixView::toggle(const QModelIndex& cell) {
    if (cell.isValid()) {
        matrix_.setEdges({cell}, !cell.data(Qt::EditRole).toBool());
    }
}

QModelIndexList MatrixView::chosenCells() const {
    constexpr qint64 mostCells = 1'000'000;
    qint64 count = 0;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        count += qint64{range.width()} * range.height();
    }
    if (count > mostCells) {
        emit matrix_.refused(tr("Select at most %1 cells at a time.").arg(mostCells));
        return {};
    }
    return count == 0 && currentIndex().isValid() ? QModelIndexList{currentIndex()}
                                                  : selectionModel()->selectedIndexes();
}

void MatrixView::copyCells() const {
    QModelIndexList cells = chosenCells();
    std::sort(cells.begin(), cells.end());
    QString text;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        text += cells[i].data(Qt::EditRole).toBool() ? u'1' : u'0';
        text += i + 1 < cells.size() && cells[i + 1].row() == cells[i].row() ? u'\t' : u'\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

void MatrixView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (event->matches(QKeySequence::Copy)) {
        copyCells();
    } else if (key == Qt::Key_Space || key == Qt::Key_Return || key == Qt::Key_Enter) {
        toggle(currentIndex());
    } else if (key == Qt::Key_1 || key == Qt::Key_0 || key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        matrix_.setEdges(chosenCells(), key == Qt::Key_1);
    } else {
        QTableView::keyPressEvent(event);
    }
}

void MatrixView::paintEvent(QPaintEvent* event) {
    if (matrix_.rowCount() > 0) {
        QTableView::paintEvent(event);
        return;
    }
    QPainter painter(viewport());
    paintHint(painter, viewport()->rect(),
              tr("Add operations in the graph or the table, then set their order here."), palette());
}

} // namespace rw
