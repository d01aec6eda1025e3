#pragma once

#include <QHBoxLayout>
#include <QSplitter>

namespace rw {

/// Fills a page with a narrow part for choosing and a wide one for the comparison.
inline void layOutSideBySide(QWidget& page, QWidget* choice, QWidget* comparison) {
    auto* splitter = new QSplitter;
    splitter->addWidget(choice);
    splitter->addWidget(comparison);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({3400, 6600});
    auto* row = new QHBoxLayout(&page);
    row->setContentsMargins(3, 3, 3, 3);
    row->addWidget(splitter);
}

} // namespace rw
