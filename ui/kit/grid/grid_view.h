#pragma once

#include "ui/kit/grid/grid_model.h"

#include <QTableView>

namespace rw {

class CellDelegate;
class GridCommands;

/// A Table that behaves like a spreadsheet. Most tables are shown through a GridPage.
class GridView : public QTableView {
    Q_OBJECT
public:
    GridView(Document& document, Table table, QWidget* parent = nullptr);

    GridModel& grid() const { return *model_; }
    GridCommands& commands() const { return *commands_; }

    /// The lines with a selected cell, in ascending order, without the blank one.
    std::vector<int> selectedLines() const;
    Rows selectedRows() const;
    /// Selects these rows whole and scrolls to the first, with the cursor in the column that it was in.
    void selectRows(const Rows& rows);
    /// Puts the cursor on a row's cell, lifting a filter that hides it.
    void goTo(const CellPlace& cell);
    /// Opens the editor, for a text that goes into the cursor's column of every selected row.
    void editSelectedRows();
    /// Says, where the two headers meet, what they stand for.
    void labelCorner(const QString& text);
    /// Widens the columns for the text of these lines.
    void fitColumns(int firstLine, int lastLine);

    QSize minimumSizeHint() const override { return {120, 70}; }
    using QTableView::edit;

signals:
    /// Something for the status bar.
    void notice(const QString& text);
    void filterWanted();
    /// The selected cells have changed.
    void cellsSelected();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void setUpHeaders();
    void enter(const QModelIndex& index, const QString& text, bool spread);
    void leaveCell(int key);
    void startColumns();
    void widen(int column, const QString& text);

    GridModel* model_;
    CellDelegate* delegate_;
    GridCommands* commands_;
    /// Where a run of Tabs began; Enter goes back to it on the next line.
    int homeColumn_ = -1;
    bool columnsFitted_ = false;
};

} // namespace rw
