#include "core/io/text/qt_text.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/kit/grid/grid_model.h"

#include <QScopeGuard>

#include <algorithm>

namespace rw {

bool GridModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || (role != Qt::EditRole && role != Qt::CheckStateRole)) {
        return false;
    }
    const Column& column = table_.columns[index.column()];
    const QString text = role == Qt::EditRole ? value.toString() : flagCellText(value.toInt() == Qt::Checked);
    const QString name =
        index.row() < lineCount() ? tr("Edit %1").arg(column.heading.title) : table_.appendTitle;
    return column.set && apply(name, {{index.row(), index.column(), text}}).empty();
}

BadCells GridModel::check(const CellEdits& edits) const {
    Project trial = document_.project();
    Rows added;
    return write(trial, edits, added);
}

BadCells GridModel::apply(const QString& name, const CellEdits& edits, OnBadCell policy) {
    const std::shared_ptr<const Project> before = document_.snapshot();
    const auto forget = qScopeGuard([this] { entered_.clear(); });
    BadCells bad;
    document_.edit(name, [&](Project& project) {
        bad = write(project, edits, entered_);
        if (!bad.empty() && policy == OnBadCell::ChangeNothing) {
            project = *before;
        }
    });
    if (document_.snapshot() != before) {
        emit applied(*before);
    }
    return bad;
}

void GridModel::appendRow() {
    const auto forget = qScopeGuard([this] { entered_.clear(); });
    document_.edit(table_.appendTitle, [&](Project& project) {
        entered_ = {table_.append(project, QStringList(columnCount(), QString()))};
    });
}

BadCells GridModel::write(Project& project, const CellEdits& edits, Rows& added) const {
    BadCells bad;
    std::map<int, QStringList> newLines;
    for (const CellEdit& edit : edits) {
        if (edit.line >= lineCount() && !edit.text.trimmed().isEmpty() && table_.columns[edit.column].set) {
            newLines.try_emplace(edit.line, columnCount(), QString()).first->second[edit.column] = edit.text;
        }
    }
    std::map<int, Row> newRows;
    for (const auto& [line, cells] : newLines) {
        try {
            if (!table_.append) {
                throw InputError(Message::tr("This table takes no more rows."));
            }
            added.push_back(table_.append(project, cells));
            newRows.emplace(line, added.back());
        } catch (const InputError& error) {
            bad.push_back({line, 0, translated(error)});
        }
    }

    // Column by column, so that a cell can name an id from any line of the same paste.
    CellEdits ordered = edits;
    std::ranges::stable_sort(ordered, {}, &CellEdit::column);
    for (const CellEdit& edit : ordered) {
        const Column& column = table_.columns[edit.column];
        std::optional<Row> row = rowAt(edit.line);
        // A blank in a new row leaves its default.
        if (newRows.contains(edit.line) && !edit.text.trimmed().isEmpty()) {
            row = newRows.at(edit.line);
        }
        try {
            if (row && column.set && column.text(project, *row) != edit.text) {
                column.set(project, *row, edit.text);
            }
        } catch (const InputError& error) {
            bad.push_back({edit.line, edit.column, translated(error)});
        }
    }
    if (table_.tidy) {
        table_.tidy(project);
    }
    std::ranges::stable_sort(bad, {}, &BadCell::line);
    return bad;
}

} // namespace rw
