#pragma once

#include "core/model/id_index.h"
#include "ui/frame/document/shown_route.h"

#include <QAbstractTableModel>

namespace rw {

/// The steps of one route, a row each.
class RouteModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Column { Number, OperationName, MachineId, ToolId, SetupId, Seconds, Cost, ColumnCount };
    /// Whether a change is charged for the cell's resource, and whether the cell's choice is pinned.
    enum Role { ChangedRole = Qt::UserRole, PinnedRole };

    using QAbstractTableModel::QAbstractTableModel;

    static std::optional<ResourceKind> kindOf(int column);

    /// Null empties the table.
    void setRoute(const PlannedRoute* route, bool outOfDate = false);
    const PlannedRoute* route() const { return route_ ? &*route_ : nullptr; }
    bool outOfDate() const { return outOfDate_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    const Operation& operationAt(int row) const;
    QString text(int row, int column) const;
    QString toolTip(int row, int column) const;
    bool changed(int row, int column) const;
    bool pinned(int row, int column) const;

    std::optional<PlannedRoute> route_;
    std::optional<IdIndex> operations_;
    bool outOfDate_ = false;
};

} // namespace rw
