#pragma once

#include "ui/parts/plan/route/route_model.h"

#include <QTableView>

namespace rw {

class Selection;

/// A route's steps, with the selection that all views share.
class RouteTable : public QTableView {
    Q_OBJECT
public:
    explicit RouteTable(Selection& selection, QWidget* parent = nullptr);

    /// Null empties the table.
    void setRoute(const PlannedRoute* route, bool outOfDate = false);
    /// In ascending order.
    std::vector<int> selectedSteps() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void followSelection(bool scroll);
    void fitColumns();
    void copySteps() const;

    Selection& selection_;
    RouteModel model_;
    bool following_ = false;
};

} // namespace rw
