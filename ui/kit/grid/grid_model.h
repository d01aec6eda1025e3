#pragma once

#include "ui/frame/document/document.h"
#include "ui/kit/grid/table.h"

#include <QAbstractTableModel>

#include <map>

namespace rw {

/// New text for a cell. Lines past the table's last add rows.
struct CellEdit {
    int line = 0;
    int column = 0;
    QString text;
};
using CellEdits = std::vector<CellEdit>;

struct BadCell {
    int line = 0;
    int column = 0;
    QString cause;
};
using BadCells = std::vector<BadCell>;

/// A Table of the document, sorted and filtered. A "line" is a position in that order. A table that can
/// grow ends in a blank line. As in a spreadsheet, editing a cell neither moves nor hides its line.
class GridModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Role { HintRole = Qt::UserRole, SeverityRole };
    enum class OnBadCell { ChangeNothing, SetTheRest };

    GridModel(Document& document, Table table, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;
    /// Column -1 gives the project's own order.
    void sort(int column, Qt::SortOrder order = Qt::AscendingOrder) override;

    /// Shows the rows that hold every word of `text`.
    void setFilter(const QString& text);
    QString filter() const { return filter_; }
    void setColumns(std::vector<Column> columns);
    /// Heads each row with its id in place of its number, if the first column has ids.
    void headRowsWithIds(bool on);

    Document& document() const { return document_; }
    const Project& project() const { return *project_; }
    const Table& table() const { return table_; }
    /// The rows that show, by line.
    const Rows& lines() const { return lines_; }
    int lineCount() const { return static_cast<int>(lines_.size()); }
    /// Filtered out or not.
    int totalCount() const { return static_cast<int>(all_.size()); }
    /// True while views are told of lines that come or go.
    bool catchingUp() const { return catchingUp_; }
    std::optional<Row> rowAt(int line) const;
    /// The line that shows the row, or -1.
    int lineOf(Row row) const;
    int columnOf(const std::string& field) const;
    QString text(int line, int column) const;

    /// What apply() would refuse.
    BadCells check(const CellEdits& edits) const;
    /// One step of undo.
    BadCells apply(const QString& name, const CellEdits& edits, OnBadCell policy = OnBadCell::ChangeNothing);
    /// Adds a row on a new last line. Throws InputError.
    void appendRow();

signals:
    /// After apply() has changed the document.
    void applied(const rw::Project& before);

private:
    using Marks = std::map<std::pair<Row, int>, Findings>;

    void follow();
    void restart();
    Rows arranged() const;
    void showLines(Rows lines);
    const Findings* findingsAt(Row row, int column) const;
    QVariant cellData(Row row, int column, int role) const;
    BadCells write(Project& project, const CellEdits& edits, Rows& added) const;

    Document& document_;
    Table table_;
    /// Views read the old state while they are told that lines come or go.
    std::shared_ptr<const Project> project_;
    Rows all_;
    Rows lines_;
    int rowCount_ = 0;
    bool catchingUp_ = false;
    bool idsAsHeads_ = false;
    /// Rows that the edit under way adds; they stay on the lines where they were entered.
    Rows entered_;
    QString filter_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    mutable std::optional<Marks> marks_;
};

} // namespace rw
