#include "ui/kit/grid/grid_model.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/kit/grid/row_order.h"
#include "ui/kit/widgets/dialogs.h"

#include <algorithm>
#include <set>
#include <utility>

namespace rw {

GridModel::GridModel(Document& document, Table table, QObject* parent)
    : QAbstractTableModel(parent), document_(document), table_(std::move(table)) {
    restart();
    connect(&document, &Document::changed, this, &GridModel::follow);
    connect(&document, &Document::replaced, this, [this] {
        filter_.clear();
        restart();
    });
}

int GridModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rowCount_;
}

int GridModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_.columns.size());
}

std::optional<Row> GridModel::rowAt(int line) const {
    return line >= 0 && line < lineCount() ? std::optional(lines_[line]) : std::nullopt;
}

int GridModel::lineOf(Row row) const {
    const auto found = std::ranges::find(lines_, row);
    return found == lines_.end() ? -1 : static_cast<int>(found - lines_.begin());
}

int GridModel::columnOf(const std::string& field) const {
    const auto found = std::ranges::find_if(
        table_.columns, [&](const Column& column) { return column.heading.field == field; });
    return field.empty() || found == table_.columns.end() ? 0
                                                          : static_cast<int>(found - table_.columns.begin());
}

QString GridModel::text(int line, int column) const {
    const std::optional<Row> row = rowAt(line);
    return row ? table_.columns[column].text(*project_, *row) : QString();
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (const std::optional<Row> row = rowAt(index.row())) {
        return cellData(*row, index.column(), role);
    }
    return role == HintRole && index.column() == table_.entryColumn ? tr("Type to add") : QVariant();
}

QVariant GridModel::cellData(Row row, int column, int role) const {
    const Column& described = table_.columns[column];
    const bool flag = described.kind == Column::Kind::Flag;
    switch (role) {
    case Qt::DisplayRole:
        return flag ? QVariant() : described.text(*project_, row);
    case Qt::EditRole:
    case Qt::AccessibleTextRole:
        return described.text(*project_, row);
    case Qt::CheckStateRole:
        if (!flag) {
            return {};
        }
        return described.text(*project_, row) == flagCellText(true) ? Qt::Checked : Qt::Unchecked;
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (described.kind == Column::Kind::Number ? Qt::AlignRight : Qt::AlignLeft))
            .toInt();
    case HintRole:
        return described.hint ? described.hint(*project_, row) : QVariant();
    case SeverityRole: {
        const Findings* findings = findingsAt(row, column);
        return findings ? static_cast<int>(findings->front().severity) : QVariant();
    }
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole: {
        QStringList messages;
        if (const Findings* findings = findingsAt(row, column)) {
            for (const Finding& finding : *findings) {
                messages.append(translated(finding.message));
            }
        }
        const QString text = messages.mid(0, 10).join(u'\n');
        return role == Qt::ToolTipRole ? plainToolTip(text) : text;
    }
    default:
        return {};
    }
}

const Findings* GridModel::findingsAt(Row row, int column) const {
    if (!table_.locate) {
        return nullptr;
    }
    if (!marks_) {
        marks_.emplace();
        for (const Finding& finding : document_.findings()) {
            if (const std::optional<CellPlace> cell = table_.locate(document_.project(), finding.place)) {
                (*marks_)[{cell->row, columnOf(cell->field)}].push_back(finding);
            }
        }
    }
    const auto found = marks_->find({row, column});
    return found == marks_->end() ? nullptr : &found->second;
}

void GridModel::headRowsWithIds(bool on) {
    on = on && !table_.columns.empty() && table_.columns.front().key;
    if (std::exchange(idsAsHeads_, on) != on && rowCount_ > 0) {
        emit headerDataChanged(Qt::Vertical, 0, rowCount_ - 1);
    }
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        if (role != Qt::DisplayRole) {
            return {};
        }
        const std::optional<Row> row = rowAt(section);
        return !row              ? QStringLiteral("+")
               : table_.rowTitle ? table_.rowTitle(*project_, *row)
               : idsAsHeads_     ? text(section, 0).left(12)
                                 : QString::number(section + 1);
    }
    if (section < 0 || section >= columnCount()) {
        return {};
    }
    const Heading& heading = table_.columns[section].heading;
    return role == Qt::DisplayRole   ? heading.label()
           : role == Qt::ToolTipRole ? plainToolTip(heading.help)
                                     : QVariant();
}

Qt::ItemFlags GridModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    Qt::ItemFlags flags = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemNeverHasChildren;
    if (const Column& column = table_.columns[index.column()]; column.set) {
        flags.setFlag(Qt::ItemIsEditable, column.kind != Column::Kind::Flag);
        flags.setFlag(Qt::ItemIsUserCheckable,
                      column.kind == Column::Kind::Flag && index.row() < lineCount());
    }
    return flags;
}

void GridModel::sort(int column, Qt::SortOrder order) {
    if (column != sortColumn_ || column >= 0) {
        sortColumn_ = column;
        sortOrder_ = order;
        restart();
    }
}

void GridModel::setFilter(const QString& text) {
    if (text != filter_) {
        filter_ = text;
        restart();
    }
}

void GridModel::setColumns(std::vector<Column> columns) {
    beginResetModel();
    table_.columns = std::move(columns);
    marks_.reset();
    endResetModel();
}

void GridModel::restart() {
    beginResetModel();
    project_ = document_.snapshot();
    marks_.reset();
    all_ = table_.rows(*project_);
    lines_ = arranged();
    rowCount_ = lineCount() + (table_.append ? 1 : 0);
    endResetModel();
}

Rows GridModel::arranged() const {
    const Project& project = document_.project();
    Rows rows = rowsHolding(filter_, table_, project, all_);
    if (sortColumn_ >= 0 && sortColumn_ < columnCount()) {
        sortRows(rows, table_.columns[sortColumn_], project, sortOrder_);
    }
    return rows;
}

void GridModel::follow() {
    const Rows old = std::exchange(all_, table_.rows(document_.project()));
    const bool onlyGrew = old.size() <= all_.size() && std::equal(old.begin(), old.end(), all_.begin());
    Rows lines = lines_;
    if (onlyGrew && (old.size() == all_.size() || !entered_.empty())) {
        lines.insert(lines.end(), all_.begin() + std::ssize(old), all_.end());
    } else {
        const std::set<Row> entered(entered_.begin(), entered_.end());
        lines = arranged();
        std::erase_if(lines, [&](Row row) { return entered.contains(row); });
        std::ranges::copy_if(all_, std::back_inserter(lines), [&](Row row) { return entered.contains(row); });
    }
    showLines(std::move(lines));
}

void GridModel::showLines(Rows lines) {
    // Lines come and go at the end, so the cursor and the scroll position stay where they are.
    const int count = static_cast<int>(lines.size()) + (table_.append ? 1 : 0);
    catchingUp_ = true;
    if (count > rowCount_) {
        beginInsertRows({}, rowCount_, count - 1);
        rowCount_ = count;
        endInsertRows();
    } else if (count < rowCount_) {
        beginRemoveRows({}, count, rowCount_ - 1);
        rowCount_ = count;
        endRemoveRows();
    }
    catchingUp_ = false;
    const bool moved = lines != lines_ || table_.rowTitle || idsAsHeads_;
    project_ = document_.snapshot();
    lines_ = std::move(lines);
    marks_.reset();
    if (rowCount_ > 0 && columnCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount_ - 1, columnCount() - 1));
        if (moved) {
            emit headerDataChanged(Qt::Vertical, 0, rowCount_ - 1);
        }
    }
}

} // namespace rw
