#include "ui/kit/grid/grid_commands.h"

#include "ui/kit/grid/grid_view.h"
#include "ui/kit/widgets/dialogs.h"

#include <QKeyEvent>
#include <QMenu>

#include <set>

namespace rw {

GridCommands::GridCommands(GridView& view)
    : QObject(&view), view_(view), model_(view.grid()), menu_(new QMenu(&view)) {
    const Table& table = model_.table();
    const auto keys = [](QKeySequence::StandardKey key) { return QKeySequence::keyBindings(key); };
    if (table.append) {
        add_ = offer("addRow", table.appendTitle, {Qt::Key_Insert}, [this] { addRow(); });
    }
    for (const RowCommand& command : table.commands) {
        needingRows_ += offer("", command.title, {command.shortcut}, [this, command] { runOnRows(command); });
        needingRows_.back()->setObjectName(command.objectName);
    }
    if (table.remove) {
        remove_ = offer("deleteRows", tr("Delete Rows"),
                        {Qt::CTRL | Qt::Key_Delete, Qt::CTRL | Qt::Key_Minus}, [this] { removeRows(); });
        needingRows_ += remove_;
    }
    menu_->addSeparator();
    needingRows_ += offer("cutCells", tr("Cut"), keys(QKeySequence::Cut), [this] { cut(); });
    needingRows_ += offer("copyCells", tr("Copy"), keys(QKeySequence::Copy), [this] { copy(false); });
    offer("copyWithHeadings", tr("Copy with Headings"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C},
          [this] { copy(true); });
    offer("pasteCells", tr("Paste"), keys(QKeySequence::Paste), [this] { paste(); });
    needingRows_ += offer("deleteSelection", tr("Delete"), {Qt::Key_Delete}, [this] { deleteSelection(); });
    menu_->addSeparator();
    needingRows_ += offer("fillDown", tr("Fill Down"), {Qt::CTRL | Qt::Key_D}, [this] { fillDown(); });
    needingRows_ += offer("editSelectedRows", tr("Set in All Selected Rows…"), {Qt::CTRL | Qt::Key_Return},
                          [this] { view_.editSelectedRows(); });
    offer("selectAllCells", tr("Select All"), keys(QKeySequence::SelectAll), [this] { view_.selectAll(); });
    offer("filterRows", tr("Filter"), keys(QKeySequence::Find), [this] { emit view_.filterWanted(); });

    for (QAction* action : std::as_const(needingRows_)) {
        action->setEnabled(false);
    }
    connect(&view, &GridView::cellsSelected, this, &GridCommands::enableForSelection);
    connect(&model_, &GridModel::modelReset, this, &GridCommands::enableForSelection, Qt::QueuedConnection);
    connect(&model_, &GridModel::dataChanged, this, &GridCommands::enableForSelection);
}

QAction* GridCommands::offer(const char* name, const QString& title, const QList<QKeySequence>& keys,
                             std::function<void()> run) {
    auto* action = new QAction(title, this);
    action->setObjectName(QString::fromLatin1(name));
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setShortcutVisibleInContextMenu(true);
    action->setToolTip(
        QStringLiteral("%1 (%2)").arg(title, action->shortcut().toString(QKeySequence::NativeText)));
    connect(action, &QAction::triggered, this, std::move(run));
    menu_->addAction(action);
    return action;
}

void GridCommands::enableForSelection() {
    const bool any =
        std::ranges::any_of(view_.selectionModel()->selection(), [&](const QItemSelectionRange& range) {
            return range.isValid() && range.top() < model_.lineCount();
        });
    for (QAction* action : std::as_const(needingRows_)) {
        action->setEnabled(any);
    }
}

QAction* GridCommands::actionFor(const QKeyEvent& event) const {
    const QKeySequence pressed(
        QKeyCombination(event.modifiers() & ~Qt::KeypadModifier, Qt::Key(event.key())));
    for (QAction* action : menu_->actions()) {
        if (event.key() != 0 && action->shortcuts().contains(pressed)) {
            return action;
        }
    }
    return nullptr;
}

QString GridCommands::describe(const BadCell& cell) const {
    const bool titled = model_.table().rowTitle && cell.line < model_.lineCount();
    return tr("Row %1, %2: %3")
        .arg(titled ? model_.headerData(cell.line, Qt::Vertical).toString() : QString::number(cell.line + 1),
             model_.table().columns[cell.column].heading.label(), cell.cause);
}

std::vector<int> GridCommands::selectedColumns() const {
    std::set<int> columns;
    for (const QItemSelectionRange& range : view_.selectionModel()->selection()) {
        for (int column = range.left(); column <= range.right(); ++column) {
            columns.insert(column);
        }
    }
    return {columns.begin(), columns.end()};
}

void GridCommands::addRow() {
    const int line = model_.lineCount();
    if (model_.table().needsEntry ||
        attempt(&view_, tr("No row was added."), [this] { model_.appendRow(); })) {
        const QModelIndex cell = model_.index(line, model_.table().entryColumn);
        view_.setFocus();
        view_.selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect);
        if (cell.flags().testFlag(Qt::ItemIsEditable)) {
            view_.edit(cell);
        }
    }
}

