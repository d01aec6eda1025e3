#pragma once

#include "core/io/import/sheet_layout.h"

#include <QHeaderView>

class QComboBox;

namespace rw {

/// A table's header with a box under each column's letter that says what the column is read as.
class MappingHeader : public QHeaderView {
    Q_OBJECT
public:
    explicit MappingHeader(QWidget* parent);

    /// A layout whose kind has no fields shows the letters alone.
    void showLayout(const SheetLayout& layout);
    /// To be called when the table scrolls.
    void placeBoxes();
    /// The width that the column's box needs.
    int neededWidth(int column) const;
    const std::vector<QComboBox*>& boxes() const { return boxes_; }

    QSize sizeHint() const override;

signals:
    /// Null for a column that is not to be read.
    void fieldChosen(int column, const rw::Field* field);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addBox();

    const TableKind* kind_ = nullptr;
    std::vector<QComboBox*> boxes_;
};

} // namespace rw
