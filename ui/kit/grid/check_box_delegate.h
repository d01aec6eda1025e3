#pragma once

#include "ui/kit/widgets/appearance.h"

#include <QStyledItemDelegate>

namespace rw {

/// Keeps an unticked box visible in the dark, where the style's outline is a darker window colour.
class CheckBoxDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (option->features.testFlag(QStyleOptionViewItem::HasCheckIndicator) && isDark(option->palette)) {
            option->palette.setColor(QPalette::Window, option->palette.color(QPalette::Text));
        }
    }
};

} // namespace rw
