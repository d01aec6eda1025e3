#include "ui/parts/import/item_page.h"

#include "core/io/sheets/text_decoding.h"
#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/letter_width.h"
#include "ui/parts/import/import_session.h"
#include "ui/parts/import/mapping_header.h"
#include "ui/parts/import/preview_model.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QScrollBar>
#include <QSpinBox>
#include <QTableView>

namespace rw {

ItemPage::ItemPage(ImportSession& session, QWidget* parent)
    : QWidget(parent), session_(session), kind_(new QComboBox(this)), headingRow_(new QSpinBox(this)),
      encoding_(new QComboBox(this)), table_(new QTableView(this)), header_(new MappingHeader(table_)),
      model_(new PreviewModel(this)) {
    kind_->setPlaceholderText(tr("Choose…"));
    kind_->setMaxVisibleItems(24);
    for (const TableKind& kind : tableKinds()) {
        kind_->addItem(translated(kind.label));
    }
    kind_->addItem(tr("(leave out)"));
    headingRow_->setSpecialValueText(tr("none"));
    headingRow_->setKeyboardTracking(false);
    encoding_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    encoding_->addItem(QString());
    for (const std::string& codePage : commonCodePages()) {
        encoding_->addItem(qt(codePage));
    }
    table_->setObjectName("preview");
    table_->setAccessibleName(tr("Preview"));
    table_->setHorizontalHeader(header_);
    table_->setModel(model_);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    header_->setResizeContentsPrecision(40);

    auto* controls = new QHBoxLayout;
    addControl(*controls, tr("&Read as:"), kind_, "kind", tr("What the rows of this sheet are"));
    addControl(*controls, tr("&Headings in row:"), headingRow_, "headingRow",
               tr("Rows above the headings are not read"));
    addControl(*controls, tr("&Encoding:"), encoding_, "encoding",
               tr("Choose another if the text looks garbled"));
    controls->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(controls);
    layout->addWidget(table_);

    connect(kind_, &QComboBox::activated, this, [this](int choice) {
        session_.setKind(index_, choice < std::ssize(tableKinds()) ? &tableKinds()[choice] : nullptr);
    });
    connect(headingRow_, &QSpinBox::valueChanged, this,
            [this](int row) { session_.setHeadingRow(index_, row - 1); });
    connect(encoding_, &QComboBox::activated, this, [this](int choice) {
        session_.setEncoding(index_, choice == 0 ? "" : commonCodePages()[choice - 1]);
    });
    connect(header_, &MappingHeader::fieldChosen, this,
            [this](int column, const Field* field) { session_.setField(index_, column, field); });
    connect(table_->horizontalScrollBar(), &QScrollBar::valueChanged, header_, &MappingHeader::placeBoxes);
}

void ItemPage::addControl(QHBoxLayout& row, const QString& text, QWidget* control, const char* name,
                          const QString& tip) {
    auto* label = new QLabel(text, this);
    label->setBuddy(control);
    labels_[control] = label;
    control->setObjectName(name);
    control->setToolTip(tip);
    row.addWidget(label);
    row.addWidget(control);
    row.addSpacing(fontMetrics().height());
}

void ItemPage::showItem(int index) {
    const bool another = std::exchange(index_, index) != index;
    const ImportItem& item = session_.items()[index];
    model_->show(item, index, session_.result().get(), palette());
    header_->showLayout(item.skipped ? SheetLayout() : item.layout);
    QWidget* previous = encoding_;
    for (QComboBox* box : header_->boxes()) {
        setTabOrder(std::exchange(previous, box), box);
    }
    showControls();
    fitColumns(another);
}

void ItemPage::showControls() {
    const ImportItem& item = session_.items()[index_];
    const std::string chosenEncoding = session_.encoding(index_);
    const auto offer = [&](QWidget* control, bool offered) {
        control->setVisible(offered);
        labels_[control]->setVisible(offered);
    };
    offer(kind_, item.sheet != nullptr);
    offer(headingRow_,
          item.sheet && !item.skipped && !(item.layout.kind && item.layout.kind->fields.empty()));
    offer(encoding_, !item.inferredEncoding.empty() || !chosenEncoding.empty() || !item.failure.empty());
    kind_->setCurrentIndex(item.skipped       ? kind_->count() - 1
                           : item.layout.kind ? static_cast<int>(item.layout.kind - tableKinds().data())
                                              : -1);
    const QSignalBlocker quiet(headingRow_);
    headingRow_->setMaximum(model_->rowCount());
    headingRow_->setValue(item.layout.firstRow == 0 ? 0 : item.layout.headingRow + 1);
    encoding_->setItemText(0, item.inferredEncoding.empty()
                                  ? tr("Automatic")
                                  : tr("Automatic (%1)").arg(qt(item.inferredEncoding)));
    encoding_->setCurrentIndex(std::max(0, encoding_->findText(qt(chosenEncoding))));
}

void ItemPage::fitColumns(bool afresh) {
    constexpr int mostFitted = 256;
    const int widest = letterWidth(fontMetrics()) * 34;
    for (int column = 0; column < std::min(model_->columnCount(), mostFitted); ++column) {
        if (afresh) {
            table_->resizeColumnToContents(column);
            table_->setColumnWidth(column, std::min(table_->columnWidth(column), widest));
        }
        table_->setColumnWidth(column, std::max(table_->columnWidth(column), header_->neededWidth(column)));
    }
}

void ItemPage::goTo(const ImportPlace& place) {
    if (const QModelIndex cell = model_->index(place.row, std::max(place.column, 0)); cell.isValid()) {
        table_->setCurrentIndex(cell);
        table_->scrollTo(cell);
    }
}

} // namespace rw
