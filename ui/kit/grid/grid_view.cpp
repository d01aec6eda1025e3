#include "ui/kit/grid/grid_view.h"

#include "ui/kit/grid/cell_delegate.h"
#include "ui/kit/grid/cell_editor.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/kit/grid/grid_commands.h"
#include "ui/kit/widgets/letter_width.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QPainter>

#include <set>

namespace rw {

GridView::GridView(Document& document, Table table, QWidget* parent)
    : QTableView(parent), model_(new GridModel(document, std::move(table), this)),
      delegate_(new CellDelegate(*model_, this)), commands_(new GridCommands(*this)) {
    setObjectName(model_->table().objectName);
    setAccessibleName(model_->table().title);
    setModel(model_);
    setItemDelegate(delegate_);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    setUpHeaders();
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(this, &QWidget::customContextMenuRequested, this,
            [this](QPoint at) { commands_->menu().popup(viewport()->mapToGlobal(at)); });
    connect(delegate_, &CellDelegate::entered, this, &GridView::enter);
    connect(delegate_, &CellDelegate::leftWith, this, &GridView::leaveCell);
    connect(&document, &Document::replaced, this, [this] {
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
        columnsFitted_ = false;
        startColumns();
    });
    connect(model_, &GridModel::modelReset, this, [this] {
        if (model_->table().rowTitle) { // Such a table may have other columns now.
            columnsFitted_ = false;
            startColumns();
        }
    });
}

void GridView::setUpHeaders() {
    QHeaderView& columns = *horizontalHeader();
    columns.setHighlightSections(false);
    columns.setSortIndicator(-1, Qt::AscendingOrder);
    columns.setSortIndicatorClearable(true);
    setSortingEnabled(true);
    // A click on a heading sorts, and leaves the selection alone.
    disconnect(&columns, &QHeaderView::sectionPressed, this, nullptr);
    disconnect(&columns, &QHeaderView::sectionEntered, this, nullptr);

    QHeaderView& lines = *verticalHeader();
    lines.setHighlightSections(false);
    lines.setSectionResizeMode(QHeaderView::Fixed);
    lines.setDefaultSectionSize(fontMetrics().height() + 7);
    lines.setMinimumWidth(4 * letterWidth(fontMetrics()));
    lines.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&lines, &QWidget::customContextMenuRequested, this, [this](QPoint at) {
        if (const int line = verticalHeader()->logicalIndexAt(at);
            !selectionModel()->rowIntersectsSelection(line)) {
            selectRow(line);
        }
        commands_->menu().popup(verticalHeader()->mapToGlobal(at));
    });
}

void GridView::labelCorner(const QString& text) {
    auto* label = new QLabel(text, this);
    label->setContentsMargins(4, 0, 4, 0);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);
    verticalHeader()->setMinimumWidth(label->sizeHint().width());
    connect(horizontalHeader(), &QHeaderView::geometriesChanged, label, [this, label] {
        label->setGeometry(frameWidth(), frameWidth(), verticalHeader()->width(),
                           horizontalHeader()->height());
    });
}

std::vector<int> GridView::selectedLines() const {
    std::set<int> lines;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int line = range.top(); line <= std::min(range.bottom(), model_->lineCount() - 1); ++line) {
            lines.insert(line);
        }
    }
    return {lines.begin(), lines.end()};
}

Rows GridView::selectedRows() const {
    Rows rows;
    for (const int line : selectedLines()) {
        rows.push_back(model_->lines()[line]);
    }
    std::ranges::sort(rows);
    return rows;
}

