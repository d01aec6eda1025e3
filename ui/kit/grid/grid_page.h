#pragma once

#include "ui/kit/grid/grid_view.h"

class QHBoxLayout;
class QLabel;
class QLineEdit;
class QStackedWidget;
class QTabBar;
class QToolButton;

namespace rw {

class Shell;

/// A page for Shell::addPage(): one or more tables under one bar, with a filter and the tables' commands.
/// It comes forward for Selection::reveal(), and shares the selection of tables that have `operationOf`.
class GridPage : public QWidget {
    Q_OBJECT
public:
    GridPage(Shell& shell, const QString& objectName);

    /// A place that several tables show is revealed in the first.
    GridView& addTable(Table table);
    void showTable(GridView& view);
    /// Puts a control of the owner's in the bar.
    void addToBar(QWidget* widget);
    /// A button in the bar.
    void addBarAction(QAction* action);

    /// The bar would ask for more than a narrow window has.
    QSize minimumSizeHint() const override { return {340, 110}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    GridView& current() const;
    void updateBar();
    void fitBar();
    void reveal(const Place& place);

    Shell& shell_;
    QTabBar* tabs_;
    QStackedWidget* views_;
    QLineEdit* filter_;
    QLabel* count_;
    QToolButton* add_;
    QToolButton* remove_;
    QToolButton* more_;
    QHBoxLayout* extras_;
};

} // namespace rw
