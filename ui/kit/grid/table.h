#pragma once

#include "core/model/finding.h"
#include "core/model/project.h"

#include <QKeySequence>
#include <QStringList>

#include <functional>

namespace rw {

// A table is described here, as plain values; a GridPage shows and edits it. Every cell is read and
// written as text, so typing, pasting, filling and checking all go through one function a column.
// columns.h has ready-made columns.

/// Where a row's data is: an entry of one of the project's lists, and positions inside that entry.
struct Row {
    int entry = 0;
    int part = 0;
    int item = 0;
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 that the compiler writes here.
    auto operator<=>(const Row&) const = default;
};
using Rows = std::vector<Row>;

/// A line of a pick list. Both texts are searched; `value` goes into the cell.
struct ChoiceLine {
    QString value;
    QString note;
};
using Choices = std::vector<ChoiceLine>;

struct Heading {
    QString title;
    QString unit;
    /// The Place::field whose findings mark this column.
    std::string field;
    /// The header's tool tip.
    QString help;
    /// The least width, in characters.
    int width = 0;

    QString label() const { return unit.isEmpty() ? title : QStringLiteral("%1 (%2)").arg(title, unit); }
};

struct Column {
    enum class Kind { Text, Number, Flag, OneOf, SomeOf };
    using Text = std::function<QString(const Project&, Row)>;

    Heading heading;
    Kind kind = Kind::Text;
    Text text;
    /// Throws InputError, before it changes anything, for text that it cannot take. It must not move or
    /// remove rows. A column without it is read-only.
    std::function<void(Project&, Row, const QString&)> set;
    /// Faint text after the cell's own, such as the figure that an empty cell falls back to.
    Text hint;
    /// What OneOf and SomeOf offer. The row is absent in the blank line that adds one.
    std::function<Choices(const Project&, std::optional<Row>)> choices;
    /// If text beyond the choices is welcome, what typing it does: "Adds the machine %1."
    QString newChoiceNote;
    /// It tells rows apart, so one value is never spread over many of them.
    bool key = false;
    /// Whether the filter reads it. Turn off where `text` is slow.
    bool filtered = true;
};

/// An edit of the selected rows, offered in the table's menu. It may throw InputError.
struct RowCommand {
    QString objectName;
    QString title;
    QKeySequence shortcut;
    /// Returns the rows to select afterwards.
    std::function<Rows(Project&, const Rows&)> run;
};

struct CellPlace {
    Row row;
    /// A Heading::field; any other text means the first column.
    std::string field;
};

struct Table {
    QString objectName;
    QString title;
    /// What to do next, shown while there are no rows.
    QString emptyText;
    std::vector<Column> columns;
    std::function<Rows(const Project&)> rows;
    /// In place of the row's number.
    Column::Text rowTitle;

    /// Adds a row, or throws InputError. `cells` has, by column, the texts that will be set next, so that
    /// the row can start with its id. Without it the rows are fixed.
    std::function<Row(Project&, const QStringList& cells)> append;
    /// Such as "Add Machine".
    QString appendTitle;
    /// Where typing starts in a new row.
    int entryColumn = 0;
    /// A blank row would mean nothing, so the add command only starts the typing in the last line.
    bool needsEntry = false;
    /// The rows come in ascending order.
    std::function<void(Project&, const Rows&)> remove;
    /// What removing would affect. If there is something, the user is asked first.
    std::function<QString(const Project&, const Rows&)> removalNote;
    std::vector<RowCommand> commands;
    /// Runs after the cells of one edit are set, and may drop entries that they emptied.
    std::function<void(Project&)> tidy;

    /// The cell that shows a place, for findings and Selection::reveal().
    std::function<std::optional<CellPlace>(const Project&, const Place&)> locate;
    /// The operation that a row stands for. With it the table shares the window's Selection.
    std::function<std::string(const Project&, Row)> operationOf;
};

} // namespace rw