void GridView::selectRows(const Rows& rows) {
    const std::set<Row> wanted(rows.begin(), rows.end());
    const auto isWanted = [&](int line) {
        return line < model_->lineCount() && wanted.contains(model_->lines()[line]);
    };
    QItemSelection selection;
    for (int line = 0; line < model_->lineCount(); ++line) {
        if (isWanted(line)) {
            const int first = line;
            while (isWanted(line + 1)) {
                ++line;
            }
            selection.select(model_->index(first, 0), model_->index(line, model_->columnCount() - 1));
        }
    }
    if (!selection.isEmpty() && !selection.contains(currentIndex())) {
        selectionModel()->setCurrentIndex(
            model_->index(selection.front().top(), std::max(currentIndex().column(), 0)),
            QItemSelectionModel::NoUpdate);
    }
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

void GridView::goTo(const CellPlace& cell) {
    if (model_->lineOf(cell.row) < 0) {
        model_->setFilter({});
    }
    const int line = model_->lineOf(cell.row);
    const QModelIndex index = line >= 0 ? model_->index(line, model_->columnOf(cell.field))
                                        : model_->index(model_->rowCount() - 1, model_->table().entryColumn);
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
    scrollTo(index);
}

void GridView::editSelectedRows() {
    edit(currentIndex(), AllEditTriggers, nullptr);
    if (CellEditor* editor = delegate_->editor();
        editor && !model_->table().columns[currentIndex().column()].key) {
        delegate_->spreadOverSelection();
        editor->setAdvice(tr("Enter sets every selected row (%1).").arg(selectedLines().size()));
    }
}

bool GridView::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) {
    const bool wasOpen = delegate_->editor() != nullptr;
    const bool editing = QTableView::edit(index, trigger, event);
    if (CellEditor* editor = delegate_->editor(); editor && !wasOpen) {
        if (trigger != AnyKeyPressed) {
            editor->continueList();
        }
        const std::size_t count = selectedLines().size();
        const bool many = count > 1 && !model_->table().columns[index.column()].key;
        editor->setAdvice(many ? tr("Ctrl+Enter sets every selected row (%1).").arg(count) : QString());
    }
    return editing;
}

void GridView::enter(const QModelIndex& index, const QString& text, bool spread) {
    const int column = index.column();
    const Column& described = model_->table().columns[column];
    CellEdits edits{{index.row(), column, text}};
    if (spread && !described.key) {
        for (const int line : selectedLines()) {
            edits.push_back({line, column, text});
        }
    }
    const bool adds = index.row() >= model_->lineCount();
    const BadCells bad =
        model_->apply(adds ? model_->table().appendTitle : tr("Edit %1").arg(described.heading.title), edits);
    if (bad.empty()) {
        widen(column, model_->text(index.row(), column));
    } else {
        emit notice(tr("Nothing was changed. %1").arg(commands_->describe(bad.front())));
    }
    if (adds) {
        emit cellsSelected();
    }
}

void GridView::leaveCell(int key) {
    const QModelIndex from = currentIndex();
    if (!from.isValid()) {
        return;
    }
    QModelIndex to;
    if (key == Qt::Key_Tab || key == Qt::Key_Backtab) {
        to = moveCursor(key == Qt::Key_Tab ? MoveNext : MovePrevious, {});
    } else {
        const int column = key == Qt::Key_Return && homeColumn_ >= 0 ? homeColumn_ : from.column();
        to = model_->index(std::clamp(from.row() + (key == Qt::Key_Up ? -1 : 1), 0, model_->rowCount() - 1),
                           column);
        homeColumn_ = -1;
    }
    if (to.isValid()) {
        selectionModel()->setCurrentIndex(to, QItemSelectionModel::ClearAndSelect);
    }
}

QModelIndex GridView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex from = currentIndex();
    if (!from.isValid() || (action != MoveNext && action != MovePrevious)) {
        homeColumn_ = -1;
        return QTableView::moveCursor(action, modifiers);
    }
    if (homeColumn_ < 0 && action == MoveNext) {
        homeColumn_ = from.column();
    }
    // Past either end there is no cell, and Tab leaves the table.
    const int columns = model_->columnCount();
    const qint64 next = qint64{from.row()} * columns + from.column() + (action == MoveNext ? 1 : -1);
    return next < 0 ? QModelIndex()
                    : model_->index(static_cast<int>(next / columns), static_cast<int>(next % columns));
}

