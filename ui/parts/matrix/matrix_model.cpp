#include "ui/parts/matrix/matrix_model.h"

#include "core/io/text/qt_text.h"
#include "core/model/id_index.h"
#include "core/model/order/edges.h"
#include "ui/kit/diagram/edge_wording.h"
#include "ui/kit/widgets/dialogs.h"

#include <set>

namespace rw {

MatrixModel::MatrixModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document), project_(document.snapshot()) {
    connect(&document, &Document::changed, this, [this] { follow(false); });
    connect(&document, &Document::replaced, this, [this] { follow(true); });
}

void MatrixModel::follow(bool replaced) {
    const bool reset = replaced || project_->operations.size() != document_.project().operations.size();
    if (reset) {
        beginResetModel();
    }
    project_ = document_.snapshot();
    order_.reset();
    if (reset) {
        endResetModel();
    } else if (const int last = rowCount() - 1; last >= 0) {
        emit headerDataChanged(Qt::Horizontal, 0, last);
        emit headerDataChanged(Qt::Vertical, 0, last);
        emit dataChanged(index(0, 0), index(last, last));
    }
}

const MatrixModel::Order& MatrixModel::order() const {
    if (!order_) {
        const PrecedenceGraph graph(*project_);
        order_ = Order{graph, graph.constraintMatrix(), graph.closure()};
    }
    return *order_;
}

MatrixModel::Entry MatrixModel::entry(int row, int column) const {
    if (order().direct(row, column)) {
        return Entry::Direct;
    }
    if (row == column) {
        return Entry::Diagonal;
    }
    if (order().closure(row, column)) {
        return Entry::Implied;
    }
    return order().closure(column, row) ? Entry::Reversed : Entry::Free;
}

QString MatrixModel::explanation(int row, int column) const {
    const std::string& before = project_->operations[row].id;
    const std::string& after = project_->operations[column].id;
    const auto path = [this](int from, int to) {
        return EdgeWording::path(*project_, order().graph.path(from, to));
    };
    switch (entry(row, column)) {
    case Entry::Direct:
        return tr("Edge: %1.")
            .arg(EdgeWording::edge(project_->precedence[edgesBetween(*project_, before, after).front()]));
    case Entry::Implied:
        return tr("Implied: %1.").arg(path(row, column));
    case Entry::Reversed:
        return tr("%1 cannot come before %2: %3.").arg(qt(before), qt(after), path(column, row));
    case Entry::Free:
        return tr("%1 and %2 may come in either order.").arg(qt(before), qt(after));
    case Entry::Diagonal:
        break;
    }
    return tr("An operation cannot come before itself.");
}

bool MatrixModel::setEdges(const QModelIndexList& cells, bool present) {
    return present ? addEdges(cells) : dropEdges(cells);
}

bool MatrixModel::addEdges(const QModelIndexList& cells) {
    PrecedenceGraph graph = order().graph;
    const IdIndex operations(project_->operations);
    std::vector<Edge> edges;
    for (const QModelIndex& cell : cells) {
        const Edge edge{project_->operations[cell.row()].id, project_->operations[cell.column()].id};
        const int from = operations[edge.before];
        const int to = operations[edge.after];
        if (from == to || order().direct(from, to)) {
            continue;
        }
        if (const std::vector<int> back = graph.path(to, from); !back.empty()) {
            emit refused(EdgeWording::cycle(*project_, back));
            return false;
        }
        graph.addEdge(from, to);
        edges.push_back(edge);
    }
    document_.edit(edges.size() == 1 ? EdgeWording::addition(edges.front())
                                     : tr("Add %1 edges").arg(edges.size()),
                   [&](Project& edited) {
                       edited.precedence.insert(edited.precedence.end(), edges.begin(), edges.end());
                   });
    return !edges.empty();
}

bool MatrixModel::dropEdges(const QModelIndexList& cells) {
    std::set<std::pair<int, int>> chosen;
    for (const QModelIndex& cell : cells) {
        if (order().direct(cell.row(), cell.column())) {
            chosen.emplace(cell.row(), cell.column());
        }
    }
    const IdIndex operations(project_->operations);
    std::vector<int> edges;
    for (int i = 0; i < std::ssize(project_->precedence); ++i) {
        const Edge& edge = project_->precedence[i];
        if (chosen.contains({operations[edge.before], operations[edge.after]})) {
            edges.push_back(i);
        }
    }
    if (edges.empty() && cells.size() == 1 && entry(cells[0].row(), cells[0].column()) == Entry::Implied) {
        const std::vector<int> path = order().graph.path(cells[0].row(), cells[0].column());
        emit refused(tr("This entry follows from %1. Remove one of those edges.")
                         .arg(EdgeWording::path(*project_, path)));
    }
    document_.edit(EdgeWording::removal(*project_, edges),
                   [&](Project& edited) { removeEdges(edited, edges); });
    return !edges.empty();
}

int MatrixModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(project_->operations.size());
}

QVariant MatrixModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Entry kind = entry(index.row(), index.column());
    switch (role) {
    case Qt::DisplayRole:
        return QString::fromLatin1(kind == Entry::Direct ? "1" : kind == Entry::Implied ? "(1)" : "");
    case Qt::EditRole:
        return kind == Entry::Direct;
    case Qt::ToolTipRole:
        return plainToolTip(explanation(index.row(), index.column()));
    case Qt::AccessibleTextRole:
        return explanation(index.row(), index.column());
    default:
        return {};
    }
}

bool MatrixModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    return index.isValid() && role == Qt::EditRole && setEdges({index}, value.toBool());
}

QVariant MatrixModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0 || section >= rowCount() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const Operation& operation = project_->operations[section];
    const QString title = (qt(operation.id) + u' ' + qt(operation.name)).simplified();
    if (role == Qt::ToolTipRole) {
        return plainToolTip(title);
    }
    return orientation == Qt::Vertical ? title : qt(operation.id).simplified();
}

Qt::ItemFlags MatrixModel::flags(const QModelIndex& index) const {
    return index.isValid() ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable : Qt::ItemFlags();
}

} // namespace rw
