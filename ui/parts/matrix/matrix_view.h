#pragma once

#include "ui/frame/document/selection.h"
#include "ui/parts/matrix/matrix_model.h"

#include <QTableView>

namespace rw {

class MatrixDelegate;

/// A click, Space or Enter toggles an edge; 1 sets the selected cells, and 0 or Delete clears them.
class MatrixView : public QTableView {
    Q_OBJECT
public:
    MatrixView(MatrixModel& matrix, Selection& selection);

    /// Typing would search the cells, a million of them in a large part.
    void keyboardSearch(const QString& /*text*/) override {}

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void toggle(const QModelIndex& cell);
    void copyCells() const;
    /// Empty, after saying so, if there are too many to handle at once.
    QModelIndexList chosenCells() const;
    void refresh();
    void followSelection(bool scroll);

    MatrixModel& matrix_;
    Selection& selection_;
    MatrixDelegate* delegate_;
};

} // namespace rw
