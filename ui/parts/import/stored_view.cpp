#include "ui/parts/import/stored_view.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/letter_width.h"

#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>

namespace rw {

StoredView::StoredView(QWidget* parent)
    : QStackedWidget(parent), table_(new QTableWidget(this)), reason_(new QLabel(this)) {
    table_->setObjectName("stored");
    table_->setAccessibleName(tr("The first rows as they will be stored"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->horizontalHeader()->setMaximumSectionSize(letterWidth(fontMetrics()) * 28);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    reason_->setAlignment(Qt::AlignCenter);
    reason_->setWordWrap(true);
    reason_->setFrameShape(QFrame::StyledPanel);
    addWidget(table_);
    addWidget(reason_);
}

void StoredView::showRows(const Sheet& sheet) {
    constexpr std::size_t longestShown = 400;
    table_->clear();
    table_->setRowCount(static_cast<int>(sheet.rows.size()) - 1);
    table_->setColumnCount(static_cast<int>(sheet.rows[0].size()));
    for (int column = 0; column < table_->columnCount(); ++column) {
        table_->setHorizontalHeaderItem(column, new QTableWidgetItem(qt(sheet.at(0, column).text)));
        for (int row = 0; row < table_->rowCount(); ++row) {
            const Cell& cell = sheet.at(row + 1, column);
            const bool figure = cell.kind == Cell::Kind::Number;
            const QString text = figure ? shownNumber(cell.number, 4) : qt(cell.text.substr(0, longestShown));
            auto* item = new QTableWidgetItem(text.simplified());
            item->setToolTip(plainToolTip(text));
            item->setTextAlignment(Qt::AlignVCenter | (figure ? Qt::AlignRight : Qt::AlignLeft));
            table_->setItem(row, column, item);
        }
    }
    setCurrentWidget(table_);
}

void StoredView::showReason(const QString& reason) {
    reason_->setText(reason);
    setCurrentWidget(reason_);
}

} // namespace rw
