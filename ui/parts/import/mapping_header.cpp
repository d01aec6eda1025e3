#include "ui/parts/import/mapping_header.h"

#include "core/io/text/qt_text.h"

#include <QAbstractItemView>
#include <QComboBox>

namespace rw {

MappingHeader::MappingHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {
    setDefaultAlignment(Qt::AlignHCenter | Qt::AlignTop);
    connect(this, &QHeaderView::sectionResized, this, &MappingHeader::placeBoxes);
}

void MappingHeader::addBox() {
    const int column = static_cast<int>(boxes_.size());
    auto* box = boxes_.emplace_back(new QComboBox(viewport()));
    box->setObjectName(QStringLiteral("field") + qt(columnLetters(column)));
    box->setAccessibleName(tr("Meaning of column %1").arg(qt(columnLetters(column))));
    box->setToolTip(tr("What this column is read as"));
    box->setMaxVisibleItems(24);
    box->addItem(tr("(not read)"));
    for (const Field& field : kind_->fields) {
        box->addItem(translated(field.label));
    }
    box->view()->setMinimumWidth(box->sizeHint().width());
    connect(box, &QComboBox::activated, this, [this, column](int index) {
        emit fieldChosen(column, index == 0 ? nullptr : &kind_->fields[index - 1]);
    });
    box->show();
}

void MappingHeader::showLayout(const SheetLayout& layout) {
    constexpr std::size_t mostBoxes = 256;
    const std::size_t wanted =
        layout.kind && !layout.kind->fields.empty() ? std::min(layout.columns.size(), mostBoxes) : 0;
    if (layout.kind != kind_ || wanted != boxes_.size()) {
        qDeleteAll(boxes_);
        boxes_.clear();
        kind_ = layout.kind;
        while (boxes_.size() < wanted) {
            addBox();
        }
        emit geometriesChanged();
    }
    for (std::size_t column = 0; column < wanted; ++column) {
        const Field* field = layout.columns[column].field;
        boxes_[column]->setCurrentIndex(field ? static_cast<int>(field - kind_->fields.data()) + 1 : 0);
    }
    placeBoxes();
}

void MappingHeader::placeBoxes() {
    for (int column = 0; column < std::ssize(boxes_); ++column) {
        const int boxHeight = boxes_[column]->sizeHint().height();
        boxes_[column]->setGeometry(sectionViewportPosition(column) + 1, height() - boxHeight - 2,
                                    sectionSize(column) - 3, boxHeight);
    }
}

int MappingHeader::neededWidth(int column) const {
    constexpr int arrowAndMargins = 40;
    return column < std::ssize(boxes_)
               ? fontMetrics().horizontalAdvance(boxes_[column]->currentText()) + arrowAndMargins
               : 0;
}

QSize MappingHeader::sizeHint() const {
    return QHeaderView::sizeHint() + QSize(0, boxes_.empty() ? 0 : boxes_[0]->sizeHint().height());
}

void MappingHeader::resizeEvent(QResizeEvent* event) {
    QHeaderView::resizeEvent(event);
    placeBoxes();
}

} // namespace rw