bool GridView::event(QEvent* event) {
    // The table's own keys come before the window's, which may use the same ones for another view.
    if (event->type() == QEvent::ShortcutOverride && state() != EditingState &&
        commands_->actionFor(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void GridView::keyPressEvent(QKeyEvent* event) {
    const QModelIndex cell = currentIndex();
    if (state() == EditingState) {
        QTableView::keyPressEvent(event);
        return;
    }
    if (QAction* action = commands_->actionFor(*event)) {
        action->trigger();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        leaveCell(event->modifiers().testFlag(Qt::ShiftModifier) ? Qt::Key_Up : Qt::Key_Return);
    } else if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ShiftModifier) {
        selectRows(selectedRows());
    } else if (event->key() == Qt::Key_Space && cell.flags().testFlag(Qt::ItemIsUserCheckable)) {
        enter(cell, flagCellText(cell.data(Qt::CheckStateRole).toInt() != Qt::Checked), true);
    } else if (event->key() == Qt::Key_Space ||
               (event->key() == Qt::Key_Down && event->modifiers() == Qt::AltModifier)) {
        edit(cell, AllEditTriggers, nullptr);
    } else {
        QTableView::keyPressEvent(event);
    }
}

void GridView::inputMethodEvent(QInputMethodEvent* event) {
    // Qt 6.4 opens the editor but drops the event, and with it the first word.
    if (!event->commitString().isEmpty() || !event->preeditString().isEmpty()) {
        edit(currentIndex(), AnyKeyPressed, nullptr);
    }
    if (CellEditor* editor = delegate_->editor()) {
        QCoreApplication::sendEvent(editor, event);
    }
    event->accept();
}

void GridView::mousePressEvent(QMouseEvent* event) {
    homeColumn_ = -1;
    QTableView::mousePressEvent(event);
    // A click on the empty space below is a wish to add a row, by typing or pasting.
    if (rowAt(event->position().toPoint().y()) < 0 && model_->table().append) {
        const int column = columnAt(event->position().toPoint().x());
        setCurrentIndex(model_->index(model_->lineCount(), std::max(column, 0)));
    }
}

void GridView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    emit cellsSelected();
}

void GridView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->lineCount() == 0) {
        QPainter painter(viewport());
        QColor colour = palette().color(QPalette::Text);
        colour.setAlphaF(0.7F);
        painter.setPen(colour);
        painter.drawText(viewport()->rect().adjusted(12, verticalHeader()->length(), -12, 0),
                         Qt::AlignCenter | Qt::TextWordWrap,
                         model_->totalCount() > 0 ? tr("No row matches the filter.")
                                                  : model_->table().emptyText);
    }
}

void GridView::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    model_->headRowsWithIds(horizontalOffset() > columnWidth(0) / 2);
    if (model_->lineCount() == 0) {
        viewport()->update(); // The advice stays in the middle.
    }
}

void GridView::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    startColumns();
}

void GridView::startColumns() {
    if (columnsFitted_ || !isVisible()) {
        return;
    }
    columnsFitted_ = true;
    const int character = fontMetrics().horizontalAdvance(u'0');
    for (int column = 0; column < model_->columnCount(); ++column) {
        const Heading& heading = model_->table().columns[column].heading;
        setColumnWidth(column, std::max(heading.width * character,
                                        fontMetrics().horizontalAdvance(heading.label()) + 3 * character));
    }
    fitColumns(0, model_->lineCount() - 1);
    if (model_->lineCount() == 0) {
        setCurrentIndex(model_->index(0, model_->table().entryColumn));
    }
}

void GridView::fitColumns(int firstLine, int lastLine) {
    constexpr int mostLines = 40;
    constexpr int mostColumns = 30;
    for (int column = 0; column < std::min(model_->columnCount(), mostColumns); ++column) {
        for (int line = firstLine; line <= std::min(lastLine, firstLine + mostLines); ++line) {
            const QString hint = model_->index(line, column).data(GridModel::HintRole).toString();
            widen(column, model_->text(line, column) + (hint.isEmpty() ? hint : u' ' + hint));
        }
    }
}

void GridView::widen(int column, const QString& text) {
    constexpr int mostCharacters = 28;
    const int character = fontMetrics().horizontalAdvance(u'0');
    const int wanted =
        std::min(fontMetrics().horizontalAdvance(text.left(2 * mostCharacters)) + 2 * character,
                 mostCharacters * character);
    if (wanted > columnWidth(column)) {
        setColumnWidth(column, wanted);
    }
}

} // namespace rw
