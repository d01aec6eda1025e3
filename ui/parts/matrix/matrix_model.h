#pragma once

#include "core/model/precedence_graph.h"
#include "ui/frame/document/document.h"

#include <QAbstractTableModel>

namespace rw {

/// The constraint matrix: an entry says that the row's operation comes before the column's.
class MatrixModel : public QAbstractTableModel {
    Q_OBJECT
public:
    /// `Reversed`: the column comes before the row, so an edge here would close a cycle.
    enum class Entry { Free, Direct, Implied, Reversed, Diagonal };

    explicit MatrixModel(Document& document, QObject* parent = nullptr);

    const Project& project() const { return *project_; }
    Entry entry(int row, int column) const;
    /// A sentence on what the entry means, and why.
    QString explanation(int row, int column) const;
    /// Adds or removes the edges of these cells in one step of undo; refuses all if they close a cycle.
    bool setEdges(const QModelIndexList& cells, bool present);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    /// The edit role holds whether there is a direct edge.
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    void refused(const QString& reason);

private:
    struct Order {
        PrecedenceGraph graph;
        BitMatrix direct;
        BitMatrix closure;
    };

    /// Worked out when first needed, so a hidden matrix costs an edit nothing.
    const Order& order() const;
    void follow(bool replaced);
    bool addEdges(const QModelIndexList& cells);
    bool dropEdges(const QModelIndexList& cells);

    Document& document_;
    std::shared_ptr<const Project> project_;
    mutable std::optional<Order> order_;
};

} // namespace rw
