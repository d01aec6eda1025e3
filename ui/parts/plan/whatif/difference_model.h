#pragma once

#include "core/route/route_difference.h"

#include <QAbstractTableModel>

namespace rw {

/// Two routes side by side, with the steps that keep their place on one line.
class DifferenceModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Column { Before, After, Change, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setRoutes(Steps before, Steps after, const QString& beforeTitle, const QString& afterTitle);
    const RouteDifference& difference() const { return difference_; }
    const std::string& operationAt(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString text(const DifferenceRow& row, int column) const;
    QString changeText(const DifferenceRow& row) const;

    Steps before_;
    Steps after_;
    QStringList titles_;
    RouteDifference difference_;
};

} // namespace rw
