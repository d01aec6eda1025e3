#pragma once

#include "ui/kit/grid/clipboard_cells.h"
#include "ui/kit/grid/grid_model.h"

class QAction;
class QKeyEvent;
class QMenu;

namespace rw {

class GridView;

/// What can be done to a grid's selection, as actions and as a menu.
class GridCommands : public QObject {
    Q_OBJECT
public:
    explicit GridCommands(GridView& view);

    QMenu& menu() const { return *menu_; }
    /// Null for a table whose rows are fixed.
    QAction* addAction() const { return add_; }
    QAction* removeAction() const { return remove_; }
    QAction* actionFor(const QKeyEvent& event) const;
    /// "Row 3, Time (s): …"
    QString describe(const BadCell& cell) const;

private:
    QAction* offer(const char* name, const QString& title, const QList<QKeySequence>& keys,
                   std::function<void()> run);
    void enableForSelection();
    std::vector<int> selectedColumns() const;
    void addRow();
    void removeRows();
    void runOnRows(const RowCommand& command);
    void copy(bool withHeadings);
    void cut();
    void paste();
    CellEdits pasteEdits(CellBlock cells) const;
    void clearCells(const QString& name);
    void deleteSelection();
    void fillDown();
    bool applyAsking(const QString& name, const CellEdits& edits);

    GridView& view_;
    GridModel& model_;
    QMenu* menu_;
    QAction* add_ = nullptr;
    QAction* remove_ = nullptr;
    QList<QAction*> needingRows_;
};

} // namespace rw
