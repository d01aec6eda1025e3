#pragma once

#include "core/io/import/import.h"

#include <QAbstractTableModel>
#include <QPalette>

namespace rw {

/// The cells of a sheet, or the tools of a library, with the faulty cells marked and the unread ones faded.
class PreviewModel : public QAbstractTableModel {
    Q_OBJECT
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// `result` may be null.
    void show(const ImportItem& item, int index, const ImportResult* result, const QPalette& palette);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    bool isRead(int row, int column) const;

    ImportItem item_;
    /// The item's sheet, or its tools laid out as one.
    std::shared_ptr<const Sheet> sheet_ = std::make_shared<const Sheet>();
    int columns_ = 0;
    QPalette palette_;
    /// By row and column; -1 is the whole row.
    std::map<std::pair<int, int>, Message> faults_;
};

} // namespace rw
