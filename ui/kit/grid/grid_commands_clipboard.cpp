#include "ui/kit/grid/grid_commands.h"
#include "ui/kit/grid/grid_view.h"
#include "ui/kit/widgets/dialogs.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

#include <numeric>
#include <utility>

namespace rw {
namespace {

constexpr qsizetype mostPastedCharacters = 20'000'000;
constexpr std::size_t mostPastedCells = 1'000'000;

/// If `cells` are headings, the column that each names (-1 for a blank); otherwise nothing.
std::vector<int> columnsHeaded(const QStringList& cells, const Table& table) {
    bool startsWithNumber = false;
    cells.front().toDouble(&startsWithNumber);
    if (startsWithNumber) {
        return {}; // Figures, even where machines have numbers as ids.
    }
    std::vector<int> columns;
    for (const QString& cell : cells) {
        const QString text = cell.trimmed();
        const auto named = [&](const Column& column) {
            const Heading& heading = column.heading;
            return QStringList{heading.label(), heading.title, QString::fromStdString(heading.field)}
                .contains(text, Qt::CaseInsensitive);
        };
        const auto found = std::ranges::find_if(table.columns, named);
        // A title that two columns share, without its unit, names neither.
        if (!text.isEmpty() && std::ranges::count_if(table.columns, named) != 1) {
            return {};
        }
        columns.push_back(text.isEmpty() ? -1 : static_cast<int>(found - table.columns.begin()));
    }
    return std::ranges::count(columns, -1) < std::ssize(columns) ? columns : std::vector<int>();
}

/// The line that a pasted row title names. Throws InputError.
int lineTitled(const GridModel& model, const QString& title) {
    for (int line = 0; line < model.lineCount(); ++line) {
        if (model.headerData(line, Qt::Vertical).toString().compare(title.trimmed(), Qt::CaseInsensitive) ==
            0) {
            return line;
        }
    }
    throw InputError(Message::tr("The table shows no row \"%1\".").arg(title.left(40).toStdString()));
}

/// A matrix that comes with its headings and row titles goes where they say, in whatever order.
CellEdits titledEdits(const GridModel& model, const CellBlock& cells, const std::vector<int>& headed) {
    CellEdits edits;
    for (std::size_t i = 1; i < cells.size(); ++i) {
        const QStringList& texts = cells[i];
        const int line = texts.join(u' ').trimmed().isEmpty() ? -1 : lineTitled(model, texts.front());
        for (int j = 1; line >= 0 && j < texts.size() && j < std::ssize(headed); ++j) {
            if (headed[j] >= 0) {
                edits.push_back({line, headed[j], texts[j]});
            }
        }
    }
    return edits;
}

} // namespace

void GridCommands::copy(bool withHeadings) {
    const Table& table = model_.table();
    std::vector<int> lines = view_.selectedLines();
    std::vector<int> columns = selectedColumns();
    if (withHeadings && lines.size() <= 1 && columns.size() <= 1) {
        lines.resize(model_.lineCount());
        columns.resize(model_.columnCount());
        std::iota(lines.begin(), lines.end(), 0);
        std::iota(columns.begin(), columns.end(), 0);
    }
    const bool withTitles = withHeadings && table.rowTitle;
    std::vector<bool> numeric(withTitles ? 1 : 0);
    QStringList headings(withTitles ? 1 : 0, QString());
    for (const int column : columns) {
        numeric.push_back(table.columns[column].kind == Column::Kind::Number);
        headings.append(table.columns[column].heading.label());
    }
    CellBlock cells(withHeadings ? 1 : 0, headings);
    for (const int line : lines) {
        QStringList& texts =
            cells.emplace_back(withTitles ? 1 : 0, model_.headerData(line, Qt::Vertical).toString());
        for (const int column : columns) {
            texts.append(model_.text(line, column));
        }
    }
    if (!cells.empty()) {
        QGuiApplication::clipboard()->setMimeData(mimeDataOf(cells, numeric).release());
    }
}

void GridCommands::cut() {
    copy(false);
    deleteSelection();
}

CellEdits GridCommands::pasteEdits(CellBlock cells) const {
    CellEdits edits;
    const QItemSelection selection = view_.selectionModel()->selection();
    const std::vector<int> lines = view_.selectedLines();
    const int top = !lines.empty() ? lines.front() : model_.table().append ? model_.lineCount() : 0;
    int left = selection.isEmpty() ? 0 : selectedColumns().front();
    if (cells.size() == 1 && cells.front().size() == 1 && !lines.empty()) {
        const QModelIndexList targets = selection.indexes();
        for (const QModelIndex& cell : targets) {
            if (cell.row() < model_.lineCount() &&
                (targets.size() == 1 || !model_.table().columns[cell.column()].key)) {
                edits.push_back({cell.row(), cell.column(), cells.front().front()});
            }
        }
        return edits;
    }
    const std::vector<int> headed =
        cells.size() > 1 ? columnsHeaded(cells.front(), model_.table()) : std::vector<int>();
    if (!headed.empty() && headed.front() < 0 && model_.table().rowTitle) {
        return titledEdits(model_, cells, headed);
    }
    const bool repeated = cells.size() == 1 && lines.size() > 1;
    if (!headed.empty()) {
        cells.erase(cells.begin());
    } else if (repeated) {
        cells.resize(lines.back() - top + 1, QStringList(cells.front()));
    }
    if (cells.front().size() == model_.columnCount()) {
        left = 0; // Whole rows fit in one way only.
    }
    for (int i = 0; i < std::ssize(cells); ++i) {
        if (repeated && !std::ranges::binary_search(lines, top + i)) {
            continue;
        }
        for (int j = 0; j < cells[i].size(); ++j) {
            const int column = headed.empty()           ? left + j
                               : j < std::ssize(headed) ? headed[j]
                                                        : model_.columnCount();
            if (column >= 0 && column < model_.columnCount()) {
                edits.push_back({top + i, column, cells[i][j]});
            } else if (!cells[i][j].trimmed().isEmpty()) {
                throw InputError(Message::tr("Line %1 of the clipboard has \"%2\" in its cell %3, for which "
                                             "the table has no column.")
                                     .arg(i + (headed.empty() ? 1 : 2))
                                     .arg(cells[i][j].left(40).toStdString())
                                     .arg(j + 1));
            }
        }
    }
    return edits;
}

void GridCommands::paste() {
    CellEdits edits;
    const bool read = attempt(&view_, tr("Nothing was pasted."), [&] {
        const QString text = QGuiApplication::clipboard()->text();
        if (text.size() > mostPastedCharacters ||
            std::cmp_greater(text.count(u'\t') + text.count(u'\n'), mostPastedCells)) {
            throw InputError(
                Message::tr("The clipboard holds too much: the limits are %1 cells and %2 characters.")
                    .arg(mostPastedCells)
                    .arg(mostPastedCharacters));
        }
        if (CellBlock cells = cellsOfText(text); !cells.empty() && model_.columnCount() > 0) {
            edits = pasteEdits(std::move(cells));
        }
    });
    if (!read || edits.empty() || !applyAsking(tr("Paste"), edits) || model_.lineCount() == 0) {
        return;
    }
    const auto [first, last] = std::ranges::minmax(edits, {}, &CellEdit::line);
    const auto [leftmost, rightmost] = std::ranges::minmax(edits, {}, &CellEdit::column);
    const int bottom = std::min(last.line, model_.lineCount() - 1);
    view_.selectionModel()->select(QItemSelection(model_.index(std::min(first.line, bottom), leftmost.column),
                                                  model_.index(bottom, rightmost.column)),
                                   QItemSelectionModel::ClearAndSelect);
    view_.fitColumns(first.line, bottom);
}

} // namespace rw
