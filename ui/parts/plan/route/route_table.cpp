#include "ui/parts/plan/route/route_table.h"

#include "ui/frame/document/selection.h"
#include "ui/kit/widgets/letter_width.h"
#include "ui/parts/plan/route/step_delegate.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

#include <algorithm>
#include <set>

namespace rw {

RouteTable::RouteTable(Selection& selection, QWidget* parent) : QTableView(parent), selection_(selection) {
    setAccessibleName(tr("Steps of the route"));
    setModel(&model_);
    setItemDelegate(new StepDelegate(this));
    setSelectionBehavior(SelectRows);
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(40);
    connect(&selection, &Selection::changed, this, [this](const QObject* origin) {
        if (origin != this) {
            followSelection(true);
        }
    });
}

void RouteTable::setRoute(const PlannedRoute* route, bool outOfDate) {
    const QScopedValueRollback guard(following_, true);
    model_.setRoute(route, outOfDate);
    followSelection(false);
    fitColumns();
}

std::vector<int> RouteTable::selectedSteps() const {
    std::set<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.insert(row);
        }
    }
    return {rows.begin(), rows.end()};
}

void RouteTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (following_) {
        return;
    }
    std::vector<std::string> operations;
    for (const int row : selectedSteps()) {
        operations.push_back(model_.route()->steps[row].operation);
    }
    selection_.select(std::move(operations), this);
}

void RouteTable::followSelection(bool scroll) {
    const QScopedValueRollback guard(following_, true);
    const std::set<std::string_view> wanted(selection_.operations().begin(), selection_.operations().end());
    const auto isWanted = [&](int row) {
        return row >= 0 && row < model_.rowCount() && wanted.contains(model_.route()->steps[row].operation);
    };
    QItemSelection rows;
    for (int row = 0; row < model_.rowCount(); ++row) {
        if (isWanted(row)) {
            const int first = row;
            while (isWanted(row + 1)) {
                ++row;
            }
            rows.select(model_.index(first, 0), model_.index(row, RouteModel::ColumnCount - 1));
        }
    }
    if (!rows.isEmpty() && !isWanted(currentIndex().row())) {
        const bool scrolled = hasAutoScroll();
        setAutoScroll(scroll);
        selectionModel()->setCurrentIndex(
            model_.index(rows.front().top(), std::max(0, currentIndex().column())),
            QItemSelectionModel::NoUpdate);
        setAutoScroll(scrolled);
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

// The operation's name takes the room that the other columns leave.
void RouteTable::fitColumns() {
    const int letter = letterWidth(fontMetrics());
    int left = viewport()->width();
    for (int column = 0; column < RouteModel::ColumnCount; ++column) {
        if (column != RouteModel::OperationName) {
            const int heading =
                fontMetrics().horizontalAdvance(model_.headerData(column, Qt::Horizontal, 0).toString());
            setColumnWidth(column, std::max(heading + 10, std::min(sizeHintForColumn(column), 18 * letter)));
            left -= columnWidth(column);
        }
    }
    setColumnWidth(RouteModel::OperationName, std::max(left, 11 * letter));
}

void RouteTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void RouteTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (!model_.route()) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("No route yet. Press F5 to find one."));
    }
}

void RouteTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copySteps();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void RouteTable::copySteps() const {
    QString text;
    for (const int row : selectedSteps()) {
        QStringList cells;
        for (int column = 0; column < RouteModel::ColumnCount; ++column) {
            const QString cell = model_.index(row, column).data().toString().simplified();
            // A spreadsheet would take these for the start of a formula.
            cells << (QStringLiteral("=+-@").contains(cell.left(1)) ? u'\'' + cell : cell);
        }
        text += cells.join(u'\t') + u'\n';
    }
    if (!text.isEmpty()) {
        QGuiApplication::clipboard()->setText(text);
    }
}

} // namespace rw
