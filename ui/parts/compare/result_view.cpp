#include "ui/parts/compare/result_view.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>

namespace rw {

ResultView::ResultView(const char* name) {
    setObjectName(QLatin1String(name));
    setAccessibleName(tr("Results"));
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setCornerButtonEnabled(false);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("&Copy Table"), this, &ResultView::copyAll);
    horizontalHeader()->setDefaultAlignment(Qt::AlignCenter |
                                            static_cast<Qt::AlignmentFlag>(Qt::TextWordWrap));
    horizontalHeader()->setFixedHeight(2 * fontMetrics().lineSpacing() + 8);
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    verticalHeader()->setMaximumWidth(200);
    verticalHeader()->setTextElideMode(Qt::ElideMiddle);
}

void ResultView::setTable(const ResultTable& table) {
    const auto number = [](double value, int decimals) { return shownNumber(value, decimals).toStdString(); };
    const auto heading = [](const Message& text, const Message& tip) {
        auto* item = new QTableWidgetItem(translated(text));
        item->setToolTip(plainToolTip(translated(tip)));
        return item;
    };
    corner_ = translated(table.corner);
    setRowCount(static_cast<int>(table.rows.size()));
    setColumnCount(static_cast<int>(table.columns.size()));
    for (int row = 0; row < rowCount(); ++row) {
        setVerticalHeaderItem(row, heading(table.rows[row], table.rows[row]));
    }
    for (int column = 0; column < columnCount(); ++column) {
        setHorizontalHeaderItem(column,
                                heading(table.columns[column].heading, table.columns[column].meaning));
        for (int row = 0; row < rowCount(); ++row) {
            auto* cell = new QTableWidgetItem(qt(table.cell(row, column, number)));
            cell->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            setItem(row, column, cell);
        }
        // As narrow as the heading can be on two lines.
        const QString text = horizontalHeaderItem(column)->text();
        // Chinese can wrap after any character, so a short heading is given its whole width.
        int room = std::max(sizeHintForColumn(column),
                            std::min(fontMetrics().horizontalAdvance(text), 3 * fontMetrics().height()));
        const auto wrapped = [&] {
            return fontMetrics().boundingRect(0, 0, room, 0, Qt::TextWordWrap, text);
        };
        while (wrapped().height() > 2.5 * fontMetrics().lineSpacing() || wrapped().width() > room) {
            room += 4;
        }
        setColumnWidth(column, room + 12);
    }
    constexpr int mostRows = 6;
    setFixedHeight(horizontalHeader()->height() + horizontalScrollBar()->sizeHint().height() +
                   2 * frameWidth() +
                   std::min(rowCount(), mostRows) * verticalHeader()->defaultSectionSize());
}

void ResultView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copyAll();
    } else {
        QTableWidget::keyPressEvent(event);
    }
}

void ResultView::copyAll() {
    QString text;
    for (int row = -1; row < rowCount(); ++row) {
        text += row < 0 ? corner_ : verticalHeaderItem(row)->text();
        for (int column = 0; column < columnCount(); ++column) {
            text += u'\t' + (row < 0 ? horizontalHeaderItem(column) : item(row, column))->text();
        }
        text += u'\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

} // namespace rw