void GridCommands::removeRows() {
    const Table& table = model_.table();
    const Rows rows = view_.selectedRows();
    if (rows.empty()) {
        return;
    }
    const QString note = table.removalNote ? table.removalNote(model_.project(), rows) : QString();
    if (note.isEmpty() || confirm(&view_, tr("Delete what is in use?"), note, tr("Delete"))) {
        const int line = view_.selectedLines().front();
        const int column = std::max(view_.currentIndex().column(), 0);
        view_.clearSelection();
        attempt(&view_, tr("Nothing was deleted."), [&] {
            model_.document().edit(tr("Delete from %1").arg(table.title),
                                   [&](Project& project) { table.remove(project, rows); });
        });
        view_.selectionModel()->setCurrentIndex(model_.index(std::min(line, model_.rowCount() - 1), column),
                                                QItemSelectionModel::ClearAndSelect);
    }
}

void GridCommands::runOnRows(const RowCommand& command) {
    Rows results;
    attempt(&view_, tr("Nothing was changed."), [&] {
        model_.document().edit(
            command.title, [&](Project& project) { results = command.run(project, view_.selectedRows()); });
    });
    if (!results.empty()) {
        if (model_.lineOf(results.front()) < 0) {
            model_.setFilter({});
        }
        view_.selectRows(results);
        view_.fitColumns(view_.currentIndex().row(), view_.currentIndex().row());
    }
}

void GridCommands::deleteSelection() {
    if (remove_ && std::ssize(selectedColumns()) == model_.columnCount()) {
        removeRows();
    } else {
        clearCells(tr("Clear Cells"));
    }
}

void GridCommands::clearCells(const QString& name) {
    CellEdits edits;
    for (const QModelIndex& cell : view_.selectionModel()->selectedIndexes()) {
        if (!model_.table().columns[cell.column()].key) {
            edits.push_back({cell.row(), cell.column(), {}});
        }
    }
    if (edits.empty() && remove_) {
        removeRows(); // Nothing but ids is selected, and a row cannot be without one.
    } else {
        applyAsking(name, edits);
    }
}

void GridCommands::fillDown() {
    const std::vector<int> lines = view_.selectedLines();
    if (lines.empty()) {
        return;
    }
    // As in a spreadsheet, a single line is filled from the one above it.
    const int source = lines.size() == 1 ? std::max(lines.front() - 1, 0) : lines.front();
    CellEdits edits;
    for (const QModelIndex& cell : view_.selectionModel()->selectedIndexes()) {
        if (cell.row() != source && cell.row() < model_.lineCount() &&
            !model_.table().columns[cell.column()].key) {
            edits.push_back({cell.row(), cell.column(), model_.text(source, cell.column())});
        }
    }
    applyAsking(tr("Fill Down"), edits);
}

bool GridCommands::applyAsking(const QString& name, const CellEdits& edits) {
    constexpr std::size_t mostNamed = 10;
    const BadCells bad = model_.apply(name, edits);
    if (bad.empty()) {
        return true;
    }
    QStringList causes;
    for (std::size_t i = 0; i < std::min(bad.size(), mostNamed); ++i) {
        causes.append(describe(bad[i]));
    }
    if (bad.size() > mostNamed) {
        causes.append(tr("… and %1 more.").arg(bad.size() - mostNamed));
    }
    if (bad.size() >= edits.size()) {
        showError(&view_, tr("Nothing was changed."), causes.join(u'\n'));
        return false;
    }
    if (!confirm(&view_, tr("Some cells cannot be set. Nothing has been changed yet."), causes.join(u'\n'),
                 tr("Set the Others"))) {
        return false;
    }
    model_.apply(name, edits, GridModel::OnBadCell::SetTheRest);
    return true;
}

} // namespace rw
